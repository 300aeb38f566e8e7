import type { Case } from '../../support/cases';

const only = 'vscode';
const source = { 'a.c': 'one\ntwo\nthree\n' };
const files = { ...source, 'build.sh': 'echo "a.c:2:2: error: first"; echo "a.c(3): warning C1: second"; exit 1' };
const make = 'C-U C-X m sh <Space> build.sh <Enter>';
/** A macro waits for the build. */
const made = `C-X ( ${make} C-X )`;

// These run real programs. test/unit/commands/programs/programs.test.ts has the edge cases.
// prettier-ignore
export const cases: Case[] = [
  ['x\n§b\na‸\ny', 'A-| sort <Enter>', 'x\na\nb‸\ny', { only }],
  ['§a‸', 'A-| false <Enter>', '§a‸', { says: /exit code 1, so the region is unchanged/, only }],
  ['§a‸', 'A-|', '§a‸', { says: /Programs cannot run here/, only: 'memory' }],
  ['‸', make, 'one\nt‸wo\nthree\n', { files, says: /error: first/, only }],
  ['‸', `${made} C-X C-N`, 'one\ntwo\n‸three\n', { files, says: /C1: second/, only }],
  ['‸', `${made} A-x next-error <Enter> A-x previous-error <Enter>`, 'one\nt‸wo\nthree\n', { files, only }],
  ['‸', `${made} S-F-3 <Down> <Enter>`, 'one\ntwo\n‸three\n', { files, only }],
  ['‸echo "$0:2: error: here"\n#', 'A-F-3 sh <Space> %r <Enter>', 'echo "$0:2: error: here"\n‸#', { name: 'a b.sh', says: /error: here/, only }],
  ['‸a', 'C-X d <Enter> ! cp <Space> * <Space> copy <Enter> n e', '‸a', { filesAfter: { copy: 'a' }, only }],
  ['‸a.c:3: from a saved log', 'A-x process-mode <Enter> C-X C-N', 'one\ntwo\n‸three\n', { files: source, says: /from a saved log/ }],
  ['‸', 'C-X C-N', '‸', { says: /No program has run yet/, only: 'memory' }],
  ['‸', 'C-C C-C', '‸', { says: /No process is running/, only: 'memory' }],
];
