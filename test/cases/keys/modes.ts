import type { Case } from '../../support/cases';

const c = { name: 'case.c' };
const memory = { ...c, only: 'memory' } as const;
const conditional = (marks: string) => {
  const lines = ['#if A', '#ifdef B', '#endif', '#else', 'x', '#endif'];
  return lines.map((line, index) => (marks.includes(String(index)) ? `‸${line}` : line)).join('\n');
};

// prettier-ignore
export const cases: Case[] = [
  ['f() {\n  ‸ x;\n}', '<Tab>', 'f() {\n\t‸x;\n}', { ...c, modes: /^\[C\]/ }],
  ['f() {\n‸x;\n}', '<Tab> <Tab>', 'f() {\n\t\t‸x;\n}', memory],
  ['f() {\nx;‸\n}', '<Tab>', 'f() {\nx;\t‸\n}', memory],
  ['f() {\n§x;\ny;\n‸}', '<Tab>', 'f() {\n§\tx;\n\ty;\n‸}', memory],
  ['f() {\nif (a)  ‸', '<Enter> b; <Enter> c;', 'f() {\n\tif (a)\n\t\tb;\n\tc;‸', c],
  ['if (a)‸', '<Enter> { <Enter> b; <Enter> }', 'if (a)\n{\n\tb;\n}‸', memory],
  ['if (a)‸', '<Enter> { <Enter> b(c);', 'if (a)\n{\n\tb(c);‸\n}', { ...c, only: 'vscode' }],
  ['f() {\n\tx;\n\t‸', '}', 'f() {\n\tx;\n}‸', c],
  ['switch (a) {\ncase 1:\n\tb;\n\t‸', 'case <Space> 2: <Enter> #if', 'switch (a) {\ncase 1:\n\tb;\ncase 2:\n#if‸', c],
  ['f() {\n\t‸', 'std::x', 'f() {\n\tstd::x‸', memory],
  ['f() {\n\t‸', 'done:', 'f() {\ndone:‸', memory],
  ['x = {\n\t‸', 'key: <Space> 1, <Enter> #', 'x = {\n\tkey: 1,\n\t#‸', { name: 'case.js', only: 'memory' }],
  ['x\nf(a‸', 'F-4 show-matching-delimiter <Enter> ) )', 'x\nf(a)‸', { only: 'memory', says: /Opens on line 2: f\(a\)/ }],
  ['‸', 'C-U 3 {', '{{{‸', memory],
  ['/*‸', '<Enter> * <Space> a <Enter> */ <Enter> x', '/*\n * a\n */\nx‸', memory],
  ['‸', 'C-X ( f(x) <Space> { <Enter> y; <Enter> } <Enter> C-X ) C-X e', 'f(x) {\n\ty;\n}\nf(x) {\n\ty;\n}\n‸', { name: 'case.js' }],
  ['f() {\n\tif (a)‸', '<Enter> F-9', 'f() {\n\tif (a)‸', { ...c, unchanged: true }],
  ['‸a;\n  b;\nf() {\n}', 'C-U 2 C-K C-N C-Y', 'f() {\n\ta;\n\tb;\n‸}', c],
  ['‸a;\n b;\n c;\nf() {\n}', 'C-U 1 C-K C-N C-P C-U 2 C-K C-N C-Y A-y', 'f() {\n\ta;\n‸}', memory],
  ['§f() {\nif (a)\nb;\n\n}‸', 'A-C-\\', 'f() {\n\tif (a)\n\t\tb;\n\n}‸', c],
  [conditional('0'), 'A-] A-<Down> A-[', conditional('3'), c],
  [conditional('5'), 'C-U 2 A-<Up>', conditional('0'), memory],
  [conditional('4'), 'A-[', conditional('3'), memory],
  [conditional('5'), 'A-]', conditional('5'), { ...memory, says: /No preprocessor conditional follows/ }],
  [conditional('4'), 'A-i <Up> <Up> <Enter>', conditional('0'), c],
  [conditional('4'), 'A-i <Enter>', conditional('4'), { ...memory, unchanged: true }],
  ['‸a\n\nb', 'A-]', 'a\n‸\nb', { name: 'case.js', only: 'memory' }],
  ['{\n§/* a\n     b\n*/\nc;‸', 'A-C-\\', '{\n\t/* a\n\t     b\n\t */\n\tc;‸', memory],
  ['‸x', 'A-i', '‸x', { ...memory, says: /not inside/ }],
  ['f() {\n‸x', 'A-x c-mode <Enter> <Tab>', 'f() {\n\t‸x', { modes: /^\[C\]/ }],
  ['if (a)‸', 'A-x fundamental-mode <Enter> <Enter> {', 'if (a)\n{‸', { ...memory, modes: /Fundamental/ }],
  ['‸', 'A-x perl-mode <Enter> A-x reset-mode <Enter>', '‸', { ...c, modes: /^\[C\]/, unchanged: true }],
  ['‸-*- mode: VBasic -*-', 'A-x perl-mode <Enter> A-x reset-mode <Enter>', '‸-*- mode: VBasic -*-', { ...memory, modes: /VBasic/ }],
];
