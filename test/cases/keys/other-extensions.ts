import type { Case } from '../../support/cases';

// prettier-ignore
export const cases: Case[] = [
  // The n answers the offer to install the extension, and so is not typed.
  ['‸a', 'A-x hex-mode <Enter> n A-x spell-correct <Enter> n x', 'x‸a', { only: 'vscode' }],
];
