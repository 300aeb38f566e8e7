import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../support/workbench';
import { directory, holds, shareDirectory, shows, typed, useWindows, workbench } from './support';

const tabs = () =>
  workbench.inHost((code) =>
    code.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label, isDirty }) => label + (isDirty ? '*' : ''))),
  );
const setting = (name: string, value: string) => `C-U 1 F-8 ${typed(name)} ${typed(value)}`;

describe('file names on Windows', () => {
  useWindows();

  it('Main.c and main.c are one buffer', async () => {
    await workbench.open('‸a\r\n', { name: 'Main.c' });
    await workbench.press(`C-X C-F ${typed('main.c')} x C-X C-S`);
    await holds('Main.c', 'xa\r\n');
    await eventually(async () => assert.deepEqual(await tabs(), ['Main.c']));
    await workbench.press('C-X C-B');
    await shows(/Main\.c/);
    assert.equal((await workbench.text()).split('\n').filter((line) => /main\.c/i.test(line)).length, 1);
  });

  it('a prompt offers the directory with backslashes', async () => {
    await workbench.open('‸');
    await workbench.press('C-X C-F');
    const box = workbench.page.locator('.quick-input-box input');
    await eventually(async () => assert.equal(await box.inputValue(), `${directory()}\\`));
  });

  it('dired names its directory with backslashes', async () => {
    await workbench.open('‸');
    await workbench.press('C-X d <Enter>');
    await eventually(async () => assert.ok((await workbench.text()).includes(directory()), await workbench.text()));
  });

  for (const [form, name] of [
    ['z:f.c', () => 'z:f.c'],
    ['\\dir\\f.c', () => `${directory().slice(2)}\\f.c`],
    ['%VAR%', () => `%USERPROFILE%\\..\\workspace\\${directory().split('\\').at(-1)}\\f.c`],
  ] as const)
    it(`${form} is read as Windows reads it`, async () => {
      await workbench.open('‸', { files: { 'f.c': 'found' } });
      await workbench.press(`C-X C-F ${typed(name())} x C-X C-S`);
      await holds('f.c', 'xfound');
    });

  // VS Code's server drops the host from a document's UNC name, so only what needs no document can be tried.
  it('\\\\server\\share\\f.c is read as Windows reads it', async (t) => {
    await workbench.open('‸', { files: { 'f.c': 'found' } });
    await workbench.press(`C-X i ${typed(`${shareDirectory(t)}\\f.c`)}`);
    await shows('‸found');
  });

  it('backup-name may have a drive and backslashes', async (t) => {
    await workbench.open('‸old', { files: { 'bak/other': '' } });
    t.after(() => workbench.press(`C-G ${setting('want-backups', '0')} ${setting('backup-name', '%p%b.bak')}`));
    await workbench.press(`${setting('want-backups', '2')} ${setting('backup-name', `${directory()}\\bak\\%b%e`)}`);
    await workbench.press('x C-X C-S');
    await holds('case.txt', 'xold');
    await holds('bak/case.txt', 'old');
  });

  it('a kill reaches the clipboard with carriage returns, and is yanked without', async () => {
    await workbench.open('§one\r\ntwo‸');
    await workbench.press('C-W');
    await eventually(async () =>
      assert.equal(await workbench.inHost((code) => code.env.clipboard.readText()), 'one\r\ntwo'),
    );
    await workbench.press('C-Y C-X C-S');
    await holds('case.txt', 'one\r\ntwo');
  });
});
