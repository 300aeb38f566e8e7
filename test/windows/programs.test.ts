import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../support/workbench';
import { holds, says, shareDirectory, shows, typed, useWindows, workbench } from './support';

const bytes = (text: string) => Buffer.from(text, 'latin1');
/** A filter in JavaScript, as a command line. */
async function nodeFilter(source: string): Promise<string> {
  workbench.write('f.js', `const fs = require('fs'), input = fs.readFileSync(0); fs.writeFileSync(1, ${source});`);
  workbench.write('f.cmd', `@"${await workbench.inHost(() => process.execPath)}" f.js\r\n`);
  return 'f.cmd';
}

describe('programs on Windows', () => {
  useWindows();

  it("a filter's output is read in the console's code page", async () => {
    await workbench.open('§a‸');
    workbench.write('name.txt', bytes('J\x81rgen\r\n'));
    await workbench.press(`A-| ${typed('type name.txt')}`);
    await shows('Jürgen‸');
  });

  it("a filter's input is written in it", async () => {
    await workbench.open('§Jürgen‸');
    await workbench.press(`A-| ${typed(await nodeFilter("input.toString('hex')"))}`);
    await shows('4a817267656e‸');
  });

  it('a filter that loses a character leaves the region', async () => {
    await workbench.open('§Jürgen‸');
    await workbench.press(`A-| ${typed(await nodeFilter('input.toString().toUpperCase()'))}`);
    await says(/cannot be read, so the text is unchanged/);
    await shows('§Jürgen‸');
  });

  it('make finds an error in a directory whose name is not ASCII', async () => {
    await workbench.open('‸', { files: { 'Übung/a.c': 'one\r\ntwo\r\n', 'b.cmd': '@type log\r\n@exit /b 2\r\n' } });
    workbench.write('log', bytes('\x9abung\\a.c(2): error C2065: nicht deklariert\r\n'));
    await workbench.press(`C-U C-X m ${typed('b.cmd')}`);
    await shows('one\n‸two\n');
  });

  it("compile-buffer gives cmd's own commands a name that they can read", async () => {
    await workbench.open('‸a', { name: 'a b.xyz' });
    await workbench.press(`A-F-3 ${typed('copy %f %b.bak')}`);
    await holds('a b.bak', 'a');
  });

  it("dired's ! runs cmd", async () => {
    await workbench.open('‸a');
    await workbench.press(`C-X d <Enter> ! ${typed('copy * twin')}`);
    await holds('twin', 'a');
  });

  it('the process buffer follows CD, and completes in any case', async () => {
    await workbench.open('‸', { files: { 'Übung 1/Main.c': 'one\r\ntwo\r\n' } });
    await workbench.press('C-X C-M');
    await shows(/>‸$/);
    await workbench.press(typed('CD Übung 1'));
    await shows(/\\Übung 1>‸$/);
    await workbench.press('echo <Space> m <Tab> <Backspace>');
    await workbench.press(typed(':2: error: here'));
    await shows(/\nMain.c:2: error: here\n[^]*>‸$/);
    await workbench.press('C-X C-N');
    await shows('one\n‸two\n');
    await workbench.burst('A-x exit-process <Enter>');
    await says(/has ended/);
  });

  it('kill-process ends the shell', async () => {
    await workbench.open('‸');
    await workbench.press('C-X C-M');
    await shows(/>‸$/);
    await workbench.burst('A-x kill-process <Enter>');
    await says(/has ended/);
  });

  it('a command runs in a UNC directory, and its exit code comes back', async (t) => {
    await workbench.open('‸', { files: { 'far/b.cmd': '@echo x>made\r\n@exit 3\r\n' } });
    await workbench.press(`C-X d ${typed(`${shareDirectory(t)}\\far`)}`);
    await shows(/b\.cmd/);
    await workbench.press(`A-> p ! ${typed('b.cmd')}`);
    await says(/exit code 3/);
    await eventually(() => assert.equal(workbench.fileText('far/made'), 'x\r\n'));
  });
});
