import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { sortedInSlices } from '../../../src/commands/editing/sorting';
import { Cursor } from '../../../src/core/text/cursor';
import { createApi } from '../../../src/api/api';
import { finish } from '../../../src/regex';
import { keysOf } from '../../support/cases';
import { startInMemory } from '../../support/memory-editor';

const lines = Array.from({ length: 1000 }, (_, line) => `w${(line * 7) % 500}\tx  y`);
const text = `${lines.join('\n')}\nzz`;
const words = (text: string) => text.match(/\S+/g);

/** Every chance to pause is taken, and the abort key arrives at the first at which `isTime`. */
async function runAndStop(
  before: string,
  keys: string,
  isTime: (edited: boolean) => boolean = () => true,
  content = text,
) {
  const started = await startInMemory(`‸${content}`);
  const { editor, press } = started;
  await press(before);
  const { buffer, reader } = editor;
  const { version, point } = buffer;
  const breathe = reader.breathe.bind(reader);
  Object.defineProperty(reader, 'isOverdue', { get: () => isTime(buffer.version !== version), configurable: true });
  reader.breathe = () => {
    editor.keyboard.press(keysOf('C-G'));
    return breathe();
  };
  await press(keys);
  Object.defineProperty(reader, 'isOverdue', { get: () => false });
  assert.equal(editor.echo.message, 'Canceled.');
  return { ...started, buffer, point };
}

const all = 'C-@ A->';
const rectangle = 'C-X # A->';

describe('Ctrl-g', () => {
  const untouched = [
    ['', 'A-x sort-buffer <Enter> <Enter>'],
    [all, 'A-x reverse-sort-region <Enter>'],
    ['', 'A-x keep-duplicate-lines <Enter>'],
    ['', 'A-q'],
    [all, 'A-x fill-region <Enter>'],
    ['', 'C-C >'],
    ['', 'C-C C-A'],
    [rectangle, 'C-W'],
    [rectangle, 'A-w'],
    [rectangle, 'A-u'],
    ['', 'C-U 2000 A-f'],
    ['', 'C-U 2000 A-d'],
    ['', 'C-U 2000 A-c'],
    ['A->', 'C-U 2000 A-x backward-delete-word <Enter>'],
    ['', 'A-k'],
    ['A->', 'F-3'],
    ['', 'A-]'],
    ['', 'A-h'],
    ['', 'A-x count-words <Enter>'],
    [`${all} A-w`, 'A-x yank-rectangle <Enter>'],
  ];
  for (const [before, keys] of untouched) {
    it(`stops ${keys} before it changes anything`, async () => {
      const { buffer, point } = await runAndStop(before, keys);
      assert.deepEqual([buffer.slice(), buffer.point], [text, point]);
    });
  }

  const halfway = [
    ['', 'A-q'],
    [rectangle, 'C-W'],
    [rectangle, 'A-x delete-rectangle <Enter>'],
    [rectangle, 'x'],
    [rectangle, '<Enter>'],
    [rectangle, '<Backspace>'],
    [rectangle, 'C-D'],
    [`${rectangle} A-w A-<`, 'C-Y'],
    [rectangle, 'A-u'],
    ['', 'A-x untabify-buffer <Enter>'],
  ];
  for (const [before, keys] of halfway) {
    it(`stops ${keys} halfway, and one undo takes it back`, async () => {
      const { buffer, press } = await runAndStop(before, keys, (edited) => edited);
      assert.notEqual(buffer.slice(), text);
      assert.ok(buffer.slice().endsWith(text.slice(-100)));
      await press('F-9');
      assert.equal(buffer.slice(), text);
    });
  }

  for (const call of ['buffer_sort("out")', 'sort_another(bufname, 0, 1)', 'do_sort_region(0, size(), 0, 0)']) {
    it(`stops ${call}`, async () => {
      const { editor, buffer } = await runAndStop('', `A-x eval <Enter> ${call.replaceAll(' ', '')} <Enter>`);
      assert.deepEqual([buffer.slice(), editor.buffers.named('out')], [text, undefined]);
    });
  }

  for (const [before, keys] of [
    ['', 'A-C-F'],
    ['', 'A-C-K'],
    ['A->', 'A-C-B'],
    ['A->', 'A-)'],
  ]) {
    it(`stops ${keys} inside a long group`, async () => {
      const group = `(${text})`;
      const { buffer, point } = await runAndStop(before, keys, undefined, group);
      assert.deepEqual([buffer.slice(), buffer.point], [group, point]);
    });
  }

  it('does not make a sort wait for a caller of the API, who cannot', async () => {
    const { editor } = await startInMemory(`‸${text}`);
    Object.defineProperty(editor.reader, 'isOverdue', { get: () => true });
    (createApi(editor) as any).buffer_sort('out');
    assert.equal(editor.buffers.named('out')?.slice(), text.split('\n').sort().join('\n'));
  });

  it('stops the compiling of EEL, and nothing is loaded', async () => {
    const source = Array.from({ length: 70_000 }, (_, n) => `int f${n}(int a) { return a * ${n} + size(); }\n`).join(
      '',
    );
    const { editor, press } = await startInMemory(`‸${source}`, { name: 'big.e' });
    await press('A-F-3 C-G');
    assert.deepEqual([editor.echo.message, editor.names.find('f1')], ['Canceled.', undefined]);
  });

  it('leaves every word of a paragraph that is half filled', async () => {
    const { buffer } = await runAndStop('', 'A-q', (edited) => edited);
    assert.deepEqual(words(buffer.slice()), words(text));
  });

  it('leaves all of a rectangle that is half killed in the kill', async () => {
    const { host } = await runAndStop(rectangle, 'C-W', (edited) => edited);
    assert.deepEqual(
      host.clipboardText.split('\n'),
      text.split('\n').map((line) => line.slice(0, 2)),
    );
  });

  it('stops a command at very many cursors, and keeps what it has killed', async () => {
    const { editor, host, press } = await startInMemory(`‸${'ab\n'.repeat(1000)}`);
    editor.buffer.setCursors(Array.from({ length: 1000 }, (_, line) => new Cursor(3 * line)));
    Object.defineProperty(editor.reader, 'isOverdue', { get: () => true, configurable: true });
    await press('A-d C-G');
    const [left, killed] = [words(editor.buffer.slice())!.length, words(host.clipboardText)!.length];
    assert.deepEqual([editor.echo.message, left + killed], ['Canceled.', 1000]);
    Object.defineProperty(editor.reader, 'isOverdue', { get: () => false });
    await press('C-Y');
    assert.equal(editor.buffer.slice(), 'ab\n'.repeat(1000));
  });
});

describe('a long command, during a pause', () => {
  const commands = [
    ['', 'A-x sort-buffer <Enter> <Enter>'],
    ['', 'A-q'],
    ['', 'C-C >'],
    ['', 'C-C C-A'],
    [all, '<Tab>'],
    [all, 'A-x untabify-region <Enter>'],
    [rectangle, 'C-W'],
    ['', 'A-k'],
    ['F-8 comment-begin <Enter> # <Enter> b', 'A-n'],
  ];
  for (const [before, keys] of commands) {
    for (const event of ['changed', 'closed']) {
      it(`${keys} stops if its buffer is ${event}`, async () => {
        const { editor, host, press } = await startInMemory(`‸${text}`);
        await press(before);
        const { buffer, reader } = editor;
        let textAtPause: string | undefined;
        Object.defineProperty(reader, 'isOverdue', { get: () => textAtPause === undefined });
        reader.breathe = async () => {
          if (event === 'closed') await host.documents.close(buffer);
          else buffer.applyOutsideEdit({ from: 0, to: 0, text: 'new\n' });
          textAtPause = buffer.slice();
        };
        await press(keys);
        assert.equal(editor.echo.message, `Stopped, because case.txt was ${event} meanwhile.`);
        assert.equal(buffer.slice(), textAtPause);
      });
    }
  }
});

describe('work in slices', () => {
  it('sorts as one stable sort does', () => {
    const many = Array.from({ length: 10_001 }, (_, line) => `${(line * 7919) % 10}:${line}`);
    for (const order of [1, -1] as const) {
      const expected = many.toSorted((one, other) => order * (Number(one[0]) - Number(other[0])));
      assert.ok(finish(sortedInSlices(many.join('\n'), (line) => line[0], order)) === expected.join('\n'));
    }
  });

  it('changes the case of all of a long region, though it grows', async () => {
    const { editor, press } = await startInMemory(`§${'straße eins\n'.repeat(12_000)}‸end`);
    await press('A-u');
    assert.ok(editor.buffer.slice() === `${'STRASSE EINS\n'.repeat(12_000)}end`);
    assert.equal(editor.buffer.slice(editor.buffer.point), 'end');
  });
});
