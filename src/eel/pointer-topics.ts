// The primitives that work on EEL's own values. Start-up does not evaluate them: see src/stock.ts.
import type { Topic } from '../core/names/declarations';
import { group } from '../primitives/declaring';
import { byteArrays } from './pointer-primitives/byte-arrays';
import { filePointerPrimitives, timePointerPrimitives } from './pointer-primitives/files';
import { heap } from './pointer-primitives/heap';
import { keyPointerPrimitives } from './pointer-primitives/keys';
import { namePointerPrimitives } from './pointer-primitives/names';
import { strings } from './pointer-primitives/strings';
import { textPointerPrimitives } from './pointer-primitives/text';
import { arrayPrimitives } from './library/arrays';
import { recordPrimitives } from './library/records';
import { debuggingPrimitives } from './library/debugging';

export const pointerTopics: Topic[] = [
  group('strings', strings),
  group('memory', [...heap, ...byteArrays]),
  group('spots and copying text to memory', textPointerPrimitives),
  group('key tables and key arrays', keyPointerPrimitives),
  group('file details', filePointerPrimitives),
  group('arrays', arrayPrimitives),
  group('addresses, dates and arrangements of windows', recordPrimitives),
  group('debugging', debuggingPrimitives),
  group('timers', timePointerPrimitives),
  group('variables by index', namePointerPrimitives),
];
