// The wider library: what modes and tools borrow from Epsilon's own commands, a file for each subject.
import type { Topic } from '../../core/names/declarations';
import { displaySettings } from './display-settings';
import { heldVariables } from './held-variables';
import { modeHelpers } from './mode-helpers';

export const libraryTopics: Topic[] = [modeHelpers, displaySettings, heldVariables];
