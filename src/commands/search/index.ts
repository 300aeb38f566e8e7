import type { Topic } from '../../core/names/declarations';
import { wordPattern } from '../text/boundaries';
import { regularExpressions } from './regex-commands';
import { replacing } from './replacing';
import { searching } from './searching';

export const searchTopics: Topic[] = [
  searching,
  regularExpressions,
  replacing,
  { title: 'Moving', declarations: [wordPattern] },
];
