// What is one character follows Unicode's UAX #29, and how wide it is UAX #11.
import type { Case } from '../../../support/cases';

const accented = 'e\u0301';
const family = '👨\u200d👩\u200d👧';
const memory = { only: 'memory' } as const;

export const cases: Case[] = [
  [`‸${accented}x`, '<Right> !', `${accented}!‸x`],
  [`‸${family}${family}x`, 'C-F C-F <Backspace>', `${family}‸x`],
  [`${'🇫🇷'.repeat(70)}‸`, 'C-B C-B', `${'🇫🇷'.repeat(68)}‸🇫🇷🇫🇷`, memory],
  ['‸ab', '<Ins> e\u0301', `${accented}‸b`, memory],
  ['a 1\ufe0f\u20e3‸', 'A-b', 'a ‸1\ufe0f\u20e3', memory],

  ['안녕하세요‸12345\n123456789012345', 'C-N', '안녕하세요12345\n1234567890‸12345'],
  ['123‸4\n日本語', 'C-N', '1234\n日‸本語', memory],
  [`${accented}${family}🇫🇷ｱ‸\n12345678`, 'C-N', `${accented}${family}🇫🇷ｱ\n123456‸78`, memory],
  ['日\t‸x\n123456789', 'C-N', '日\tx\n12345678‸9', memory],
  ['\x01‸\n123', 'C-N', '\x01\n12‸3', memory],
  ['‸日本語', 'C-U 4 A-g', '日本‸語', memory],
  ['日本‸', 'C-X =', '日本‸', { says: /^Column 4,/, ...memory }],
  ['‸日本 日本 日本', 'C-U 9 A-q', '‸日本 日本\n日本', memory],
  ['‸日本', 'C-U 10 A-s', '   ‸日本', memory],
  ['‸日\tx', 'A-x untabify-buffer <Enter>', '‸日      x', memory],
  ['日本 x\n‸', 'A-x indent-under <Enter>', '日本 x\n     ‸', memory],
  ['‸日本b\nabcda\n', 'C-U 4 A-x sort-buffer <Enter> <Enter> A-<', '‸abcda\n日本b\n', memory],
  ['ab§cdef\n日本語\nabcd‸ef', 'A-x kill-rectangle <Enter>', 'abef\n日語\nab‸ef', memory],
  // No edge of a rectangle halves a character, or loses one.
  ['a§bcd\n日本語\nabc‸d', 'A-x kill-rectangle <Enter> A-> <Enter> C-Y', 'ad\n本語\nad\nbc\n日\nbc‸', memory],
];
