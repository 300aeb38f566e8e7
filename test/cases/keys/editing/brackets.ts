import type { Case } from '../../../support/cases';

const python = { name: 'a.py', only: 'memory' } as const;
const script = { name: 'a.ts', only: 'vscode' } as const;

// prettier-ignore
export const cases: Case[] = [
  ['‸f(")") x', 'A-C-K', '‸ x', { name: 'a.py' }],
  ['f(a, # (\n  b)‸', 'A-C-B', 'f‸(a, # (\n  b)', python],
  ["‸f('''\n)\n''', r')') x", 'A-C-F', "f('''\n)\n''', r')')‸ x", python],
  ['"‸(a)"', 'A-C-F', '"(a)‸"', python],
  ['‸f(a) # (b)', 'A-C-F C-A # C-F A-C-F A-C-F', '#f(a) # (b)‸', python],
  ["‸it's (a) b's", 'A-C-F', "it's (a)‸ b's", python],
  ['‸f(`\n)`, /[(]/) x', 'A-C-F', 'f(`\n)`, /[(]/)‸ x', script],
  ['‸"(a" b) c', 'A-C-F', '"(a" b)‸ c', { only: 'memory' }],
];
