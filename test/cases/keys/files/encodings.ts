import type { Case } from '../../../support/cases';

// Only VS Code knows these encodings.
const only = 'vscode';

// prettier-ignore
export const cases: Case[] = [
  ['‸', 'A-x find-oem-file <Enter> dos.txt <Enter>', '‸├⌐', { files: { 'dos.txt': 'é' }, only }],
  ['‸caf‚', 'A-x oem-to-ansi <Enter>', '‸café', { only }],
  ['‸café', 'A-x ansi-to-oem <Enter>', '‸caf‚', { only }],
];
