import type { Topic } from '../../core/names/declarations';
import { ignoredDirectories } from './file-patterns';
import { grepDefaultDirectory, grepPromptWithBufferDirectory } from './pattern-prompt';

export const toolTopics: Topic[] = [
  { title: 'Grep', declarations: [ignoredDirectories, grepPromptWithBufferDirectory, grepDefaultDirectory] },
];
