import type { Topic } from '../../core/names/declarations';
import { aligning } from './aligning';
import { cMode } from './c';
import { comments } from './comments';
import { appearance } from './display/appearance';
import { modeLineTemplates } from './display/mode-format';
import { mouse, viewing } from './display/viewing';
import { filling } from './filling';
import { indenting } from './indenting';
import { modes } from './modes';
import { tags } from './tags';

export const layoutTopics: Topic[] = [
  indenting,
  aligning,
  filling,
  comments,
  tags,
  modes,
  cMode,
  viewing,
  appearance,
  modeLineTemplates,
  mouse,
];
