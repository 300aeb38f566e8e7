import type { Topic } from '../core/names/declarations';
import { bufferPrimitives } from './buffers';
import { characters } from './characters';
import { colors } from './colors';
import { columns } from './columns';
import { fileNames } from './file-names';
import { fileSystem } from './file-system';
import { filePatterns } from './file-patterns';
import { filePrimitives } from './files';
import { idling } from './idling';
import { inert } from './inert';
import { keyPrimitives } from './keys';
import { launching } from './launching';
import { displaySettings } from './library/display-settings';
import { lines } from './lines';
import { messages } from './messages';
import { modePrimitives } from './modes';
import { modifying } from './modifying';
import { namePrimitives } from './names';
import { processPrimitives } from './processes';
import { prompts } from './prompts';
import { narrowingPrimitives, region } from './region';
import { replacePrimitives } from './replacing';
import { searchPrimitives } from './searching';
import { sortPrimitives } from './sorting';
import { system } from './system';
import { textPrimitives } from './text';
import { timePrimitives } from './timing';
import { undo } from './undo';
import { windowPrimitives } from './windows';

export const primitiveTopics: Topic[] = [
  textPrimitives,
  region,
  narrowingPrimitives,
  undo,
  lines,
  searchPrimitives,
  replacePrimitives,
  sortPrimitives,
  columns,
  bufferPrimitives,
  modifying,
  filePrimitives,
  fileNames,
  filePatterns,
  fileSystem,
  characters,
  namePrimitives,
  messages,
  prompts,
  keyPrimitives,
  idling,
  modePrimitives,
  windowPrimitives,
  colors,
  processPrimitives,
  launching,
  system,
  timePrimitives,
  inert,
  // Many an einit.ecm sets these, so they are not deferred with the rest of the library.
  { ...displaySettings, isEelOnly: true },
];
