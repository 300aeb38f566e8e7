import type { Case } from '../support/cases';

// prettier-ignore
export const cases: Case[] = [
  ['‸', 'and <Space> so <Space> forth. F-9', 'and so ‸'],
  ['‸', 'and <Space> so <Space> forth. F-9 F-9', 'and ‸'],
  ['‸', 'and <Space> so <Space> forth. F-9 F-9 F-9 F-10 F-10', 'and so ‸'],
  ['‸', '<Ins> and <Space> so F-9', 'and ‸'],
  ['a‸b\ncd', 'C-K C-K C-X u', 'a‸\ncd'],
  ['‸abc', 'C-F C-F F-9', 'a‸bc'],
  ['‸abc', 'C-F C-F F-9 F-9 C-X r', 'a‸bc'],
  ['‸abc', 'x C-E y F-9 F-9', 'x‸abc'],
  ['‸', 'abc <Backspace> <Backspace> F-9', 'ab‸'],
  ['‸abcd', 'C-F C-D C-D C-D C-F-9', 'a‸bcd'],
  ['‸abcd', 'C-D C-F C-F C-X C-U', '‸bcd'],
  ['‸abcd', 'C-D C-D C-F-9 C-F-10', '‸cd'],
  ['‸abcd', 'C-D C-D C-D C-U 2 F-9', '‸bcd'],
  ['‸ab', 'C-D F-9 x F-10', 'x‸ab', { says: /Nothing to redo/ }],
  ['‸ab', 'F-9', '‸ab', { says: /Nothing to undo/ }],
  ['ab ac a‸', 'F-3 F-3 C-E A-x undo-by-commands <Enter>', 'ab ac a‸'],
  ['ab ac a‸', 'F-3 F-3 C-E A-x undo-by-commands <Enter> A-x redo-by-commands <Enter>', 'ab ac ab‸'],
  ['‸one\ntwo\nthree', 'x A-> y C-P A-x undo-movements <Enter> A-x undo-movements <Enter>', 'x‸one\ntwo\nthreey'],
  ['‸one\ntwo', 'x A-> y A-x undo-movements <Enter> A-x redo-movements <Enter>', 'xone\ntwoy‸'],
  ['‸', 'C-G', '‸', { says: /Canceled/ }],
  ['‸ab', 'A-x set-abort-key <Enter> F-8 A-x F-8 x', 'x‸ab', { only: 'memory' }],
  ['‸hallo', 'C-O <Ins> C-F hello F-9', '\n‸hallo'],
  ['a‸a', 'C-O C-D C-T F-9', 'a‸a'],
];
