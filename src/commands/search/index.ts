import type { Topic } from '../../core/names/declarations';
import { incrementalSearch } from './incremental';

export const searchTopics: Topic[] = [incrementalSearch];
