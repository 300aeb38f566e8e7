import type { Topic } from '../../core/names/declarations';
import { dialogs } from './dialogs';

export const helpPrimitives: Topic[] = [dialogs];
