import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { keysOf } from '../../../support/cases';
import { startInMemory } from '../../../support/memory-editor';

describe('the variables of searching and yanking', () => {
  const rows = [
    ['case-fold', 0, '‸A a', 'C-S a <Enter>', 'A a‸'],
    ['case-fold', 0, '‸b\nB\na\n', 'A-x sort-buffer <Enter> <Enter>', '‸B\na\nb\n'],
    ['search-wraps', 0, 'a ‸a', 'C-S a C-S C-S <Enter>', 'a a‸'],
    ['search-in-region', 1, 'a §a b‸ a', 'C-S a C-S <Enter>', 'a a‸ b a'],
    ['replace-in-region', 0, '§a‸ a', 'A-& a <Enter> b <Enter>', 'a b‸'],
    ['replace-by-case', 0, '‸Foo', 'A-& foo <Enter> bar <Enter>', 'bar‸'],
    ['regex-shortest', 1, '‸aaa', 'A-C-S a+ <Enter>', 'a‸aa'],
    ['regex-first-end', 1, '‸abc', 'A-C-S abc|b <Enter>', 'ab‸c'],
    ['word-pattern', '[a-z-]*', '‸_one-two_three', 'A-f A-f A-b A-b A-d', '_‸_three'],
    ['yank-rectangle-to-corner', 2, '§ab\nc‸d\nef', 'A-x copy-rectangle <Enter> A-< C-F C-Y', 'a‸ab\nccd\nef'],
    ['yank-rectangle-to-corner', 3, '§ab\nc‸d\nef', 'A-x copy-rectangle <Enter> A-< C-F C-Y', 'aab\nccd\ne‸f'],
  ] as const;
  for (const [name, value, before, keys, after] of rows) {
    it(`${name} set to ${value}: ${keys}`, async () => {
      const { editor, press, text } = await startInMemory(before);
      editor.set(editor.names.intern(name).definition as any, value);
      await press(keys);
      assert.equal(text(), after);
    });
  }

  it('a bad word-pattern is named', async () => {
    const { editor, press } = await startInMemory('‸a');
    editor.set(editor.names.intern('word-pattern').definition as any, '[a');
    await press('A-f');
    assert.match(editor.echo.message, /^Bad word-pattern: this \[ has no \]/);
  });
});

describe('a change from outside', () => {
  it('moves the steps of an incremental search with it', async () => {
    const { editor, press, text } = await startInMemory('‸ab ac');
    await press('C-S ac');
    editor.buffer.applyOutsideEdit({ from: 0, to: 0, text: '---' });
    await press('<Backspace> b <Enter>');
    assert.equal(text(), '---ab‸ ac');
  });

  it('moves the match that query-replace asks about, groups and all', async () => {
    const { editor, press, text } = await startInMemory('‸ ab');
    await press('A-* (a)(b) <Enter> #2#1 <Enter>');
    editor.buffer.applyOutsideEdit({ from: 0, to: 0, text: '---' });
    await press('y');
    assert.equal(text(), '--- ba‸');
  });

  it('is not overwritten by a yes to the match that it removed', async () => {
    const { editor, press, text } = await startInMemory('‸one one');
    await press('A-% one <Enter> x <Enter>');
    editor.buffer.applyOutsideEdit({ from: 1, to: 2, text: 'r' });
    await press('y');
    assert.equal(text(), 'ore one‸');
    assert.match(editor.echo.message, /that match was changed/);
  });
});

describe('long searches', () => {
  async function alwaysOverdue() {
    const started = await startInMemory(`x‸${'a'.repeat(600_000)}`);
    Object.defineProperty(started.editor.reader, 'isOverdue', { get: () => true });
    return started;
  }

  for (const keys of ['A-x string-search <Enter> C-T (a+)+b <Enter>', 'A-& C-T (a+)+$ <Enter> b <Enter>']) {
    it(`Ctrl-g stops ${keys}`, async () => {
      const { editor, press } = await alwaysOverdue();
      const failures: string[] = [];
      editor.loop.failed.listen((error: any) => failures.push(error.message));
      await press(`${keys} C-G`);
      assert.deepEqual([failures, editor.buffer.point, editor.buffer.size], [['Canceled.'], 1, 600_001]);
    });
  }

  it('a replacement stops, with nothing replaced, if the text changes while it searches', async () => {
    const { editor } = await alwaysOverdue();
    editor.reader.breathe = async () => editor.buffer.applyOutsideEdit({ from: 0, to: 0, text: '-' });
    editor.keyboard.press(keysOf('A-& C-T a+ <Enter> b <Enter>'));
    await editor.reader.settled();
    assert.match(editor.echo.message, /Stopped, because case.txt was changed/);
    assert.equal(editor.buffer.size, 600_002);
  });
});

it('an incremental search highlights the matches around point, until it ends', async () => {
  const { editor, press } = await startInMemory('ab ‸ab b');
  await press('C-S ab');
  const starts = (style: 'match' | 'currentMatch') => editor.buffer.highlights.get(style)?.map(({ from }) => from);
  assert.deepEqual([starts('match'), starts('currentMatch')], [[0, 3], [3]]);
  await press('<Enter>');
  assert.equal(editor.buffer.highlights.size, 0);
});
