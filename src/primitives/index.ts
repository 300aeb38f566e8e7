import type { Topic } from '../core/names/declarations';
import { buffers } from './buffers';
import { characters } from './characters';
import { colors } from './colors';
import { columns } from './columns';
import { fileNames } from './file-names';
import { fileSystem } from './file-system';
import { filePatterns } from './file-patterns';
import { files } from './files';
import { idling } from './idling';
import { inert } from './inert';
import { keys } from './keys';
import { launching } from './launching';
import { lines } from './lines';
import { messages } from './messages';
import { modes } from './modes';
import { modifying } from './modifying';
import { names } from './names';
import { processes } from './processes';
import { prompts } from './prompts';
import { narrowingPrimitives, region } from './region';
import { replacing } from './replacing';
import { searching } from './searching';
import { sorting } from './sorting';
import { system } from './system';
import { text } from './text';
import { timing } from './timing';
import { undo } from './undo';
import { windows } from './windows';

export const primitiveTopics: Topic[] = [
  text,
  region,
  narrowingPrimitives,
  undo,
  lines,
  searching,
  replacing,
  sorting,
  columns,
  buffers,
  modifying,
  files,
  fileNames,
  filePatterns,
  fileSystem,
  characters,
  names,
  messages,
  prompts,
  keys,
  idling,
  modes,
  windows,
  colors,
  processes,
  launching,
  system,
  timing,
  inert,
];
