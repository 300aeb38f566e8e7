import type { Case } from '../support/cases';

// prettier-ignore
export const cases: Case[] = [
  ['‸one two Two', 'C-S tw', 'one tw‸o Two', { says: /^I-search: tw$/ }],
  ['‸one two Two', 'C-S tw C-S <Enter> x', 'one two Twx‸o'],
  ['one two two‸', 'C-R tw C-R <Esc> x', 'one x‸two two'],
  ['‸one two', 'C-S tw C-E', 'one two‸'],
  ['‸ab ac', 'C-S ac <Backspace> <Enter>', 'a‸b ac'],
  ['‸one two', 'C-S tw C-G', '‸one two', { says: /Canceled/ }],
  ['‸one two', 'C-S twxy', 'one tw‸o', { says: /Failing I-search: twxy/ }],
  ['‸one two', 'C-S twxy C-G o <Enter>', 'one two‸'],
  ['‸a b a b', 'C-S b <Enter> C-S a C-G C-S C-S <Enter>', 'a b a b‸'],
  ['a ‸b a', 'C-S a C-S C-S <Enter>', 'a‸ b a'],
  ['a b‸ a', 'C-S C-R a <Enter>', '‸a b a'],
  ['‸a b a', 'C-S b C-R <Enter>', 'a ‸b a'],
  ['‸a b\nb', 'C-S C-Q C-J b <Enter>', 'a b\nb‸'],
  ['‸foo x foo', 'C-S A-<Down> C-S <Enter>', 'foo x foo‸'],
  ['‸a A', 'C-S C-C A <Enter>', 'a A‸'],
  ['‸a.c (x', 'C-S (x <Enter>', 'a.c (x‸'],
  ['‸a b c', 'C-@ C-S b <Enter> C-W', '‸ c'],
];
