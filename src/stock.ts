import { editingTopics } from './commands';
import { searchTopics } from './commands/search';
import type { Topic } from './core/names/declarations';
import { machine } from './core/variables';

/** Everything that is defined before the user's customizations. */
export const stockTopics: Topic[] = [machine, ...editingTopics, ...searchTopics];
