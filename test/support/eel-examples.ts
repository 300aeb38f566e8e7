import type { Case } from './cases';

/** What the examples in media/eel must do, once they are all loaded. */
export const exampleCases: Case[] = [
  ['a‸b\nc', 'C-U 2 C-X A-d', 'ab\nab\na‸b\nc'],
  ['x ‸= -19;', 'C-U 2 0 C-X A-i', 'x = 1‸;'],
  ['a 1‸99 b', 'C-X A-i', 'a 200‸ b', { only: 'memory' }],
  ['a 9‸ 5', 'C-X A-i', 'a 10‸ 5', { only: 'memory' }],
  ['‸a\n1', 'C-X A-i', '‸a\n1', { says: /No number follows/, only: 'memory' }],
  ['‸one, two', 'C-X A-z , C-E C-Y', ' twoone,‸'],
  ['‸one', 'C-X A-z O', '‸one', { says: /No "O" follows/, only: 'memory' }],
  ['‸a\nfox\nb\nbox\n', 'A-x occur <Enter> ox <Enter> <Tab> <Tab> <Enter>', 'a\nfox\nb\n‸box\n'],
  ['‸a', 'A-x occur <Enter> ( <Enter>', '‸a', { says: /Bad pattern/, only: 'memory' }],
  [
    'graph {‸',
    '<Enter> a A-- b <Enter> }',
    'graph {\n    a -> b\n}‸',
    { name: 'flow.gv', modes: /Graphviz/, only: 'memory' },
  ],
  ['graph {‸\n}', '<Enter> a A-- b', 'graph {\n    a -> b‸\n}', { name: 'flow.gv', modes: /Graphviz/, only: 'vscode' }],
  ['a  \nb‸', 'C-X A-s', 'a\nb‸', { filesAfter: { 'case.txt': 'a\nb' }, only: 'vscode' }],
  ['§a‸', 'A-x surround-with-if <Enter>', 'if (‸) {\n\ta\n}', { only: 'vscode' }],
];
