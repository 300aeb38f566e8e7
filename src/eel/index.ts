import type { Topic } from '../core/names/declarations';
import { group } from '../primitives/declaring';
import { commands } from './commands';
import { byteArrays } from './pointer-primitives/byte-arrays';
import { callWhenAborting, control } from './pointer-primitives/control';
import { files, timing } from './pointer-primitives/files';
import { heap } from './pointer-primitives/heap';
import { keys } from './pointer-primitives/keys';
import { loading } from './pointer-primitives/loading';
import { names } from './pointer-primitives/names';
import { strings } from './pointer-primitives/strings';
import { text } from './pointer-primitives/text';

export const eelTopics: Topic[] = [
  { title: 'Extension language', declarations: commands },
  group('strings', strings),
  group('memory', [...heap, ...byteArrays]),
  group('spots and copying text to memory', text),
  group('key tables and key arrays', keys),
  group('file details', files),
  group('timers', timing),
  group('variables by index', names),
  group('control flow', control, callWhenAborting),
  { title: 'Primitives: loading', declarations: loading },
];
