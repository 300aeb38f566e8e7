import type { Topic } from '../core/names/declarations';
import { helpCommands } from './commands';

export const helpTopics: Topic[] = [helpCommands];
