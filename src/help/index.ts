import type { Topic } from '../core/names/declarations';
import { helpCommands } from './commands';
import { outsideHelp } from './outside';

export const helpTopics: Topic[] = [helpCommands, outsideHelp];
