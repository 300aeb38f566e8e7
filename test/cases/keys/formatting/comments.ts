import type { Case } from '../../../support/cases';

const c = { name: 'case.c' };
const memory = { ...c, only: 'memory' } as const;

// prettier-ignore
export const cases: Case[] = [
  ['‸x = "//";', 'C-U 16 C-X ; A-; a', 'x = "//";\t// a‸', c],
  ['‸x;', 'A-;', 'x;\t\t\t\t\t// ‸', memory],
  ['‸x;            /* a */', 'C-U 4 C-X ; A-;', 'x;  /* ‸a */', memory],
  ['‸long line;// a', 'C-U 4 C-X ; A-;', 'long line; // ‸a', memory],
  ['abcde‸\nx;', 'C-X ; C-N A-;', 'abcde\nx;   // ‸', memory],
  ['abc; // a\n‸x;', 'A-- C-X ;', 'abc; // a\nx;   // ‸', memory],
  ['{\n‸\n}', 'A-;', '{\n\t// ‸\n}', memory],
  ['/* a\n   b‸ */', 'A-;', '/* a\n   ‸b */', memory],
  ['‸a', 'C-U 2 C-X ; A-; x', 'a -- x‸', { name: 'case.lua', only: 'vscode' }],
  ['‸a', 'A-x html-mode <Enter> C-U 2 C-X ; A-; x', 'a <!-- x‸ -->', memory],
  ['‸a', 'A-;', '‸a', { says: /Fundamental mode has no comments/, only: 'memory' }],
  ['‸"/* no */" /* a\n// no */ x; // b\n// c', 'A-n A-n A-n A-p', '"/* no */" /* a\n// no */ x; // ‸b\n// c', c],
  ['‸// a\n// b', 'C-U 2 A-;', '// a\n// ‸b', memory],
  ['‸x;', 'A-n', '‸x;', { ...memory, says: /No comment after point/ }],
  ['‸echo $# "#" # a', 'A-x shell-mode <Enter> A-n', 'echo $# "#" # ‸a', memory],
  ['‸/* a\n/* b */\n/* c */', 'A-x css-mode <Enter> A-n A-n', '/* a\n/* b */\n/* ‸c */', memory],
  ['‸x;  // a\ny;', 'A-x kill-comment <Enter> A-> C-Y', 'x;\ny;  // a‸', c],
  ['‸x;\n  /* a\n  b */\ny;', 'A-x kill-comment <Enter>', 'x;\n‸y;', memory],
  ['‸f(/* a */ b);', 'A-x kill-comment <Enter>', 'f(‸b);', memory],
  ['§a;\n\n\tb;\n‸c;', 'C-C C-R', '// a;\n\n// \tb;\n‸c;', c],
  ['§# a\n# b‸', 'C-U C-C C-R', 'a\nb‸', { name: 'case.py' }],
  ['‸a;\nb;', 'C-@ C-N C-C C-R F-9', 'a;\n‸b;', c],
  ['§a\nb\n‸', 'A-x css-mode <Enter> C-C C-R', '/* a */\n/* b */\n‸', memory],
  ['§/* a */\nb\n// c\n‸', 'C-U C-C C-R', 'a\nb\nc\n‸', memory],
  ['§/* a */ x /* b */‸', 'C-U C-C C-R', '/* a */ x /* b */‸', { name: 'case.c', only: 'memory' }],
  ['§a\nb <!-- c -->‸', 'A-x html-mode <Enter> C-C C-R', '§a\nb <!-- c -->‸', { name: 'case.html', only: 'memory', says: /Line 2 holds -->/ }],
  ['§a\n<!-- c -->‸', 'A-x html-mode <Enter> C-C C-R', '<!-- a -->\n<!-- c -->‸', { name: 'case.html', only: 'memory' }],
  ['§a‸ §b‸;\nc;\n\t§d‸;', 'C-C C-R', '// a‸ b‸;\nc;\n\t// d‸;', c],
  ['§a‸ §b‸\nc\n  §d‸', 'A-x css-mode <Enter> C-C C-R', '/* a‸ b */‸\nc\n  /* d */‸', memory],
  ['// // §a‸ §b‸;\nc;\n// §d‸;', 'C-U C-C C-R', '// a‸ b‸;\nc;\nd‸;', { name: 'case.c', only: 'memory' }],
  ['§a‸\n\n§b‸ */', 'A-x css-mode <Enter> C-C C-R', '§a‸\n\n§b‸ */', { ...memory, says: /Line 3 holds/ }],
  ['‸a; // b\n‸c; // d', 'A-n', 'a; // ‸b\nc; // ‸d', { name: 'case.c', only: 'memory' }],
  ['‸a; // b\n‸c; // d', 'A-x kill-comment <Enter>', 'a;‸\nc;‸', { name: 'case.c', only: 'memory' }],
];
