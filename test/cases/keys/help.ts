import type { Case } from '../../support/cases';

// prettier-ignore
export const cases: Case[] = [
  ['‸a', 'F-6 C-X C-F', '‸a', { says: /^Ctrl-x Ctrl-f runs find-file\.$/ }],
  ['‸a', 'F-1 q <Esc> d', '‸a', { says: /^Alt-d runs kill-word\.$/, only: 'memory' }],
  ['‸a', 'F-6 x', '‸a', { says: /^x runs normal-character\.$/, only: 'memory' }],
  ['‸a', 'F-6 S-<Right>', '‸a', { says: /which also highlights, runs forward-character/, only: 'memory' }],
  ['‸a', 'F-6 C-X A-F-12', '‸a', { says: /^Ctrl-x Alt-F12 is not bound/, only: 'memory' }],
  ['‸a', 'F-5 undo <Enter>', '‸a', { says: /^undo is on F9, Ctrl-x u\.$/ }],
  ['‸a', 'A-? b apropos <Enter>', '‸a', { says: /^apropos is on F1 a\.$/ }],
  ['‸a', 'C-_ z b recursive-edit <Enter>', '‸a', { says: /no key\. Type Alt-x recursive-edit\.$/ }],
  ['‸a', 'F-1 C-G x', 'x‸a', { only: 'memory' }],
  ['‸a', 'A-x show-version <Enter>', '‸a', { says: /^Epsilon Emulation \d+\.\d+\.\d+, in /, only: 'vscode' }],
  ['‸a', 'A-x view-web-site <Enter> ftp://x <Enter>', '‸a', { says: /not a web address/ }],
  ['See ‸.', 'A-x insert-edoc-link <Enter> yank-p <Enter>', 'See \x01yank-pop\x02‸.', { name: 'edoc' }],
  ['~mine\tx\n‸', 'A-x insert-edoc-link <Enter> mine <Enter>', '~mine\tx\n\x01mine\x02‸', { only: 'memory' }],
  ['§yank‸.', 'A-x insert-edoc-link <Enter>', '\x01yank\x02‸.', { only: 'memory' }],
  ['§a\nb‸', 'A-x insert-edoc-link <Enter>', '§a\nb‸', { says: /cannot hold a line end/, only: 'memory' }],
];
