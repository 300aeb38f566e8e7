// The Windows forms are those of Microsoft's page "File path formats on Windows systems".
import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { modeLine } from '../../../src/commands/display/mode-line';
import { nameFromTemplate } from '../../../src/commands/files/name-templates';
import { fillCommandLine } from '../../../src/commands/programs/command-line';
import { FileError } from '../../../src/core/errors';
import { absoluteName, expandFileName, isSameFile } from '../../../src/core/file-names';
import { shownName } from '../../../src/core/paths';
import { startInMemory } from '../../support/memory-editor';
import { startOnWindows } from '../../support/memory-windows';

const raw = String.raw;

describe('file names on Windows', () => {
  // prettier-ignore
  const given = [
    raw`\\server\share\f.c`, raw`\tmp\f.c`, '/tmp/f.c', 'D:f.c', raw`D:..\f.c`, raw`E:\a\..\f.c`, 'E:/a/f.c', raw`sub\.\f.c`,
    raw`..\..\..\f.c`,
  ];
  it("are read as Node's own path.win32 reads them, alone or after any offered directory", async () => {
    const { editor } = await startOnWindows();
    for (const name of given) {
      const expected = path.win32.resolve(raw`D:\proj`, name);
      assert.equal(shownName(absoluteName(editor, name)), expected);
      assert.equal(shownName(expandFileName(editor, name)), expected);
      assert.equal(shownName(expandFileName(editor, `D:\\proj\\${name}`)), expected);
      if (!/^(sub|\.)/.test(name)) assert.equal(shownName(expandFileName(editor, `D:\\other\\${name}`)), expected);
    }
  });

  it('may hold variables, quotes, ~ and the prefix of a long name', async () => {
    const { editor, host } = await startOnWindows();
    Object.assign(host.env, { TEMP: 'c:\\temp\\', 'ProgramFiles(x86)': raw`C:\Program Files (x86)` });
    for (const [typed, expected] of [
      ['c:f.c', 'C:/f.c'],
      [raw`%TEMP%\f.c`, 'C:/temp/f.c'],
      [raw`%ProgramFiles(x86)%\f.c`, 'C:/Program Files (x86)/f.c'],
      ['%NONE%.c', 'D:/proj/%NONE%.c'],
      [raw`"C:\a b\f.c"`, 'C:/a b/f.c'],
      [raw`~\f.c`, 'C:/Users/me/f.c'],
      [raw`\\?\C:\f.c`, 'C:/f.c'],
      [raw`\\?\UNC\server\share\f.c`, '//server/share/f.c'],
      ['makefile. ', 'D:/proj/makefile'],
      ['*.', 'D:/proj/*.'],
    ])
      assert.equal(expandFileName(editor, `D:\\proj\\${typed}`), expected);
    assert.equal(absoluteName(editor, raw`\f.c`, '//server/share/sub'), '//server/share/f.c');
  });

  it('give one buffer however they are spelled, under the name that the disk has', async () => {
    const { editor, host, press } = await startOnWindows({ 'D:/proj/Src/Main.c': 'a' });
    await press('C-X C-F d:src\\main.c <Enter> x C-X C-F d:/PROJ/SRC/MAIN.C <Enter> y C-X C-W MAIN.c <Enter>');
    assert.deepEqual(
      editor.buffers.all().flatMap(({ file }) => (file?.startsWith('D:') ? [file] : [])),
      ['D:/proj/Src/Main.c'],
    );
    assert.equal(host.files.textOf('D:/proj/Src/Main.c'), 'xya');
    assert.equal(editor.echo.message, raw`Src\Main.c written.`);
  });

  it('are shown with backslashes in prompts, listings and messages', async () => {
    const { editor, press, text } = await startOnWindows({ 'D:/proj/Src/Main.c': 'a' });
    await press('C-X C-F d:\\proj\\Src\\Main.c <Enter> C-X C-F');
    assert.equal(editor.prompt?.buffer?.slice(), 'D:\\proj\\Src\\');
    await press('d:\\proj\\S <Tab>');
    assert.match(editor.prompt!.buffer!.slice(), /\\proj\\Src\\$/);
    await press('C-G C-X d .. <Enter>');
    assert.match(text(), /^Directory of D:\\proj\n.* Src\\\n/s);
    await press('C-X b Main.c <Enter>');
    assert.match(modeLine(editor), / Unix\]/);
    await press('C-X C-B');
    assert.match(text(), /Src\\Main\.c/);
    assert.equal(
      new FileError('ENOENT', '//server/share/f').message,
      raw`\\server\share\f: no such file or directory.`,
    );
  });

  it('are read in templates too', async () => {
    const { editor, host } = await startOnWindows();
    host.env.TEMP = raw`C:\temp`;
    for (const [template, expected] of [
      [raw`c:\bak\%b%e`, 'C:/bak/a.c'],
      [raw`\bak\%b%e`, 'D:/bak/a.c'],
      [raw`%TEMP%\%b%e`, 'C:/temp/a.c'],
      [raw`%p\bak\%b%e`, 'D:/proj/bak/a.c'],
    ])
      assert.equal(nameFromTemplate(editor, template, 'D:/proj/a.c'), expected);
  });
});

describe('file names elsewhere', () => {
  it('ignore case on a Mac, and not on Linux', async () => {
    const { editor, host } = await startInMemory();
    assert.ok(!isSameFile(editor, '/p/Main.c', '/p/main.c'));
    Object.assign(host.environment, { platform: 'mac' });
    assert.ok(isSameFile(editor, '/p/Main.c', '/p/main.c'));
    assert.ok(isSameFile(editor, '/p/\u00e9.c', '/p/e\u0301.c'));
    assert.equal(editor.buffers.withFile('/Project/CASE.txt'), editor.buffer);
  });

  it('leave alone what only Windows reads, and what the offered directory holds', async () => {
    const { editor, host } = await startInMemory();
    Object.assign(host.env, { id: 'x', TMPDIR: '/tmp/' });
    assert.equal(expandFileName(editor, raw`c:a\%id%.`), raw`/project/c:a\%id%.`);
    assert.equal(expandFileName(editor, '/routes/$id/$id.c', '/routes/$id'), '/routes/$id/x.c');
    assert.equal(expandFileName(editor, '/project/$TMPDIR/a'), '/tmp/a');
    assert.equal(expandFileName(editor, '//etc/hosts'), '/etc/hosts');
    assert.equal(absoluteName(editor, '~/$id'), '/home/user/$id');
  });

  it('come from templates with ~, variables, %c, %x and %h', async () => {
    const { editor, host } = await startInMemory();
    host.env.BAK = '/bak';
    for (const [template, file, expected] of [
      ['~/bak/%b%e', '/p/a.c', '/home/user/bak/a.c'],
      ['$BAK/%b%e', '/p/$BAK.c', '/bak/$BAK.c'],
      ['%c%b.bak', '/p/a.c', '/home/user/.epsilon/a.bak'],
      ['%x%b.bak', '/p/a.c', '/home/user/.epsilon/a.bak'],
      ['%p%h%b.bak', '/p/a.c', '/p/a.bak'],
      ['/bak/%h/%b%%', 'ftp://host/a.c', '/bak/host/a%'],
      ['%b', '/p/~.c', '/p/~'],
    ])
      assert.equal(nameFromTemplate(editor, template, file), expected);
  });

  it('reach a command line from the same codes, which leave the variables of cmd alone', () => {
    assert.equal(fillCommandLine('%clint %h%r', '/p/a.c', '/p', 'unix', '/my own'), "'/my own/'lint a.c");
    assert.equal(fillCommandLine('%clint %cd% %r', 'C:/p/a.c', 'C:/p', 'windows', 'C:/e'), raw`C:\e\lint %cd% a.c`);
  });

  it('complete the names of variables, among them those of subst_vars', async () => {
    const files = { '/home/user/.epsilon/subst_vars': '@todo=/project/b.txt\r\n', 'b.txt': 'b' };
    const { editor, host, press, text } = await startInMemory('‸', { files });
    host.env.HOME = '/home/user';
    await press('C-X C-F C-A C-K $HO <Space>');
    assert.equal(editor.prompt?.buffer?.slice(), '$HOME');
    await press('C-G C-X C-F $@t <Space> <Enter>');
    assert.equal(text(), '‸b');
  });

  it('search each directory of a variable that lists several', async () => {
    const { host, press, text } = await startInMemory('‸', { files: { 'i/s1.h': '', '/j/s2.h': '', 'i/t.h': '' } });
    host.env.INC = '/project/i:/j';
    await press('C-X C-F $INC/s*.h <Enter>');
    assert.deepEqual(
      text()
        .match(/\S+\.h$/gm)
        ?.slice(1),
      ['/j/s2.h', 'i/s1.h'],
    );
  });
});
