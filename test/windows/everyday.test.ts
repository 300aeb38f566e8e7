// A day's tasks on Windows.
import assert from 'node:assert/strict';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { eventually, extensionId } from '../support/workbench';
import { directory, holds, says, shows, typed, useWindows, workbench } from './support';

describe("a day's tasks on Windows", () => {
  useWindows();

  it('a new file is saved with CRLF', async () => {
    await workbench.open('‸', { files: { 'My Notes/other': '' } });
    await workbench.press(`C-X C-F ${typed('new.txt')} a <Enter> b C-X C-W ${typed('My Notes\\new.txt')}`);
    await holds('My Notes/new.txt', 'a\r\nb');
  });

  it('a file name completes in any case, and after a backslash', async () => {
    await workbench.open('‸', { files: { 'Source Files/More.c': 'found' } });
    await workbench.press('C-X C-F sou <Tab> m <Tab> <Enter>');
    await shows('‸found');
  });

  it('grep searches a tree for a pattern in another case, and goes to the match', async () => {
    await workbench.open('‸', { files: { 'Src/Deep/A.C': 'no\r\na cat\r\n' } });
    await workbench.press(`A-F-7 ${typed('cat$')} ${typed('src\\**.c')}`);
    await shows(/‸src\\Deep\\A.C:2: a cat\n$/i);
    await workbench.press('<Enter>');
    await shows('no\na ‸cat\n');
  });

  it('dired moves a file by a name with a backslash', async () => {
    await workbench.open('‸', { name: 'a.txt', files: { 'b.txt': 'kept', 'Old/other': '' } });
    await workbench.press(`C-X d <Enter> n r x ${typed('old\\c.txt')}`);
    await holds('Old/c.txt', 'kept');
    assert.deepEqual(readdirSync(workbench.directory).sort(), ['Old', 'a.txt']);
  });

  it('a name that Windows forbids is refused, and the text stays', async () => {
    await workbench.open('‸a');
    await workbench.press(`x C-X C-W ${typed('a<b.txt')}`);
    await eventually(async () => assert.ok((await workbench.status()).isError));
    assert.doesNotMatch((await workbench.status()).echo, /Internal error/);
    await shows('x‸a');
  });

  it('the read-only attribute can be set', async () => {
    const file = await workbench.open('‸a');
    await workbench.press(`A-x ${typed('change-file-read-only')}`);
    await eventually(() => assert.equal(statSync(file).mode & 0o222, 0));
  });

  it('cd shows the directory as Windows writes it', async () => {
    await workbench.open('‸');
    await workbench.press(`F-7 ${typed(directory().toLowerCase())}`);
    await says(/Z:\\tmp\\/i);
    await workbench.press(`F-7 ${typed('..')}`);
  });

  it('tags lead to a file in a subdirectory', async () => {
    await workbench.open('‸', { files: { 'lib/a.c': '\r\nint twice(int n)\r\n{\r\n}\r\n' } });
    await workbench.press(`C-X A-. ${typed('lib\\*.c')} C-X . ${typed('twice')}`);
    await shows(/^\n.*‸.*\n\{/);
  });

  it('EEL with CRLF includes a file by a name with a backslash', async () => {
    const eel = '#include "eel.h"\r\n#include "inc\\words.h"\r\ncommand greet() { say(GREETING); }\r\n';
    await workbench.open(`‸${eel}`, { name: 'greet.e', files: { 'Inc/Words.h': '#define GREETING "Guten Tag"\r\n' } });
    await workbench.press(`A-F-3 A-x ${typed('greet')}`);
    await says(/^Guten Tag$/);
  });

  it('a command file in Windows-1252 binds a macro', async () => {
    await workbench.open('‸');
    const lines = '(define-macro "sign" "Grüße")\r\n(bind-to-key "sign" "C-Cs")\r\n\x1a';
    writeFileSync(path.join(workbench.customizationDirectory, 'mine.ecm'), Buffer.from(lines, 'latin1'));
    await workbench.press(`A-x ${typed('load-file')} ${typed('%EPSCUSTDIR%\\MINE.ECM')} C-C s`);
    await shows('Grüße‸');
  });

  it('edit-customizations opens einit.ecm', async () => {
    await workbench.open('‸');
    writeFileSync(path.join(workbench.customizationDirectory, 'einit.ecm'), '; mine\r\n');
    await workbench.press(`A-x ${typed('edit-customizations')}`);
    await shows(/; mine\n/);
  });

  it('the VSIX has what DDE needs', async () => {
    const conversation = workbench.inHost(
      (code, id) => code.extensions.getExtension(id)!.exports.dde_open('nobody', 'system'),
      extensionId,
    );
    assert.equal(await conversation, 0);
  });
});
