// The wider library: what modes and tools borrow from Epsilon's own commands, a file for each subject.
// Start-up does not evaluate it: see src/stock.ts.
import type { Topic } from '../../core/names/declarations';
import { bufferHelpers } from './buffer-helpers';
import { comparingPrimitives } from './comparing';
import { completionHelpers } from './completion';
import { fileHelpers } from './file-helpers';
import { functionNames } from './function-names';
import { heldVariables } from './held';
import { lineHelpers } from './line-helpers';
import { modeHelpers } from './mode-helpers';
import { tagList } from './tag-list';
import { textHelpers } from './text-helpers';
import { windowHelpers } from './window-helpers';
import { absentSubroutines, idleSubroutines } from './without-effect';
import { variants } from './variants';

export const libraryTopics: Topic[] = [
  modeHelpers,
  textHelpers,
  lineHelpers,
  bufferHelpers,
  fileHelpers,
  completionHelpers,
  comparingPrimitives,
  windowHelpers,
  functionNames,
  tagList,
  variants,
  heldVariables,
  idleSubroutines,
  absentSubroutines,
].map((topic) => ({ ...topic, isEelOnly: true }));
