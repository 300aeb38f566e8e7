import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench } from '../../support/workbench';

describe('file names', () => {
  it('give one buffer and one clean tab on a disk that ignores case', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.inHost(async (code) => {
      const disk = { bytes: new TextEncoder().encode('a'), mtime: 1 };
      const refuse = () => {
        throw code.FileSystemError.NoPermissions();
      };
      const provider = code.workspace.registerFileSystemProvider(
        'anycase',
        {
          onDidChangeFile: new code.EventEmitter<any>().event,
          watch: () => new code.Disposable(() => {}),
          stat({ path }) {
            const isFile = path.toLowerCase() === '/src/main.c';
            if (!isFile && !/^\/(src\/?)?$/i.test(path)) throw code.FileSystemError.FileNotFound();
            return { type: isFile ? 1 : 2, ctime: 0, mtime: disk.mtime, size: disk.bytes.length };
          },
          readDirectory: ({ path }) => (path === '/' ? [['Src', 2]] : [['Main.c', 1]]),
          readFile: () => disk.bytes,
          writeFile: (_uri, bytes) => void Object.assign(disk, { bytes, mtime: disk.mtime + 1 }),
          createDirectory: refuse,
          delete: refuse,
          rename: refuse,
        },
        { isCaseSensitive: false },
      );
      Object.assign(globalThis, { anyCase: { disk, provider } });
      await code.window.showTextDocument(code.Uri.parse('anycase:/Src/Main.c'), { preview: false });
    });
    const state = () =>
      workbench.inHost((code) => ({
        text: new TextDecoder().decode((globalThis as any).anyCase.disk.bytes),
        tabs: code.window.tabGroups.activeTabGroup.tabs.map(({ label, isDirty }) => label + (isDirty ? '*' : '')),
      }));
    try {
      await workbench.press('C-X C-F anycase:/src/main.c <Enter> x C-X C-S');
      await eventually(async () => assert.deepEqual(await state(), { text: 'xa', tabs: ['case.txt', 'Main.c'] }));
      await workbench.press('y C-X C-W MAIN.C <Enter>');
      await eventually(async () => assert.deepEqual(await state(), { text: 'xya', tabs: ['case.txt', 'Main.c'] }));
      await eventually(async () => assert.match((await workbench.status()).echo, /Src\/Main\.c written/));
    } finally {
      await workbench.reset();
      await workbench.inHost(() => (globalThis as any).anyCase.provider.dispose());
    }
  });

  it('lead to text in the encoding that the file names', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    workbench.write('old.txt', Buffer.from('-*- coding: iso-8859-1 -*- é\r\n', 'latin1'));
    await workbench.press('C-X C-F old.txt <Enter> x C-X C-S');
    await eventually(async () => assert.equal(await workbench.text(), 'x‸-*- coding: iso-8859-1 -*- é\n'));
    await eventually(async () => assert.match((await workbench.status()).modes, /DOS/));
    assert.equal(readFileSync(`${workbench.directory}/old.txt`, 'latin1'), 'x-*- coding: iso-8859-1 -*- é\r\n');
  });
});
