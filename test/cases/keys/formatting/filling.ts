import type { Case } from '../../../support/cases';

const memory = { only: 'memory' } as const;
const c = { name: 'case.c' };
const margin = (columns: number) => `C-U ${columns} C-X f`;
const autoFill = (columns: number) => `${margin(columns)} A-x auto-fill-mode <Enter>`;

// prettier-ignore
export const cases: Case[] = [
  ['  one two\nth‸ree   four five\n\nsix\nseven', `${margin(10)} A-q`, '  one two\nth‸ree four\nfive\n\nsix\nseven'],
  ['aaa bbb‸ ccc ddd', 'C-X f <Enter> A-q', 'aaa bbb‸\nccc ddd', memory],
  ['aaa bbb ‸ccc', 'C-U 7 A-q', 'aaa bbb\n‸ccc', memory],
  ['‸a\nb\nc', `${margin(1)} C-U A-q`, '‸a b c', memory],
  ['‸a enormousword b', 'C-U 6 A-q', '‸a\nenormousword\nb', memory],
  ['‸😄😄😄 😄😄😄 x', 'C-U 13 A-q', '‸😄😄😄 😄😄😄\nx', memory],
  ['‸\n\na\nb', 'A-q', '‸\n\na b', memory],
  ['‸', 'A-q', '‸', { ...memory, unchanged: true }],
  ['a\nb‸', 'A-q F-9', 'a\nb‸', { ...memory, unchanged: true }],
  ['‸', margin(0), '‸', { says: /from 1 to/, ...memory }],
  ['§a\nb\n\nc\nd\n‸e', 'A-x fill-region <Enter>', 'a b\n\nc d\n‸e'],
  ['‸  aaa bbb ccc', 'C-U 9 A-Q', '‸  aaa bbb\n  ccc'],
  ['‸- aaa bbb ccc\n- d', 'C-U 9 A-q', '‸- aaa bbb\n  ccc\n- d', { name: 'case.md', ...memory }],
  ['x\n| a‸\n| b\ny', 'A-x prefix-fill-paragraph <Enter>', 'x\n| a‸ b\ny'],
  ['> > a\n> ‸b\n> c\n>\n> d', 'C-C A-q', '> > a\n> ‸b c\n>\n> d'],
  ['a‸\nb\n\nc', 'C-C > C-C > C-C <', '> a‸\n> b\n\nc'],
  ['§a\n\nb‸', 'C-C >', '§> a\n>\n> b‸', memory],
  [' a‸b  ', 'C-U 10 A-s', '    a‸b'],
  ['‸', `${autoFill(7)} aaa <Space> bbb <Space> ccc <Space> dddd <Enter> e`, 'aaa bbb\nccc\ndddd\ne‸', { modes: /Fill/ }],
  ['a b c d e f‸', `${autoFill(3)} <Space>`, 'a b\nc d\ne f ‸', memory],
  ['enormous‸', `${autoFill(3)} <Space> a <Space>`, 'enormous\na ‸', memory],
  ['aaa bbb‸', `${autoFill(3)} C-U 0 A-x auto-fill-mode <Enter> <Space>`, 'aaa bbb ‸', memory],
  ['  // aaa bbb‸', `${autoFill(9)} <Space>`, '  // aaa\n  // bbb ‸', { ...c, ...memory }],
  ['/* aaa bbb‸', `${autoFill(7)} <Space>`, '/* aaa\n * bbb ‸', { ...c, ...memory }],
  ['f("aaa bbb‸', `${autoFill(7)} <Space>`, 'f("aaa bbb ‸', { ...c, ...memory }],

  ['x;\n  // aaa‸ bbb ccc\n  // d\n  //\n  // e', 'C-U 12 A-q', 'x;\n  // aaa‸ bbb\n  // ccc d\n  //\n  // e', c],
  ['‸/*\n * a\n * b\n * @param c\n */\nx;', 'A-q', '‸/*\n * a b\n * @param c\n */\nx;', { ...c, ...memory }],
  ['/* ‸aaa bbb ccc */', 'C-U 10 A-q', '/* ‸aaa bbb\n * ccc */', { ...c, ...memory }],
  ['/// a‸\n/// b\n// c', 'A-q', '/// a‸ b\n// c', { ...c, ...memory }],
  ['x; // aaa‸ bbb\ny; // c', 'C-U 10 A-q', 'x; // aaa‸\n   // bbb\ny; // c', { ...c, ...memory }],
  ['/* a‸ b c d */ x = 1;', 'C-U 6 A-q', '/* a‸ b c d */ x = 1;', { ...c, ...memory, unchanged: true }],
  ['a;‸\nb;', 'A-q', 'a;‸\nb;', { ...c, says: /no comment on this line/, ...memory }],
  ['#!/bin/x\n# a‸\n# b\nc', 'A-q', '#!/bin/x\n# a‸ b\nc', { name: 'case.py', ...memory }],

  // A star is a margin only under the opener.
  ['/* ‸see\n   *ptr is null */', 'A-q', '/* ‸see *ptr is null */', { ...c, ...memory }],
  ['/* ‸a\n   list\n   * item */', 'A-q', '/* ‸a list\n   * item */', { ...c, ...memory }],
  ['/**\n  * ‸aa\n  * bb\n  */', 'A-q', '/**\n  * ‸aa bb\n  */', { ...c, ...memory }],
  ['/* ‸aa\n *bb\n */', 'A-q', '/* ‸aa bb\n */', { ...c, ...memory }],
  // No text moves into a comment, or out of one.
  ['§# aa\n# bb\n‸x = 1', 'A-q', '# aa bb\n‸x = 1', { name: 'case.py', ...memory }],
  ['§// aa\n// bb\nint x;\nint y;‸', 'A-q', '// aa bb\nint x;\nint y;‸', { ...c, ...memory }],
  ['§/* aa\n * bb */\n/* cc\n * dd */\n‸', 'A-q', '/* aa bb */\n/* cc dd */\n‸', { ...c, ...memory }],
  ['‸aa\nbb\n# note\ncc', 'A-q', '‸aa bb\n# note\ncc', { name: 'case.py', ...memory }],
  ['‸aa\nbb # note\ncc', 'A-Q', '‸aa\nbb # note\ncc', { name: 'case.py', ...memory, unchanged: true }],
  ['§aa\nbb\n# cc\n# dd\nee‸', 'A-x fill-region <Enter>', 'aa bb\n# cc dd\nee‸', { name: 'case.py', ...memory }],
  ['# Title\n‸aa\nbb\n```\ncode\n```', 'A-q', '# Title\n‸aa bb\n```\ncode\n```', { name: 'case.md', ...memory }],
  ['‸aa\n‸bb\n\ncc\ndd\n\nee\nf‸f', 'A-q', '‸aa ‸bb\n\ncc\ndd\n\nee f‸f'],
  ['// ‸aa\n// bb\nint ‸x;\n/* cc\n * ‸dd */', 'A-q', '// ‸aa bb\nint ‸x;\n/* cc ‸dd */', { ...c, ...memory }],
  ['§aa\nbb‸\ncc\n§dd\nee‸', 'A-x fill-region <Enter>', 'aa bb‸\ncc\ndd ee‸', memory],
  ['a‸\nb‸\n\nc\n\nd‸', 'C-C >', '> a‸\n> b‸\n\nc\n\n> d‸', memory],
  ['> > §a‸ §b‸\n> c\n> §d‸', 'C-C <', '> §a‸ §b‸\n> c\n§d‸', memory],
  ['a‸', 'C-@ C-C > C-A', '‸> a', memory],
];
