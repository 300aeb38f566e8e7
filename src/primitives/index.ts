import type { Topic } from '../core/names/declarations';
import { messages } from './messages';

export const primitiveTopics: Topic[] = [messages];
