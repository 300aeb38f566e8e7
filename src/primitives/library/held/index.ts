import type { Topic } from '../../../core/names/declarations';
import { heldByCommands } from './commands';
import { heldByFileTools } from './file-tools';
import { heldByModes } from './modes';
import { decidedByVsCode } from './vs-code';

export const heldVariables: Topic = {
  title: 'Primitives: variables without effect',
  declarations: [...decidedByVsCode, ...heldByModes, ...heldByFileTools, ...heldByCommands],
};
