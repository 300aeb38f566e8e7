import type { Topic } from '../core/names/declarations';
import { bookmarks } from './bookmarks/bookmarks';
import { comparing } from './compare/comparing';
import { appearance } from './display/appearance';
import { modeLineTemplates } from './display/mode-format';
import { mouse, viewing } from './display/viewing';
import { capitalization } from './editing/capitalization';
import { clipboard } from './editing/clipboard';
import { deleting } from './editing/deleting';
import { inserting } from './editing/inserting';
import { killing } from './editing/killing';
import { locating } from './editing/locating';
import { keyboardMacros } from './editing/macros';
import { marks } from './editing/mark';
import { moving } from './editing/moving';
import { narrowing } from './editing/narrowing';
import { pullingWords } from './editing/pull-word';
import { rectangles } from './editing/rectangles';
import { scrolling } from './editing/scrolling';
import { sorting } from './editing/sorting';
import { transposing } from './editing/transposing';
import { undoing } from './editing/undo';
import { windows } from './editing/windows';
import { autoSave } from './files/auto-save';
import { buffers } from './buffers/buffers';
import { fileFormats } from './files/file-formats';
import { files } from './files/files';
import { linkedFiles } from './files/linked-files';
import { listingCommands } from './files/listing';
import { opening } from './files/opening';
import { aligning } from './formatting/aligning';
import { comments } from './formatting/comments';
import { filling } from './formatting/filling';
import { indenting } from './formatting/indenting';
import { exiting } from './launcher/exiting';
import { bufed } from './listings/bufed';
import { dired } from './listings/dired';
import { fileLists } from './listings/file-lists';
import { grep } from './listings/grep';
import { cMode } from './modes/c-mode';
import { modes } from './modes/modes';
import { compiling } from './programs/compiling';
import { processKeys } from './programs/process-keys';
import { processes } from './programs/processes';
import { searchTopics } from './search';
import { tags } from './tags';
import { numericArguments } from './text/arguments';

export const commandTopics: Topic[] = [
  moving,
  locating,
  scrolling,
  inserting,
  deleting,
  pullingWords,
  marks,
  narrowing,
  killing,
  clipboard,
  capitalization,
  transposing,
  undoing,
  numericArguments,
  keyboardMacros,
  windows,
  buffers,
  files,
  fileFormats,
  exiting,
  ...searchTopics,
  bookmarks,
  rectangles,
  sorting,
  comparing,
  indenting,
  aligning,
  filling,
  comments,
  tags,
  modes,
  cMode,
  viewing,
  appearance,
  modeLineTemplates,
  mouse,
  opening,
  autoSave,
  fileLists,
  linkedFiles,
  grep,
  bufed,
  dired,
  { title: dired.title, declarations: listingCommands },
  processes,
  processKeys,
  compiling,
];
