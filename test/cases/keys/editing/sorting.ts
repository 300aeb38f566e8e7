import type { Case } from '../../../support/cases';

const memory = { only: 'memory' } as const;
const files = { 'other.txt': 'precious' };
const intoOther = 'C-X C-F other.txt <Enter> C-X b <Enter> A-x sort-buffer <Enter> other.txt <Enter>';

// prettier-ignore
export const cases: Case[] = [
  ['c\nB\na‸', 'A-x sort-buffer <Enter> <Enter>', '‸a\nB\nc'],
  ['‸a\nc\nb\n', 'A-x reverse-sort-buffer <Enter> sorted <Enter>', '‸c\nb\na\n'],
  ['z\n§c\nb\n‸a', 'A-x sort-region <Enter>', 'z\nb\nc\n‸a'],
  ['§a1\nb3\nc2‸', 'C-U 1 A-x reverse-sort-region <Enter>', 'b3\nc2\na1‸'],
  ['‸a\nA\nb\na\na\n', 'A-x uniq <Enter>', '‸a\nb\na\n', { says: /^2 lines deleted/ }],
  ['‸a\na\nb\nc\nc', 'A-x keep-unique-lines <Enter>', '‸b\n', { says: /^4 lines deleted/ }],
  ['‸a\na\na\nb\nc\nc\n', 'A-x keep-duplicate-lines <Enter>', '‸a\nc\n'],
  ['a\na\n§b\nb\n‸b\n', 'A-x uniq <Enter>', 'a\na\nb\n‸b\n', memory],
  ['‸b\nA\na\nB\n', 'A-x sort-buffer <Enter> <Enter>', '‸A\na\nb\nB\n', memory],
  ['‸b\n\na', 'A-x reverse-sort-buffer <Enter> <Enter>', '‸b\na\n', memory],
  ['‸\tb\n12345678a\n', 'C-U 8 A-x sort-buffer <Enter> <Enter>', '‸12345678a\n\tb\n', memory],
  ['a‸2z\nb2a\nc1m', 'C-X # C-N C-N C-F A-x sort-region <Enter>', 'c1m\na2z\nb2a‸', memory],
  ['‸b\na\n', 'A-x sort-buffer <Enter> new <Enter> C-X b <Enter>', '‸b\na\n', { ...memory, unchanged: true }],
  ['‸b\na\n', `${intoOther} y`, '‸a\nb\n', { ...memory, files }],
  ['‸b\na\n', `${intoOther} n C-X b <Enter>`, '‸precious', { ...memory, files }],
  ['‸', 'A-x sort-buffer <Enter> <Enter>', '‸', { ...memory, unchanged: true }],
  ['‸b\na', 'A-- A-x sort-buffer <Enter>', '‸b\na', { ...memory, says: /no column -1/ }],
];
