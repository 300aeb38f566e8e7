import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readSource } from '../../../src/eel/sources';
import { einit, startWith } from '../../support/customizing';
import type { MemoryOptions } from '../../support/memory-editor';

/** In Shift-JIS its second byte is that of a backslash. */
const [kanji, kanjiBytes] = ['表', '\x95\x5c'];
const bytesOf = (text: string) => Buffer.from(text.replaceAll(kanji, kanjiBytes).replace(/[^\0-\xff]/g, '?'), 'latin1');
const line = `(set-variable date-format "${kanji}")\n`;

/** As VS Code behaves when files.encoding is shiftjis. Left to itself it guesses, and here guesses wrong. */
const inShiftJis: MemoryOptions = {
  prepare(_editor, { files }) {
    files.encodingSetFor = () => 'shiftjis';
    files.decode = async (bytes, { encoding }) =>
      new TextDecoder(encoding === 'shiftjis' ? 'shift_jis' : 'latin1').decode(bytes);
    files.encode = async (text) => bytesOf(text);
  },
};

describe('a file in the code page of files.encoding', () => {
  it('is read as a command file and as EEL source', async () => {
    const { value, problems, editor } = await startWith(bytesOf(line), '‸', inShiftJis);
    assert.deepEqual([value('date-format'), problems()], [kanji, []]);
    assert.equal((await readSource(editor, einit)).text, line);
  });

  it('gives way to valid UTF-8, and to Windows-1252 if it is not valid', async () => {
    assert.equal((await startWith(line, '‸', inShiftJis)).value('date-format'), kanji);
    assert.equal(
      (await startWith(bytesOf('(set-variable date-format "é")'), '‸', inShiftJis)).value('date-format'),
      'é',
    );
  });

  it('keeps that code page when it is changed, and refuses what that lacks', async () => {
    const { press, host, editor } = await startWith(
      bytesOf(`${line}(set-variable record-customizations 2)\n`),
      '‸',
      inShiftJis,
    );
    const saved = () => new TextDecoder('shift_jis').decode(host.files.contents.get(einit));
    await press(`F-8 push-cmd <Enter> x${kanji} <Enter>`);
    assert.ok(saved().startsWith(line) && saved().includes(`"x${kanji}"`), saved());
    const before = saved();
    await press('F-8 push-cmd <Enter> ж <Enter>');
    assert.match(editor.echo.message, /has no "ж"/);
    assert.equal(saved(), before);
  });
});
