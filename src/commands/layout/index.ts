import type { Topic } from '../../core/names/declarations';

export const layoutTopics: Topic[] = [];
