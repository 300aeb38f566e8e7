import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BookmarkList } from '../../../../src/commands/bookmarks/bookmark-list';
import { startInMemory } from '../../../support/memory-editor';

/** As release 1 writes it. Every later release must read it. */
const firstFormat = {
  version: 1,
  ring: [{ file: '/project/case.txt', line: 0, offset: 1 }],
  named: { a: { file: '/project/case.txt', line: 1, offset: 2 } },
};

const restored = (marked: string, stored: unknown) =>
  startInMemory(marked, { prepare: (editor) => editor.state(BookmarkList).restore(stored) });

describe('stored bookmarks', () => {
  it('are those in files, as lines and offsets', async () => {
    const { press, editor } = await startInMemory('o‸ne\ntwo');
    await press('A-/ C-N C-F C-X / a C-X b new <Enter> A-/ C-X / b');
    assert.deepEqual(editor.state(BookmarkList).store(), firstFormat);
  });

  it('come back, and follow edits made before they are used', async () => {
    const { press, text } = await restored('‸one\ntwo', firstFormat);
    await press('<Enter> C-X j a x A-j');
    assert.equal(text(), '\no‸ne\ntwxo');
  });

  it('stay inside a file that has shrunk', async () => {
    const { press, text } = await restored('‸one\nt\nmore', firstFormat);
    await press('C-X j a');
    assert.equal(text(), 'one\nt‸\nmore');
  });

  it('say so if their file is gone', async () => {
    const { press, editor } = await restored('‸', {
      version: 1,
      ring: [{ file: '/project/gone', line: 0, offset: 0 }],
    });
    await press('A-j');
    assert.match(editor.echo.message, /gone: no such file/);
  });

  it('are passed over if damaged or of an unknown version', async () => {
    for (const stored of [
      null,
      'x',
      { ...firstFormat, version: 2 },
      { version: 1, ring: [null, { file: 1 }], named: { a: 3 } },
    ]) {
      const { editor } = await restored('‸', stored);
      assert.deepEqual(editor.state(BookmarkList).store(), { version: 1, ring: [], named: {} });
    }
  });
});
