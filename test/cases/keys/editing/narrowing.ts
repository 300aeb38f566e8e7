import type { Case } from '../../../support/cases';

const narrow = 'A-x narrow-to-region <Enter>';

export const cases: Case[] = [
  ['a\n§b\nc‸\nd', `${narrow} A-< 1 A-> 2`, 'a\n1b\nc2‸\nd', { modes: /Narrow/ }],
  ['a §b‸ c', `${narrow} C-X h C-W A-x widen-buffer <Enter> A-> !`, 'a  c!‸', { modes: /^((?!Narrow).)*$/ }],
  ['a §b‸ c', `${narrow} x C-X C-S`, 'a bx‸ c', { filesAfter: { 'case.txt': 'a bx c' }, only: 'memory' }],
  ['a §b‸ c', `${narrow} x F-9 A-> y`, 'a by‸ c', { only: 'memory' }],
  ['a§a‸a', `${narrow} A-< C-D C-D`, 'a‸a', { only: 'memory' }],
  ['a‸b', narrow, 'a‸b', { says: /No mark/, only: 'memory' }],
];
