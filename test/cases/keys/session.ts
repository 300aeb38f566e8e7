import type { Case } from '../../support/cases';

// prettier-ignore
export const cases: Case[] = [
  ['‸a', 'x C-X C-C l e', 'x‸a', { only: 'memory' }],
  ['‸a', 'C-C #', '‸a', { says: /No program is waiting/ }],
  ['ab‸c', 'A-x write-session <Enter> s.ses <Enter> C-E A-x read-session <Enter> s.ses <Enter>', 'ab‸c', { files: { 's.ses': "Epsilon's own" }, filesAfter: { 's.ses': "Epsilon's own" }, says: /1 file restored/ }],
  ['‸a', 'A-x write-session <Enter> s <Enter>', '‸a', { files: { 's.vses': 'text' }, filesAfter: { 's.vses': 'text' }, says: /not a session file/, only: 'memory' }],
  ['‸a', 'A-x read-session <Enter> s <Enter>', '‸a', { files: { 's.vses': ' '.repeat(4_000_001) }, says: /at most 4 MB/, only: 'memory' }],
  ['‸a', 'A-x read-session <Enter> s <Enter>', '‸a', { files: { 's.vses': `{"format": "epsilon-emulation-session", "version": 1, "directory": "/", "files": [], "windows": [], "currentWindow": 0, "layout": ${'{"groups": ['.repeat(2000)}${']}'.repeat(2000)}}` }, says: /is damaged/, only: 'memory' }],
  ['‸a', 'A-x read-session <Enter> s <Enter>', '‸a', { files: { 's.vses': '{"format": "epsilon-emulation-session", "version": 1, "fi' }, says: /is damaged/, only: 'memory' }],
  ['‸a', 'A-x read-session <Enter> s <Enter>', '‸a', { says: /s.vses: no such file/, only: 'memory' }],
  ['‸a', 'A-x suspend-epsilon <Enter>', '‸a', { says: /cannot reach the window system/, only: 'memory' }],
];
