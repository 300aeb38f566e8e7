import type { Case } from '../../../support/cases';

const files = { 'b.txt': 'bbb' };
const two = 'C-X C-F b.txt <Enter>';
const only = 'memory';

// prettier-ignore
export const cases: Case[] = [
  ['‸a', `x ${two} C-X C-B`, '          Size  Buffer    File\n‸             3  b.txt     b.txt\n*            2  case.txt  case.txt\n', { files, modes: /Bufed/, only }],
  ['‸a', `${two} C-X C-B n e z`, 'z‸a', { files }],
  ['‸a', `${two} C-X C-B n q`, '‸bbb', { files, only }],
  ['‸a', `${two} C-X C-B n 1 z`, 'z‸a', { files }],
  ['‸a', `${two} C-X C-B n 2 x C-X <Up> C-X b b.txt <Enter> C-X <Down> y`, 'xy‸a', { files, only: 'vscode' }],
  ['‸a', `${two} C-X C-B n 5 x C-X <Left> C-X b b.txt <Enter> C-X <Right> y`, 'xy‸a', { files, only: 'vscode' }],
  ['‸a', `x ${two} C-X C-B n s <Space>`, 'x‸a', { files, filesAfter: { 'case.txt': 'xa' } }],
  ['‸a', `${two} x C-X C-B d d e z`, 'z‸a', { files, filesAfter: { 'b.txt': 'bbb' } }],
  ['‸a', `${two} x C-X C-B d c e`, 'x‸bbb', { files, only }],
  ['‸a', `${two} C-X C-B o b C-S case.txt <Enter> o a e z`, 'z‸a', { files }],
  ['‸a', `${two} C-X b case.txt <Enter> C-X C-B o z p e`, '‸bbb', { files, only }],
  ['‸a', 'C-G C-U C-X C-B C-S #mess <Enter> e', 'Canceled.\n‸', { only }],
];
