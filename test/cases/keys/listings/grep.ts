import type { Case } from '../../../support/cases';

const files = { 'b.txt': 'no\r\na cat, a cat\r\n', 'c.c': 'cat', 'sub/d.txt': 'Cot\n' };
const grep = 'A-F-7 c.t <Enter> **.txt <Enter>';
const only = 'memory';

// prettier-ignore
export const cases: Case[] = [
  ['‸a', grep, 'Lines that match "c.t" in **.txt\n‸b.txt:2: a cat, a cat\nsub/d.txt:1: Cot\n', { files, says: /2 matching lines in 2 files/, modes: /Grep/ }],
  ['‸a', `${grep} <Enter>`, 'no\na ‸cat, a cat\n', { files }],
  ['‸a', `${grep} n 1`, '‸Cot\n', { files }],
  ['‸a', `${grep} n 2`, '‸Cot\n', { files, only: 'vscode' }],
  ['‸a', `${grep} n 5`, '‸Cot\n', { files, only: 'vscode' }],
  ['‸a', `${grep} C-X C-N C-X C-N C-X C-P`, 'no\na ‸cat, a cat\n', { files }],
  ['‸a', `${grep} C-X C-N C-X C-N C-X C-N`, '‸Cot\n', { files, says: /No more matches/, only }],
  ['‸a', `${grep} C-U 2 A-x next-match <Enter> A-x previous-match <Enter>`, 'no\na ‸cat, a cat\n', { files }],
  ['‸a', `${grep} C-X C-N A-< C-U 0 C-X C-N`, 'no\na ‸cat, a cat\n', { files, only }],
  ['‸a', `${grep} C-K C-K C-X C-N`, '‸Cot\n', { files }],
  ['‸a', `${grep} n C-X C-L C-X C-P`, 'no\na ‸cat, a cat\n', { files, only }],
  ['‸cat 1\ncat 2', 'A-x this-buffer-grep <Enter> cat <Enter> C-X C-N C-O C-O C-X C-N', '\n\ncat 1\n‸cat 2'],
  ['‸a', 'cut A-F-7 c.t <Enter> <Enter>', 'Lines that match "c.t" in *.txt\n‸b.txt:2: a cat, a cat\ncase.txt:1: cuta\n', { files, only }],
  ['‸a', 'A-F-7 no <Enter> b.??? <Enter> q A-F-7 cat <Enter> <Enter>', 'Lines that match "cat" in b.???\n‸b.txt:2: a cat, a cat\n', { files, only }],
  ['‸a', 'A-F-7 C-T c.t <Enter> * <Enter>', '‸a', { files, says: /No matches in \*/, only }],
  ['‸a', 'A-F-7 (a <Enter>', '‸a', { says: /Bad pattern/, only }],
  ['‸a', 'A-F-7 a <Enter> *.zzz <Enter>', '‸a', { says: /No files match \*.zzz/, only }],
  ['‸a', 'A-F-7 cat <Enter> * <Enter>', 'Lines that match "cat" in *\n‸odd:7:name:1: cat\n', { files: { 'odd:7:name': 'cat', binary: 'cat\0' }, only }],
  ['‸a', 'A-F-7 cat <Enter> * <Enter> e', '‸cat', { files: { 'odd:7:name': 'cat' }, only }],
  ['‸a\n\nb\n', 'A-F-7 ^$ <Enter> <Enter>', 'Lines that match "^$" in *.txt\n‸case.txt:2: \n', { only }],
  ['‸cat', 'C-X C-F c.c <Enter> C-U A-F-7 cat <Enter> c*.txt <Enter>', 'Lines that match "cat" in the buffers c*.txt\n‸case.txt:1: cat\n', { files, only }],
  ['‸a cat', 'C-X C-F c.c <Enter> A-x buffer-grep <Enter> cat <Enter> case.* <Enter> e', 'a ‸cat', { files }],
  ['‸b.txt:2:found by another tool', 'A-x grep-mode <Enter> e', 'no\n‸a cat, a cat\n', { files }],
  ['‸a', 'A-x next-match <Enter>', '‸a', { says: /no grep listing/, only }],
];
