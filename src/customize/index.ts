import type { Topic } from '../core/names/declarations';
import { directoryFlags } from '../core/search-path';
import { loadCustomizations } from './variables';

export const customizingTopics: Topic[] = [
  { title: 'Customizing', declarations: [loadCustomizations, directoryFlags] },
];
