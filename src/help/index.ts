import type { Topic } from '../core/names/declarations';

export const helpTopics: Topic[] = [];
