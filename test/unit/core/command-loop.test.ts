import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expandFileName } from '../../../src/core/file-names';
import { bindKeys } from '../../../src/core/names/bindings';
import { parseKeys } from '../../../src/core/keys/notation';
import { command, keyTable } from '../../../src/core/names/declarations';
import { parseNumber } from '../../../src/core/prompt/numbers';
import { keysOf } from '../../support/cases';
import { startInMemory } from '../../support/memory-editor';

const inserting = (text: string, keys: string[], table?: string) =>
  command({ name: `insert-${text}`, help: 'Insert.', keys, table, run: ({ buffer }) => buffer.insert(text) });

describe('the machine', () => {
  it('follows prefixes to any depth', async () => {
    const { press, text } = await startInMemory('‸', { declarations: [inserting('deep', ['C-C C-Z a b C-D'])] });
    await press('C-C C-Z a B C-D');
    assert.equal(text(), 'deep‸');
  });

  it("puts a mode's keys first, and merges its prefixes with the root's", async () => {
    const declarations = [
      keyTable({ name: 'mode-tab', help: 'A mode.' }),
      inserting('m', ['C-F', 'C-X q'], 'mode-tab'),
    ];
    const { editor, press, text } = await startInMemory('‸', { declarations });
    editor.buffer.modeKeys = editor.names.table('mode-tab');
    await press('C-F C-X q C-X h');
    assert.equal(text(), '‸mm§');
  });

  it('runs a new definition from the old keys', async () => {
    const { editor, press, text } = await startInMemory('‸');
    editor.names.define('Open_Line', inserting('mine', []));
    await press('C-O');
    assert.equal(text(), 'mine‸');
  });

  it('logs an internal error, stops the macro and keeps the keys working', async () => {
    const failure = new TypeError('broken');
    const declarations = [command({ name: 'break', help: 'Fail.', run: () => Promise.reject(failure) })];
    const { editor, host, text } = await startInMemory('‸', { declarations });
    editor.names.define('macro', { kind: 'macro', keys: parseKeys('a<!break>b', editor.names) });
    editor.keyboard.press(keysOf('A-x macro <Enter> c'));
    await editor.reader.settled();
    assert.deepEqual([host.errors, text()], [[failure], 'ac‸']);
    assert.match(editor.buffers.named('#messages#')!.slice(), /Internal error: broken/);
  });

  it('keeps the keys working while every flush fails', async () => {
    const { editor, host, text } = await startInMemory('‸ab');
    host.display.flush = () => Promise.reject(new TypeError('broken'));
    for (const keys of ['C-F', 'x', 'y']) {
      editor.keyboard.press(keysOf(keys));
      await editor.reader.settled();
    }
    assert.equal(text(), 'axy‸b');
    assert.ok(host.errors.length > 0);
  });

  it('acts in the window that is current when a sequence ends', async () => {
    const { host, press, text } = await startInMemory('‸one', { files: { 'other.txt': 'two' } });
    await press('C-X');
    host.shown = await host.documents.open('/project/other.txt');
    await press('h');
    assert.equal(text(), '‸two§');
  });

  it('ignores the second half of a double click in a list', async () => {
    const { editor, press, text } = await startInMemory('‸keep this');
    await press('A-x forward-word');
    for (const prompt of [editor.prompt!, editor.prompt!]) prompt.pick(0);
    await press('');
    assert.equal(text(), 'keep‸ this');
  });

  it('stops pulling words once the text has changed from elsewhere', async () => {
    const { editor, press, text } = await startInMemory('words\nwo‸');
    await press('F-3');
    editor.buffer.applyOutsideEdit({ from: 0, to: 0, text: 'a new line\n' });
    await press('C-G');
    assert.equal(text(), 'a new line\nwords\nwords‸');
  });

  it('flushes a long macro once', async () => {
    const { host, press, text } = await startInMemory(`‸${'a\n'.repeat(20_000)}`);
    await press('C-X ( - C-A C-N C-X )');
    host.flushes = 0;
    await press('C-U 19999 C-X e');
    assert.equal(text(), `${'-a\n'.repeat(20_000)}‸`);
    assert.ok(host.flushes <= 4, `${host.flushes} flushes`);
  });

  it('stops an endless macro on the abort key, and keeps the keys around it', async () => {
    const { editor, press, text } = await startInMemory('‸a');
    await press('C-X ( C-E C-A C-X )');
    await press('C-U 999999999 C-X e x C-G y');
    assert.equal(text().replace('‸', '').replace('a', ''), 'xy');
    assert.match(editor.buffers.named('#messages#')!.slice(), /Canceled/);
  });

  it('refuses a macro that calls itself for ever', async () => {
    const { editor, press } = await startInMemory();
    const { index } = editor.names.define('again', { kind: 'macro', keys: parseKeys('F-8') });
    bindKeys(editor.names, editor.rootKeys, parseKeys('F-8'), index);
    await press('F-8');
    assert.match(editor.echo.message, /nested over 100 deep/);
  });

  it('holds outside work until a prompt is answered, without holding up its keys', async () => {
    const { editor, press, text } = await startInMemory('‸ab');
    await press('A-x');
    const work = editor.loop.submit(() => editor.buffer.insert('!'));
    await press('end-of-line <Enter>');
    await work;
    assert.equal(text(), 'ab!‸');
  });

  it('exits only once the user has answered about unsaved text', async () => {
    const { host, press } = await startInMemory();
    await press('x C-X C-C <Enter>');
    assert.equal(host.exited, false);
    await press('e');
    assert.equal(host.exited, true);
  });

  it('inserts the date', async () => {
    const { press, text } = await startInMemory();
    await press('A-x insert-date <Enter>');
    assert.match(text(), /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d‸$/);
  });

  it('expands file names', async () => {
    const { editor, host } = await startInMemory();
    host.env.SRC = '/src';
    const names = {
      'a/../b': '/project/b',
      '/project/~/x': '/home/user/x',
      '/project//etc': '/etc',
      '/project/$SRC/a': '/src/a',
      '${@ecustom}/e': '/home/user/.epsilon/e',
      a$NONE: '/project/a$NONE',
      'memfs://host/a/./b': 'memfs://host/a/b',
    };
    for (const [typed, file] of Object.entries(names)) assert.equal(expandFileName(editor, typed), file);
  });

  it('reads numbers in every base', () => {
    for (const typed of ['30', '0x1E', '0o36', '0b11110', "'a' - 67", '(1 + 2) * 10', '61/2'])
      assert.equal(parseNumber(typed), 30);
    for (const typed of ['', '3 4', '1/0', '(1', '1e3']) assert.throws(() => parseNumber(typed), /"/);
  });
});
