import type { Topic } from '../../core/names/declarations';
import { bufferLists } from './buffer-lists';
import { errnoDeclarations } from './errno';

export const lowLevelPrimitives: Topic[] = [{ title: 'Error codes', declarations: errnoDeclarations }, bufferLists];
