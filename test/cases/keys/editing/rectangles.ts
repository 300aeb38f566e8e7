import type { Case } from '../../../support/cases';

const memory = { only: 'memory' } as const;

// prettier-ignore
export const cases: Case[] = [
  ['a§bc\nde‸f', 'A-x kill-rectangle <Enter> A-< C-Y', 'bac\ne‸df'],
  ['a§bc\nde‸f', 'A-x copy-rectangle <Enter> A-< C-Y', 'babc\ne‸def'],
  ['a§bc\nde‸f', 'A-x delete-rectangle <Enter>', 'ac\nd‸f'],
  ['‸1\n22\nab\ncd', 'C-U 2 C-K C-F A-x yank-rectangle <Enter>', 'a1 b\nc22‸d'],
  ['a‸bc\n\ndef', 'C-@ A-> C-B A-x overwrite-mode <Enter> A-x kill-rectangle <Enter>', 'a c\n\nd‸ f', memory],
  ['§a\tb\n1234‸56', 'A-x delete-rectangle <Enter>', '    b\n‸56', memory],
  ['‸ab', 'A-x kill-rectangle <Enter>', '‸ab', { ...memory, says: /No mark/ }],
];
