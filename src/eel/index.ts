import type { Topic } from '../core/names/declarations';
import { group } from '../primitives/declaring';
import { commands } from './commands';
import { byteArrays } from './primitives/byte-arrays';
import { callWhenAborting, control } from './primitives/control';
import { files, timing } from './primitives/files';
import { heap } from './primitives/heap';
import { keys } from './primitives/keys';
import { loading } from './primitives/loading';
import { names } from './primitives/names';
import { strings } from './primitives/strings';
import { text } from './primitives/text';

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
