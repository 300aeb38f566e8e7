import type { Topic } from '../../core/names/declarations';
import { cMode } from './c';
import { indenting } from './indenting';
import { modes } from './modes';

export const layoutTopics: Topic[] = [indenting, modes, cMode];
