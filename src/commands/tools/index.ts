import type { Topic } from '../../core/names/declarations';
import { opening } from '../opening';
import { autoSave } from './auto-save';
import { bufed } from './bufed';
import { compiling } from './compiling';
import { dired } from './dired';
import { fileLists } from './file-lists';
import { grep } from './grep';
import { linkedFiles } from './linked-files';
import { listingCommands } from './listing';
import { processKeys } from './process-keys';
import { processes } from './processes';

export const toolTopics: Topic[] = [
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
