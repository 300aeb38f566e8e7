import type { Topic } from '../../core/names/declarations';

export const lineTopics: Topic[] = [];
