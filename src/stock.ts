import { editingTopics } from './commands';
import { absentTopics } from './commands/accounting';
import { layoutTopics } from './commands/layout';
import { lineTopics } from './commands/lines';
import { searchTopics } from './commands/search';
import { sessionTopics } from './commands/session';
import { toolTopics } from './commands/tools';
import { customizingTopics } from './customize';
import { eelTopics } from './eel';
import { helpTopics } from './help';
import { primitiveTopics } from './primitives';
import { helpPrimitives } from './primitives/help';
import { lowLevelPrimitives } from './primitives/low-level';
import { windowSystemPrimitives } from './primitives/window-system';
import type { Topic } from './core/names/declarations';
import { machine } from './core/variables';

/** Everything that is defined before the user's customizations. */
export const stockTopics: Topic[] = [
  ...editingTopics,
  ...searchTopics,
  ...lineTopics,
  ...layoutTopics,
  ...toolTopics,
  ...absentTopics,
  ...helpTopics,
  ...customizingTopics,
  ...eelTopics,
  ...sessionTopics,
  ...primitiveTopics,
  ...helpPrimitives,
  ...lowLevelPrimitives,
  ...windowSystemPrimitives,
  machine,
];
