import type { Case } from '../../../support/cases';

const memory = { only: 'memory' } as const;

// prettier-ignore
export const cases: Case[] = [
  ['‸a b a b', 'A-x string-search <Enter> b <Enter> A-x search-again <Enter>', 'a b a b‸'],
  ['b a b a‸', 'A-x reverse-string-search <Enter> b <Enter> A-x forward-search-again <Enter>', 'b a b‸ a'],
  ['‸a b a b', 'C-S b C-S <Enter> C-U 2 A-x reverse-search-again <Enter>', 'a ‸b a b'],
  ['‸cats Cat cat', 'A-x string-search <Enter> C-W C-C C-T c.t <Enter>', 'cats Cat cat‸'],
  ['a §b a b‸ a', 'A-x search-region <Enter> a C-S', 'a b a‸ b a', { says: /^Failing I-search in region: a$/ }],
  ['‸a1\nb\nc2\nd', 'A-x keep-matching-lines <Enter> [0-9] <Enter>', '‸a1\nc2\n', { says: /^2 lines deleted/ }],
  ['a1\nb‸1\nc\nd2', 'A-x delete-matching-lines <Enter> [0-9] <Enter>', 'a1\n‸c\n', { says: /^2 lines deleted/ }],
  ['‸a\n\n\nb\n', 'A-x delete-matching-lines <Enter> ^$ <Enter>', '‸a\nb\n', { ...memory, says: /^2 lines/ }],
  ['‸a\nb\nc\n', 'A-x delete-matching-lines <Enter> a.*<Newline> <Enter>', '‸b\nc\n', memory],
  ['‸x\na\nb\nc', 'A-x keep-matching-lines <Enter> a<Newline>b <Enter>', '‸a\nb\n', memory],
  ['‸a\nb', 'A-x keep-matching-lines <Enter> ( <Enter>', '‸a\nb', { ...memory, says: /Bad pattern/ }],
  ['‸a\nb', 'A-x keep-matching-lines <Enter> <Enter>', '‸a\nb', { ...memory, says: /nothing to search for/ }],
  ['‸a b', 'A-x string-search <Enter> z <Enter>', '‸a b', { ...memory, says: /Not found: z/ }],
  ['‸a b b', 'C-S b <Enter> A-x string-search <Enter> <Enter>', 'a b b‸', memory],
  ['‸a bc bd', 'A-x string-search <Enter> b C-O d <Enter>', 'a bc bd‸', memory],
  ['‸a', 'A-x print-buffer <Enter>', '‸a', { says: /^print-buffer is not available. VS Code cannot print. Nearest: a/ }],
  ['‸a b', 'A-x search-again <Enter>', '‸a b', { ...memory, says: /no earlier search/ }],
  ['b b b‸', 'C-R b <Enter> A-x search-again <Enter>', 'b ‸b b', memory],
  ['x‸ab\nxxb\naab', 'C-X # C-N C-N C-F A-x search-region <Enter> a C-S <Enter>', 'xab\nxxb\naa‸b', memory],
  ['‸/* f */ "f\\"f" // f\nf', 'A-C-S <^c:*comment|*string> f <Enter>', '/* f */ "f\\"f" // f\nf‸', { name: 'a.c' }],
  ['‸f "//" f // f', 'A-& C-T <c:*comment> f <Enter> g <Enter>', 'f "//" f // g‸', { ...memory, name: 'a.c' }],
];
