import type { Topic } from '../core/names/declarations';
import { group } from '../primitives/declaring';
import { awaitMinorModes } from '../primitives/minor-modes';
import { commands } from './commands';
import { callWhenAborting, control } from './pointer-primitives/control';
import { loading } from './pointer-primitives/loading';

export const eelCommands: Topic = { title: 'Extension language', declarations: commands, setUp: awaitMinorModes };

export const eelControlTopics: Topic[] = [
  group('control flow', control, callWhenAborting),
  { title: 'Primitives: loading', declarations: loading },
];
