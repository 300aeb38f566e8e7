import { commandTopics } from './commands';
import { absentTopics } from './commands/absent';
import { sessionTopics } from './commands/launcher';
import { otherExtensions } from './commands/other-extensions';
import { customizingTopics } from './customize';
import { eelTopics } from './eel';
import { helpTopics } from './help';
import { info } from './help/info';
import { primitiveTopics } from './primitives';
import { helpPrimitives } from './primitives/help';
import { lowLevelPrimitives } from './primitives/low-level';
import { windowSystemPrimitives } from './primitives/window-system';
import type { Topic } from './core/names/declarations';
import { machine } from './core/variables';

/** Everything that is defined before the user's customizations. */
export const stockTopics: Topic[] = [
  ...commandTopics,
  otherExtensions,
  ...absentTopics,
  ...helpTopics,
  info,
  ...customizingTopics,
  ...eelTopics,
  ...sessionTopics,
  ...primitiveTopics,
  ...helpPrimitives,
  ...lowLevelPrimitives,
  ...windowSystemPrimitives,
  machine,
];
