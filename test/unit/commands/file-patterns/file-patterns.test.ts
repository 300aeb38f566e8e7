import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expandPattern, filesMatching } from '../../../../src/commands/file-patterns/file-patterns';
import { nameMatcher } from '../../../../src/commands/file-patterns/wildcards';
import { startInMemory } from '../../../support/memory-editor';

describe('wildcards', () => {
  const names = ['about', 'absolute.out', 'a.c', 'a.h', 'B.C', 'abc', '😀.c'];
  const table: [string, string[]][] = [
    ['ab*ut', ['about', 'absolute.out']],
    ['ab*ut.', ['about']],
    ['ab*.*ut', ['absolute.out']],
    ['*.*', names],
    ['a?c', ['abc']],
    ['?.c', ['a.c', '😀.c']],
    ['a.[a-d]', ['a.c']],
    ['a.[^c]', ['a.h']],
    ['a.{c,h}', ['a.c', 'a.h']],
    ['a{.{c,h},bc}', ['a.c', 'a.h', 'abc']],
    ['*.h,*.C;abc', ['a.h', 'B.C', 'abc']],
    ['a{[', []],
  ];
  for (const [pattern, expected] of table)
    it(pattern, () => assert.deepEqual(names.filter(nameMatcher(pattern)), expected));

  it('folds case and matches a prefix on request', () => {
    assert.deepEqual(names.filter(nameMatcher('b.c', { foldCase: true })), ['B.C']);
    assert.deepEqual(names.filter(nameMatcher('ab?u', { prefix: true })), ['about']);
  });

  it('ends on patterns that would take a backtracking matcher for ever', () => {
    assert.equal(nameMatcher(`${'*a'.repeat(40)}b`)('a'.repeat(250)), false);
    assert.throws(() => nameMatcher('{a,b}'.repeat(40)), /over 1000 alternatives/);
    assert.throws(() => nameMatcher('{a,a}'.repeat(40)), /over 1000 alternatives/);
    assert.throws(() => nameMatcher('a'.repeat(5000)), /over 4096 characters/);
  });
});

describe('file patterns', () => {
  const names = [
    'a.c',
    'a.h',
    'one/b.c',
    'one/b.h',
    'one/deep/c.h',
    'two/d.c',
    '.git/e.c',
    '[id];x,y/f.c',
    '/else/g.c',
  ];
  const files = Object.fromEntries(names.map((name) => [name, '']));
  const table: [string, string[], string?][] = [
    ['*.c', ['a.c']],
    ['one/**', ['one/b.c', 'one/b.h', 'one/deep/c.h']],
    ['one/**/*.h', ['one/b.h', 'one/deep/c.h']],
    ['**.c', ['[id];x,y/f.c', 'a.c', 'one/b.c', 'two/d.c']],
    ['.git/**', ['.git/e.c']],
    ['one/*.c,*.h', ['one/b.c', 'one/b.h']],
    ['one/*.c;*.h', ['a.h', 'one/b.c']],
    ['one,two/*.c', ['one/b.c', 'two/d.c']],
    ['{one/deep,two}/*', ['one/deep/c.h', 'two/d.c']],
    ['*.c;/else/*', ['/else/g.c', 'a.c']],
    ['a.c;a.?', ['a.c', 'a.h']],
    ['two', ['two/d.c']],
    ['../*.h', ['a.h'], '/project/one'],
    ['*.c', ['[id];x,y/f.c'], '/project/[id];x,y/'],
    ['*.c;../a.h', ['[id];x,y/f.c', 'a.h'], '/project/[id];x,y/'],
    ['/project/[id];x,y/*.c', ['[id];x,y/f.c']],
  ];
  for (const [pattern, expected, directory = '/project'] of table) {
    it(`${pattern} in ${directory}`, async () => {
      const { editor } = await startInMemory('‸', { files });
      const found = await filesMatching(editor, pattern, directory);
      assert.deepEqual(
        found.map((file) => file.replace('/project/', '')),
        expected,
      );
    });
  }

  it('tells directories from files, and says when nothing matches', async () => {
    const { editor } = await startInMemory('‸', { files });
    assert.deepEqual(await expandPattern(editor, 't*', '/project'), [{ file: '/project/two', isDirectory: true }]);
    await assert.rejects(filesMatching(editor, 'missing/*.c', '/project'), /No files match missing\/\*\.c/);
  });
});
