import type { Case } from '../../support/cases';

const besideOther = 'C-X 5 C-X C-F other.txt <Enter> C-X p';
const against = (text: string, says?: RegExp) => ({ only: 'vscode', files: { 'other.txt': text }, says }) as const;
const same = 'the rest is just the same';

// prettier-ignore
export const cases: Case[] = [
  [`‸a  b X ${same}`, `${besideOther} C-F-2 C-X n`, `a\tb ‸YYY ${same}`, against(`a\tb YYY ${same}`)],
  [`‸a X ${same}`, `${besideOther} C-X c C-X c`, `a X‸ ${same}`, against(`a YYY ${same}`, /Skipped 1 character here and 3 in/)],
  ['‸a\nb\nc\n', `${besideOther} A-x diff <Enter>`, '‸diff case.txt other.txt\n2c2\n< b\n---\n> x\n', against('a\nx\nc\n')],
  ['‸a\nb\nc\n', `${besideOther} A-x merge-diff <Enter> NEW <Enter>`, '‸a\n#ifdef NEW\nx\n#else\nb\n#endif\nc\n', against('a\nx\nc\n')],
  ['‸a\nb\nc\n', `${besideOther} A-x compare-sorted-windows <Enter>`, '‸b\n', against('b\nd\n', /1 line in #inboth#, 2 in #only1#, 1 in/)],
  ['‸a', 'C-F-2', '‸a', { only: 'vscode', says: /only one window/ }],
  ['‸a', 'A-x compare-to-prior-version <Enter>', '‸a', { only: 'memory', says: /^No difference/ }],
  ['‸a', 'A-x compare-files <Enter> x <Enter> y <Enter>', '‸Different:\n  x/b\n  x/d/e\n\nOnly in /project/x:\n  x/c\n\nOnly in /project/y:\n  y/f\n\nSame:\n  x/a\n', {
    only: 'memory',
    files: { 'x/a': '1', 'y/a': '1', 'x/b': '1', 'y/b': '2', 'x/c': '', 'x/d/e': '1', 'y/d/e': '12', 'y/f': '' },
    says: /^2 different, 2 on one side only, 1 the same/,
  }],
  ['‸a', 'A-x compare-files <Enter> nowhere <Enter>', '‸a', { only: 'memory', says: /nowhere: no such file/ }],
  ['‸a', 'A-x compare-files <Enter> x/*.h <Enter> y <Enter>', '‸Same:\n  x/a.h\n', { only: 'memory', files: { 'x/a.h': 'p q\n', 'y/a.h': 'p\t q\r\n', 'y/b.c': '' } }],
  ['‸a', 'C-U A-x compare-files <Enter> x <Enter> y <Enter> e', '‸Different:\n  x/a\n', { only: 'memory', files: { 'x/a': 'p q', 'y/a': 'p  q' } }],
];
