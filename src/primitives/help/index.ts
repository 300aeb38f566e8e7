import type { Topic } from '../../core/names/declarations';
import { dialogs } from './dialogs';
import { popUps } from './pop-ups';
import { helpSubroutines } from './subroutines';
import { windowedDialogs } from './windowed-dialogs';

export const helpPrimitives: Topic[] = [helpSubroutines, popUps, dialogs, windowedDialogs];
