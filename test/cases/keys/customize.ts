import type { Case } from '../../support/cases';

// prettier-ignore
export const cases: Case[] = [
  ['‸', 'C-F-8 kill-buffers <Enter>', '‸', { says: /^kill-buffers is 10\.$/ }],
  ['‸', 'C-U 0 F-8 tab-size <Enter> 2*3 <Enter> C-F-8 tab-size <Enter>', '‸', { says: /6 in this buffer, and 8 by default/ }],
  ['‸', 'A-x insert-binding <Enter> C-X C-S', '(bind-to-key "save-file" "C-XC-S")\n‸'],
  ['‸', 'F-8 tab-size <Enter> wide <Enter>', '‸', { says: /tab-size holds a number, and "wide" is not/, only: 'memory' }],
  ['‸', 'F-8 errno <Enter>', '‸', { says: /Use set-any-variable/, only: 'memory' }],
  ['‸', 'A-x set-any-variable <Enter> errno <Enter> 0 <Enter>', '‸', { says: /errno is now 0/ }],
  ['‸', 'A-x edit-variables <Enter> tab-size <Enter> 5 <Enter> t <Enter> C-F-8 tab-size <Enter>', '‸', { says: /is 5 in this/ }],
  ['‸', 'A-x create-variable <Enter> v1 <Enter> n A-x change-name <Enter> v1 <Enter> v2 <Enter> A-x delete-name <Enter> v2 <Enter> y', '‸', { says: /v2 is deleted/ }],
  ['‸', 'A-x delete-name <Enter> tab-size <Enter>', '‸', { says: /built-in commands need the variable/, only: 'memory' }],
  ['(end-of-line)‸\n', 'C-A A-x load-buffer <Enter> <Enter>', '(end-of-line)‸\n', { says: /case.txt loaded/ }],
  ['‸ab', 'A-x load-file <Enter> a.ecm <Enter>', 'a‸b', { files: { 'a.ecm': '(no)\n(forward-character)' }, says: /1 line could not be applied/, only: 'memory' }],
  ['‸ab', 'A-x load-file <Enter> a.ecm <Enter>', 'a‸b', { files: { 'a.ecm': '(forward-character)' }, says: /a.ecm loaded/ }],
  ['‸ab', 'A-x load-changes <Enter> a <Enter>', 'a‸b', { files: { a: '(forward-character)' }, says: /a loaded/ }],
  ['‸', 'A-x load-file <Enter> none <Enter>', '‸', { says: /none: no such file/, only: 'memory' }],
  ['‸', 'A-x list-all <Enter> all <Enter> A-x list-changes <Enter> all <Enter> b <Enter> C-K C-X k <Enter> C-Y', '(say "b")‸', { files: { b: '~reg-tab "C-E": end-of-line\n(say "b")' } }],
  ['‸ab', 'A-x unbind-key <Enter> <Enter> <Enter>', '‸ab', { says: /not bound/, only: 'memory' }],
  ['‸ab', 'F-4 end-of-line <Enter> C-G C-G', '‸ab', { says: /Canceled/, only: 'memory' }],
  ['‸ab', 'F-4 end-of-line <Enter> x x', 'ab‸', { only: 'memory' }],
];
