import type { Case } from '../../../support/cases';

// prettier-ignore
export const cases: Case[] = [
  ['‸a', 'C-X 0', '‸a', { says: /only one window/ }],
  ['‸a', 'C-X ^', '‸a', { says: /no window above or below/ }],
  ['‸a', 'C-X 2 C-X C-F b.txt <Enter> C-X n x', 'x‸a', { files: { 'b.txt': 'b' }, only: 'vscode' }],
  ['‸a', 'C-X 5 C-X C-F b.txt <Enter> C-X <Left> x C-X <Right> y', 'y‸b', { files: { 'b.txt': 'b' }, only: 'vscode' }],
  ['‸abc', 'C-X 2 C-E C-X p x C-X n y', 'xabcy‸', { only: 'vscode' }],
  ['‸a', 'C-X 2 C-X C-F b.txt <Enter> x C-X 0 y', 'y‸a', { files: { 'b.txt': 'b' }, only: 'vscode' }],
  ['‸a', 'C-X 2 C-X C-F b.txt <Enter> x C-X 0 C-X b b.txt <Enter>', 'x‸b', { files: { 'b.txt': 'b' }, only: 'vscode' }],
  ['‸a', 'C-X 2 C-X C-F b.txt <Enter> C-X 1 x C-X 0', 'x‸b', { files: { 'b.txt': 'b' }, says: /only one window/, only: 'vscode' }],
];
