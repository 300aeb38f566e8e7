import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ProgramText } from '../../../src/node/code-page';
import { forBatch } from '../../../src/node/server/shims';
import { windowsShell } from '../../../src/node/windows-shell';

const bytes = (text: string) => Buffer.from(text, 'latin1');

/** Checks that the text is the same wherever the pipe cuts the output. */
function assertReads(programText: ProgramText, output: Buffer, expected: string) {
  for (let cut = 0; cut <= output.length; cut++) {
    const reader = programText.reader();
    const pieces = [reader.write(output.subarray(0, cut)), reader.write(output.subarray(cut)), reader.end()];
    assert.equal(pieces.join(''), expected, `cut at ${cut}`);
  }
}

// The bytes are those of the published tables of each code page.
describe("a Windows program's text", () => {
  it("is read in the console's code page, or as UTF-8 on a line that is that", () => {
    const output = Buffer.concat([bytes('J\x81rgen\r\n'), Buffer.from('Jürgen €\n'), bytes('gro\xe1')]);
    assertReads(new ProgramText('cp850', false), output, 'Jürgen\r\nJürgen €\ngroß');
    assertReads(new ProgramText('cp866', false), bytes('\xae\xa4\xa8\xad \xa4\xa2\xa0\n'), 'один два\n');
    assertReads(new ProgramText('cp932', false), bytes('\x95\x5c\x8e\xa6\r\n'), '表示\r\n');
  });

  it('is written in the code page, and comes back in it though it looks like UTF-8', () => {
    const text = new ProgramText('cp437', false);
    assert.deepEqual(text.encode('├╝\n'), bytes('\xc3\xbc\n'));
    assertReads(text, bytes('a\xc3\xbc\n'), 'a├╝\n');
  });

  it('is written as UTF-8 if the code page lacks a character', () => {
    const text = new ProgramText('cp437', false);
    assert.deepEqual(text.encode('ü😀'), Buffer.from('ü😀'));
    assertReads(text, Buffer.from('ü😀'), 'ü😀');
    assert.match(text.reader().write(bytes('\xc3\n')), /\ufffd/);
  });

  it('shows the loss when a filter took the code page for UTF-8', () => {
    const text = new ProgramText('cp437', false);
    const answer = Buffer.from(text.encode('Jürgen\n').toString('utf8'));
    assert.equal(text.reader().write(answer), 'J\ufffdrgen\n');
  });

  it('follows chcp in a shell', () => {
    const text = new ProgramText('cp437', true);
    const reader = text.reader();
    assert.deepEqual(text.encode('cd Übung\n'), bytes('cd \x9abung\n'));
    text.encode('CHCP 1252\n');
    assert.deepEqual(text.encode('cd Übung\n'), bytes('cd \xdcbung\n'));
    assert.equal(reader.write(bytes('\xdcbung>')), 'Übung>');
  });
});

describe("Windows' shells", () => {
  const env = { ComSpec: 'C:\\Windows\\cmd.exe', EPSCOMSPEC: 'C:\\Program Files\\PowerShell\\7\\pwsh.exe' };

  it('are cmd for a command line, and the one of EPSCOMSPEC for a process buffer', () => {
    assert.equal(windowsShell({ command: 'nmake', directory: 'C:\\p' }, env).words[0], env.ComSpec);
    assert.deepEqual(windowsShell({ directory: '\\\\host\\share' }, env), {
      words: [env.EPSCOMSPEC, '-NoLogo'],
      directory: '\\\\host\\share',
    });
  });

  it('never start cmd in a UNC directory, nor let it read that name as a command', () => {
    const { words, directory } = windowsShell({ command: 'nmake', directory: '\\\\host\\a&b' }, env);
    assert.match(directory, /^C:/);
    assert.doesNotMatch(words.join(' '), /a&b/);
  });
});

it("a batch file names the user's folders by variables", () => {
  const env = { USERPROFILE: 'C:\\Users\\Jürgen', APPDATA: 'C:\\Users\\Jürgen\\AppData\\Roaming' };
  assert.equal(forBatch('c:\\users\\jürgen\\.vscode\\100%.js', env), '%USERPROFILE%\\.vscode\\100%%.js');
  assert.equal(forBatch('c:\\Users\\Jürgen\\AppData\\Roaming\\Code', env), '%APPDATA%\\Code');
  assert.equal(forBatch('C:\\Users\\Jürgen2\\a', env), 'C:\\Users\\Jürgen2\\a');
});
