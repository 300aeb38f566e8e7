import type { Case } from '../../support/cases';

const header = '!_EPSILON_TAG_VERSION\t1\t//\n!_TAG_FILE_SORTED\t2\t//\n';
const files = { 'a.c': '\nint twice(void) {}\n', 'b.c': 'int Big;\nstatic twice() {}\n' };
const all = `${header}Big\tb.c\t1\ntwice\ta.c\t2\ntwice\tb.c\t2\n`;
const tagged = { ...files, 'default.tag': all };
const [inA, inB] = ['\nint ‸twice(void) {}\n', 'int Big;\nstatic ‸twice() {}\n'];
const only = 'memory';

// prettier-ignore
export const cases: Case[] = [
  ['‸', 'C-X A-. *.c <Enter> C-X . twice <Enter> C-<NumPlus>', inB, { files, filesAfter: { 'default.tag': all }, says: /2 of 2/ }],
  ['‸ twice', 'C-X , C-X . <Enter> C-<NumMinus>', inA, { files: tagged, says: /1 of 2/ }],
  ['twice‸', 'C-X , C-U C-X . C-<NumPlus>', inB, { files: tagged, says: /no later definition/, only }],
  ['‸', 'C-X . bi <Tab> <Enter>', 'int ‸Big;\nstatic twice() {}\n', { files: tagged, only }],
  ['‸', 'C-X . big <Enter>', 'int ‸Big;\nstatic twice() {}\n', { files: tagged, only }],
  ['tw‸ice', 'C-X , x C-X C-S A-j', 'tw‸ice', { files: tagged, filesAfter: { 'a.c': '\nint xtwice(void) {}\n' }, only }],
  ['tw‸ice', 'C-U 0 C-X , <Enter> x C-X C-S A-j', 'tw‸ice', { files: tagged, filesAfter: { 'a.c': '\nint xtwice(void) {}\n' }, only }],
  ['f() {}\ng() { ‸f(); }', 'A-x mouse-to-tag <Enter>', '‸f() {}\ng() { f(); }', { name: 'case.c', only }],
  ['‸nothing', 'C-X ,', '‸nothing', { files: tagged, says: /No definition of nothing/, only }],
  ['‸;\nx', 'C-X ,', '‸;\nx', { says: /no name at point/, only }],
  ['‸', 'C-<NumPlus>', '‸', { says: /No tag has been looked up/, only }],
  ['‸twice', 'C-X ,', 'twice();\n\n\nint ‸twice() {}', { files: { ...tagged, 'a.c': 'twice();\n\n\nint twice() {}' }, only }],
  ['‸twice', 'C-X ,', '‸', { files: { ...tagged, 'a.c': '' }, says: /no longer defines twice/, only }],
  ['‸twice', 'C-X ,', '‸twice', { files: { 'default.tag': all }, says: /a\.c: no such file/, only }],
  ['‸twice', 'C-X ,', inB, { files: { ...files, tags: 'twice\tb.c\t/^static twice() {}$/;"\tf\n' }, name: 'sub/case.txt', only }],
  ['‸', 'C-X A-. *.c <Enter>', '‸', { files: { ...files, 'default.tag': 'theirs' }, filesAfter: { 'default.tag': 'theirs' }, says: /another program/, only }],
  ['‸', 'C-X A-, my.tag <Enter> C-X A-. a.c <Enter> C-X A-, <Enter>', '‸', { files: tagged, filesAfter: { 'my.tag': `${header}twice\ta.c\t2\n` }, says: /default.tag, with 3 tags/ }],
  ['‸', 'A-x retag-files <Enter>', '‸', { files: { 'a.c': 'int x;', 'default.tag': all }, filesAfter: { 'default.tag': `${header}x\ta.c\t1\n` } }],
  ['‸', 'A-x untag-files <Enter> b.c <Enter>', '‸', { files: tagged, filesAfter: { 'default.tag': `${header}twice\ta.c\t2\n` } }],
  ['‸', 'A-x clear-tags <Enter>', '‸', { files: tagged, filesAfter: { 'default.tag': header } }],
  ['‸', 'A-x sort-tags <Enter>', '‸', { files: { 'default.tag': `${header}B\ta.c\t1\na\ta.c\t2\n` }, filesAfter: { 'default.tag': `${header}a\ta.c\t2\nB\ta.c\t1\n` } }],
];
