import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { SafetyCopies } from '../../../../src/commands/files/auto-save';
import { startInMemory } from '../../../support/memory-editor';

async function start(files: Record<string, string>, variables: Record<string, number> = {}) {
  const session = await startInMemory('‸a\nb', { files });
  const variable = (name: string) => session.editor.variables.named(name)!;
  for (const [name, value] of Object.entries(variables)) session.editor.set(variable(name), value);
  return { ...session, valueOf: (name: string) => session.editor.get(variable(name)) };
}

describe('file variables', () => {
  const vars = (text: string) => ({ 'sub/.epsilon_vars': text });
  // prettier-ignore
  const table: [text: string, expected: Record<string, unknown>, others?: Record<string, string>, use?: number][] = [
    ['/* -*- tab-size: 3; indent-tabs-mode: nil -*- */', { 'tab-size': 3, 'indent-with-tabs': 0 }],
    ['#!/bin/sh\n# -*- fill-column: 50 -*-', { 'margin-right': 50 }],
    ['\n# -*- tab-size: 3 -*-', { 'tab-size': 8 }],
    ['x\n# Local Variables:\n# tab-width: 5\n# End:\n', { 'tab-size': 5 }],
    ['x\n/* vim: set ts=2 et tw=0: */\n', { 'tab-size': 2, 'indent-with-tabs': 0, 'margin-right': 70 }],
    ['# vi:ts=2:ai', { 'tab-size': 2, 'auto-indent': 1 }],
    ['# vi:ts=2', { 'tab-size': 8 }, {}, 3],
    ['-*- tab-size: 3 -*-', { 'tab-size': 8 }, {}, 0],
    ['-*- compile-buffer-cmd: rm; push-cmd: rm; mode: overwrite -*-', { 'compile-buffer-cmd': '', 'push-cmd': 'make', 'over-mode': 0 }],
    ['-*- tab-size: 3 -*-', { 'tab-size': 3, 'margin-right': 60 }, vars('tab-size: 5\nmargin-right: 60')],
    ['', { 'tab-size': 4, 'margin-right': 70 }, vars('Extensions: .c|.t*\ntab-size: 4\nFilenames: make*\nmargin-right: 9')],
    ['', { 'tab-size': 5, 'margin-right': 9 }, vars('tab-size: 5\nBasenames: zzz\ntab-size: 3\nBasenames: f\nmargin-right: 9')],
    ['', { 'tab-size': 3 }, vars('Filenames: */sub/*.txt\ntab-size: 3')],
    ['', { 'tab-size': 3 }, vars('Extensions: .t*\nmode: Perl\n\nModes: Perl|Python\ntab-size: 3')],
    ['-*- Python -*-', { 'comment-column': 7 }, vars('comment-column: 7\nmode: Perl\nModes: Perl\ncomment-column: 9')],
    ['', { 'tab-size': 5, 'margin-right': 9 }, { ...vars('tab-size: 5'), '/home/user/.epsilon/.epsilon_vars': 'tab-size: 3\nmargin-right: 9\nModes: none' }],
    ['', { 'tab-size': 8 }, { '/home/user/.epsilon/.epsilon_vars': 'tab-size: 3' }, 5],
    ['# ex: se sw=3:', { 'tab-size': 8, 'soft-tab-size': 3 }],
    ['# -*- coding: us-ascii; tab-size: 3 -*-', { 'tab-size': 3 }],
    ['', { 'tab-size': 8 }, { '.epsilon_vars': 'tab-size: 4' }],
    ['', { 'tab-size': 4 }, { '.epsilon_vars': 'tab-size: 4' }, 23],
  ];
  for (const [text, expected, others, use = 7] of table) {
    it(`${JSON.stringify([text, others])} with ${use}`, async () => {
      const { editor, press, valueOf } = await start({ 'sub/f.txt': text, ...others }, { 'use-file-variables': use });
      await press('C-X C-F sub/f.txt <Enter>');
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, valueOf(name)])), expected);
      assert.equal(editor.echo.message, '');
    });
  }

  it('choose the encoding, unless the user has', async () => {
    const { editor, host, press, text } = await start({ g: '-*- coding: klingon -*-' });
    for (const name of 'ef')
      host.files.put(`/project/${name}`, Buffer.from('-*- coding: latin-1-unix -*- é', 'latin1'));
    await press('C-X C-F e <Enter>');
    assert.match(text(), /é$/);
    await press('C-U C-X C-F f <Enter> a <Enter>');
    assert.match(text(), /\ufffd$/);
    await press('C-X C-F g <Enter>');
    assert.match(editor.echo.message, /cannot be read as klingon/);
  });

  it('choose the mode, and name a value that is ignored', async () => {
    const { editor, press } = await start({ f: '-*- mode: Python; tab-size: 0 -*-' });
    await press('C-X C-F f <Enter>');
    assert.equal(editor.buffer.mode, 'Python');
    assert.match(editor.echo.message, /ignored: tab-size must be from 1/);
  });
});

describe('readonly-warning', () => {
  for (const [flags, says, text] of [
    [3, true, '‸f'],
    [2, false, '‸f'],
    [1, true, 'x‸f'],
    [0, false, 'x‸f'],
  ] as const) {
    it(`as ${flags}`, async () => {
      const session = await start({ f: 'f' }, { 'readonly-warning': flags });
      session.host.files.readOnly.add('/project/f');
      await session.press('C-X C-F f <Enter>');
      assert.equal(session.editor.echo.message, says ? 'f is a read-only file.' : '');
      await session.press('x');
      assert.equal(session.text(), text);
    });
  }
});

describe('saving', () => {
  it('makes a new backup once the file has been closed and read again', async () => {
    const { editor, host, press } = await start({ 'b.txt': 'b' });
    editor.variables.setDefault(editor.variables.named('want-backups')!, 1);
    await press('C-X C-F b.txt <Enter> 1 C-X C-S C-X C-K C-X C-F b.txt <Enter> 2 C-X C-S 3 C-X C-S');
    assert.equal(host.files.textOf('/project/b.bak'), '1b');
  });

  it('offers to go on when no backup can be made', async () => {
    const { editor, host, press } = await start({ 'case.bak/x': '' }, { 'want-backups': 2 });
    await press('x C-X C-S');
    assert.match(editor.prompt!.title, /No backup.*case\.bak: is a directory/);
    await press('y');
    assert.equal(host.files.textOf('/project/case.txt'), 'xa\nb');
  });

  it("uses default-translation-type, unless the buffer's line ends were chosen", async () => {
    const { host, press } = await start({}, { 'default-translation-type': 1 });
    await press('C-X C-S');
    assert.equal(host.files.textOf('/project/case.txt'), 'a\r\nb');
    await press('A-x set-line-translate <Enter> u C-X C-S');
    assert.equal(host.files.textOf('/project/case.txt'), 'a\nb');
  });

  it('asks before a new file replaces one that has appeared meanwhile', async () => {
    const { editor, host, press } = await start({});
    await press('C-X C-F new <Enter> mine');
    Object.defineProperty(editor.buffer.document, 'isNew', { value: true });
    host.files.put('/project/new', 'theirs');
    await press('C-X C-S n');
    assert.equal(host.files.textOf('/project/new'), 'theirs');
    await press('C-X C-S y');
    assert.equal(host.files.textOf('/project/new'), 'mine');
  });

  it("saves a cell's notebook without asking for a name", async () => {
    const { editor, press } = await start({});
    await press('A-x new-file <Enter> x');
    editor.buffer.document!.saveContainer = async () => true;
    await press('C-X C-S');
    assert.deepEqual([editor.prompt, editor.echo.message], [undefined, 'Notebook written.']);
  });

  it('keeps a safety copy only when asked, and until the file is saved', async () => {
    const { editor, host, press } = await start({}, { 'auto-save-count': 2 });
    const copyAfter = async (keys: string) => {
      await press(keys);
      await editor.state(SafetyCopies).work;
      return host.files.textOf('/project/#case.txt.asv#');
    };
    assert.equal(await copyAfter('xy'), undefined);
    editor.set(editor.variables.named('want-auto-save')!, 1);
    editor.set(editor.variables.named('auto-save-idle-seconds')!, 0);
    assert.equal(await copyAfter('z'), 'xyza\nb');
    assert.equal(await copyAfter('1'), 'xyza\nb');
    assert.equal(await copyAfter('C-X C-S'), undefined);
  });
});

describe("grep's directory", () => {
  const files = { 'x.c': 'top', 'sub/x.c': 'below', 'sub/y': '' };
  const visit = 'C-X C-F /project/sub/y <Enter>';
  const table: [Record<string, number>, string, string][] = [
    [{}, `${visit} A-F-7 o <Enter> *.c <Enter>`, 'below'],
    [{ 'grep-prompt-with-buffer-directory': 0 }, `${visit} A-F-7 o <Enter> *.c <Enter>`, 'top'],
    [{ 'grep-prompt-with-buffer-directory': 2 }, `${visit} A-F-7 o <Enter> C-U 4 <Backspace> *.c <Enter>`, 'top'],
    [{}, `A-F-7 o <Enter> *.c <Enter> ${visit} A-F-7 o <Enter> <Enter>`, 'below'],
    [{ 'grep-default-directory': 1 }, `A-F-7 o <Enter> *.c <Enter> ${visit} A-F-7 o <Enter> <Enter>`, 'top'],
  ];
  for (const [variables, keys, found] of table) {
    it(`${JSON.stringify(variables)} ${keys}`, async () => {
      const { press, text } = await start(files, variables);
      await press(keys);
      assert.match(text(), new RegExp(`x.c:1: ${found}\n$`));
    });
  }
});
