import type { Topic } from '../../core/names/declarations';
import { bookmarks } from './bookmarks';
import { comparing } from './comparing';
import { rectangles } from './rectangles';
import { sorting } from './sorting';

export const lineTopics: Topic[] = [bookmarks, rectangles, sorting, comparing];
