import type { Topic } from '../core/names/declarations';
import { numericArguments } from './arguments';
import { buffers } from './buffers';
import { capitalization } from './capitalization';
import { clipboard } from './clipboard';
import { deleting } from './deleting';
import { exiting } from './exiting';
import { fileFormats } from './file-formats';
import { files } from './files';
import { inserting } from './inserting';
import { killing } from './killing';
import { locating } from './locating';
import { keyboardMacros } from './macros';
import { marks } from './mark';
import { moving } from './moving';
import { pullingWords } from './pull-word';
import { scrolling } from './scrolling';
import { transposing } from './transposing';
import { undoing } from './undo';
import { windows } from './windows';

export const editingTopics: Topic[] = [
  moving,
  locating,
  scrolling,
  inserting,
  deleting,
  pullingWords,
  marks,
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
];
