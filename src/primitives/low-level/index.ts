import type { Topic } from '../../core/names/declarations';
import { bufferLists } from './buffer-lists';
import { errnoDeclarations } from './errno';
import { lowLevelFiles } from './files';

export const lowLevelPrimitives: Topic[] = [
  lowLevelFiles,
  { title: 'Error codes', declarations: errnoDeclarations },
  bufferLists,
];
