import type { Case } from '../../support/cases';

const memory = { only: 'memory' } as const;
const files = { 'other.txt': 'one\ntwo' };

// prettier-ignore
export const cases: Case[] = [
  ['a‸bcd', 'A-/ C-F A-/ C-A x A-j A-j', 'xa‸bcd'],
  ['a‸b\nc', 'C-X / q C-A <Enter> A-> C-X j Q', '\na‸b\nc'],
  ['a‸b', 'C-X / w C-E z A-x list-bookmarks <Enter> w', 'a‸bz'],
  ['‸x', 'C-X C-F other.txt <Enter> C-N C-F C-X / o C-X C-K C-X j o', 'one\nt‸wo', { files }],
  ['‸x', 'C-X C-F other.txt <Enter> C-N C-X / o C-X C-K C-X C-F other.txt <Enter> <Enter> C-X j o', '\none\n‸two', { ...memory, files }],
  ['x‸y', 'A-/ C-E z C-X C-F other.txt <Enter> A-j', 'x‸yz', { ...memory, files }],
  ['‸abc', 'A-/ C-F A-/ C-F A-/ C-E A-j A-j A-j A-j', 'ab‸c', memory],
  ['‸abc', 'A-/ C-F A-/ C-F A-/ C-E C-U 3 A-j A-- A-j', 'a‸bc', memory],
  ['‸abc', 'A-/ C-F A-/ C-E z C-X j 1', '‸abcz', memory],
  ['a‸bc', 'A-/ C-E z C-X j ? <Enter>', 'a‸bcz', memory],
  ['‸abcdefghijk', `${'A-/ C-F '.repeat(11)} C-X j 9`, 'a‸bcdefghijk', memory],
  ['‸abc', 'C-X / a C-F C-X / a C-E C-X j a', 'a‸bc', memory],
  ['‸a', 'A-j', '‸a', { ...memory, says: /No temporary bookmark/ }],
  ['‸a', 'C-X j z', '‸a', { ...memory, says: /Bookmark z is not set/ }],
  ['‸a', 'C-X / ;', '‸a', { ...memory, says: /named by a letter/ }],
  ['‸a', 'C-X b new <Enter> C-X / n C-X C-K C-X j n', '‸a', { ...memory, says: /Bookmark n is not set/ }],
];
