import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FileError } from '../../../../src/core/errors';
import { startInMemory } from '../../../support/memory-editor';

// The listing is: .., sub/, b.txt, case.txt, d.c. Point starts on case.txt.
const files = { 'b.txt': 'b', 'd.c': 'd', 'sub/e.txt': 'e', 'sub/d.c/f': 'f' };
const list = 'C-X d <Enter>';

describe('dired changes no file', () => {
  const table: [keys: string, says: RegExp][] = [
    [`${list} p c n c x one.txt <Enter>`, /one.txt is not a directory, so it cannot take 2 files/],
    [`${list} p c x d.c <Enter> n`, /Canceled/],
    [`${list} p r x <Enter>`, /b.txt is already there/],
    [`${list} p p r x sub/in <Enter>`, /sub cannot go inside itself/],
    [`${list} p p r x b.txt <Enter>`, /b.txt: already exists/],
    [`${list} n r x sub <Enter>`, /sub\/d.c: already exists/],
    [`x ${list} p c x case.txt <Enter>`, /case.txt is open with unsaved changes/],
    [`${list} p d p C-E <Backspace> x`, /No file is flagged/],
    [`${list} p p p d`, /parent directory cannot be flagged/],
    [`${list} A-< d`, /This line lists no file/],
    [`${list} z`, /z does nothing in Dired mode/],
  ];
  for (const [keys, says] of table) {
    it(keys, async () => {
      const { editor, host, press } = await startInMemory('‸a', { files });
      const before = new Map(host.files.contents);
      await press(keys);
      assert.match(editor.echo.message, says);
      assert.deepEqual(host.files.contents, before);
    });
  }
});

describe('dired', () => {
  it('keeps the flags of the files that a stopped run did not reach', async () => {
    const { press, text } = await startInMemory('‸a', { files: { 'b.txt': 'b', 'd.c': 'd', 'sub/d.c': 'old' } });
    await press(`${list} p c n c x sub <Enter> n`);
    assert.deepEqual(
      text()
        .match(/^‸?C.*/gm)
        ?.map((line) => line.split(' ').at(-1)),
      ['d.c'],
    );
  });

  it('shows a name with a line end on one line, and opens it', async () => {
    const { press, text } = await startInMemory('‸a', { files: { 'x\nD y': 'odd' } });
    await press(list);
    assert.match(text(), / x␊D y\n$/);
    await press('n e');
    assert.equal(text(), '‸odd');
  });

  it('asks again before deleting where there is no trash', async () => {
    const { editor, host, press } = await startInMemory('‸a', { files: { f: 'f' } });
    const remove = host.files.delete.bind(host.files);
    host.files.delete = (file, options?: any) =>
      options.useTrash ? Promise.reject(new FileError('EIO', file)) : remove(file, options);
    await press('C-X d <Enter> n d x y');
    assert.match(editor.prompt!.title, /trash is not available. Delete f for good/);
    await press('n');
    assert.equal(host.files.textOf('/project/f'), 'f');
    await press('x y y');
    assert.equal(host.files.textOf('/project/f'), undefined);
  });
});
