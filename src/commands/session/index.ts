import type { Topic } from '../../core/names/declarations';

export const sessionTopics: Topic[] = [];
