import type { Case } from '../../../support/cases';

// The listing is: .., sub/, b.txt, case.txt, d.c. Point starts on case.txt.
const files = { 'b.txt': 'bbbbbb', 'd.c': 'ddd', 'sub/e.txt': 'e' };
const list = 'C-X d <Enter>';
const back = 'C-X C-F case.txt <Enter>';
const only = 'memory';

// prettier-ignore
export const cases: Case[] = [
  ['‸a', `${list} n e`, '‸ddd', { files }],
  ['‸a', `${list} P <Enter>`, '‸bbbbbb', { files }],
  ['‸a', `${list} C-U 2 p <Space> e`, '‸e', { files }],
  ['‸a', `${list} p p e ^ n e`, '‸bbbbbb', { files }],
  ['‸a', `${list} C-S d.c <Enter> 2`, '‸ddd', { files, only: 'vscode' }],
  ['‸a', `${list} n 5`, '‸ddd', { files, only: 'vscode' }],
  ['‸a', `${list} n 1`, '‸ddd', { files }],
  ['‸a', `${list} q z`, 'z‸a', { files }],
  ['‸a', `${list} ? n e`, '‸ddd', { files }],
  ['‸a', `${list} z e z`, 'z‸a', { files, only }],
  ['‸a', 'C-X C-F sub <Enter> e', '‸e', { files }],
  ['‸a', 'C-X C-F *.c <Enter> e', '‸ddd', { files }],
  ['‸a', 'C-X C-F **.txt <Enter> n n e', '‸e', { files, only }],
  ['‸a', 'C-X C-F b.txt,d.c <Enter> n e', '‸ddd', { files, only }],
  ['‸a', 'C-X C-F *.zzz <Enter>', '‸a', { files, says: /No files match/, only }],
  ['‸a', 'C-X C-F [id].tsx <Enter>', '‸', { files, says: /New file/, only }],
  ['‸a', 'C-X C-F [b].txt <Enter>', '‸itself', { files: { ...files, '[b].txt': 'itself' }, only }],
  ['‸a', 'C-X d nowhere <Enter>', '‸a', { says: /nowhere: no such file/, only }],
  ['‸a', `${list} n d x y q`, '‸a', { files, filesAfter: { 'd.c': null, 'b.txt': 'bbbbbb' }, only }],
  ['‸a', `${list} n d x <Enter> n q z`, 'z‸a', { files, filesAfter: { 'd.c': 'ddd' }, only }],
  ['‸a', `${list} p p C-U 2 d p u x y q`, '‸a', { files, filesAfter: { 'sub/e.txt': null, 'b.txt': 'bbbbbb' }, only }],
  ['‸a', `${list} p C-X ( d n C-X ) C-X e x y q`, '‸a', { files: { ...files, 'f.c': '' }, filesAfter: { 'b.txt': null, 'd.c': null, 'f.c': '' }, only }],
  ['‸a', `${list} p c u c p u x copy.txt <Enter> q`, '‸a', { files, filesAfter: { 'copy.txt': 'bbbbbb', 'b.txt': 'bbbbbb' } }],
  ['‸a', `${list} p c n c x sub <Enter> q`, '‸a', { files, filesAfter: { 'sub/b.txt': 'bbbbbb', 'sub/d.c': 'ddd' }, only }],
  ['‸a', `${list} p r x d.c <Enter> y q`, '‸a', { files, filesAfter: { 'd.c': 'bbbbbb', 'b.txt': null } }],
  ['‸a', `${list} s s n n e`, '‸bbbbbb', { files }],
  ['‸a', `${list} s - n e`, '‸bbbbbb', { files, only }],
  ['‸a', `${list} s e p p e`, '‸ddd', { files, only }],
  ['‸a', `${list} + new <Enter> e C-X C-F f.txt <Enter> x C-X C-S`, 'x‸', { filesAfter: { 'new/f.txt': 'x' } }],
  ['‸a', `${list} C-F-7 z.txt <Enter> . n C-E C-U 5 C-B C-K ${back} C-Y`, 'z.txt‸a'],
  ['‸a', 'C-X C-F sub <Enter> g C-X b s <Enter> C-X i e.txt <Enter>', '‸e', { files, only }],
  ['‸a', `${list} A-x fundamental-mode <Enter> A-x dired-mode <Enter> n e`, '‸ddd', { files }],
  ['‸a', 'A-x dired-mode <Enter>', '‸a', { says: /case.txt is not a listing/, only }],
  ['‸a', 'A-x dired-execute <Enter>', '‸a', { says: /not a dired buffer/, only }],
  ['‸a', 'A-o c copy.txt <Enter>', '‸a', { filesAfter: { 'copy.txt': 'a' }, says: /1 file copied/ }],
  ['‸a', 'A-o r new.txt <Enter> x C-X C-S', 'x‸a', { filesAfter: { 'new.txt': 'xa', 'case.txt': null } }],
  ['‸a', 'A-o d y', '‸a', { filesAfter: { 'case.txt': null }, only }],
  ['‸a', 'A-o . n e', '‸ddd', { files, only }],
  ['‸a', 'A-x list-files <Enter> **.txt <Enter> C-N C-N C-X C-L', '‸e', { files }],
  ['‸a', 'A-x locate-file <Enter> a-rare-name.* <Enter> e', '‸r', { files: { 'x/y/a-rare-name.h': 'r' } }],
  ['‸a', 'A-x locate-file <Enter> nothing <Enter>', '‸a', { says: /No files match/, only }],
];
