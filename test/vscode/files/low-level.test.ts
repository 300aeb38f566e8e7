import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { extensionId, sharedWorkbench } from '../../support/workbench';

test('low-level files work on a local file', async () => {
  const workbench = await sharedWorkbench();
  await workbench.open('‸', { files: { data: 'hello' } });
  const file = `${workbench.directory}/data`;
  const results = await workbench.inHost(
    async (code, [id, file]) => {
      const api = code.extensions.getExtension(id)!.exports;
      const handle = await api.lowopen(file, 1);
      return [
        await api.lowseek(handle, 1, 2),
        await api.lowwrite(handle, Buffer.from('!'), 1),
        await api.lowread(handle, new Uint8Array(1), 1),
        api.errno === api.EBADF,
        await api.lowclose(handle),
        await api.lowaccess(file, api.LOWACC_R | api.LOWACC_W),
      ];
    },
    [extensionId, file],
  );
  assert.deepEqual(results, [6, 1, -1, true, 0, 0]);
  assert.equal(readFileSync(file, 'utf8'), 'hello\0!');
});

test("low-level files work on another extension's file system, and fail safely", async () => {
  const workbench = await sharedWorkbench();
  const results = await workbench.inHost(async (code, id) => {
    const api = code.extensions.getExtension(id)!.exports;
    const files = new Map<string, Uint8Array>();
    const text = () => Buffer.from(files.get('/a')!).toString();
    const { FileSystemError, FileType } = code;
    let room = Infinity;
    const read = ({ path }: { path: string }) => {
      if (!files.has(path)) throw FileSystemError.FileNotFound(path);
      return files.get(path)!;
    };
    const provider: import('vscode').FileSystemProvider = {
      onDidChangeFile: new code.EventEmitter<never>().event,
      watch: () => ({ dispose() {} }),
      stat: (uri) => ({
        ctime: 0,
        mtime: 0,
        ...(uri.path === '/' ? { type: FileType.Directory, size: 0 } : { type: FileType.File, size: read(uri).length }),
      }),
      readDirectory: () => [...files.keys()].map((name) => [name.slice(1), FileType.File]),
      createDirectory() {},
      readFile: read,
      writeFile({ path }, bytes) {
        files.set(path, Uint8Array.from(bytes.subarray(0, room)));
        if (bytes.length > room) throw new Error('ENOSPC: the disk is full');
      },
      delete: ({ path }) => void files.delete(path),
      rename(from, to) {
        files.set(to.path, read(from));
        files.delete(from.path);
      },
    };
    const registered = [
      code.workspace.registerFileSystemProvider('lowtest', provider, { isCaseSensitive: true }),
      code.workspace.registerFileSystemProvider('lowlocked', provider, { isCaseSensitive: true, isReadonly: true }),
    ];
    const named = (result: number) =>
      result === -1
        ? (['ENOENT', 'ENOSPC', 'ESTALE', 'EISDIR', 'EACCES'].find((name) => api[name] === api.errno) ?? api.errno)
        : result;
    const save = async (mode: number, contents: string, meanwhile = () => {}) => {
      const handle = await api.lowopen('lowtest:/a', mode);
      await api.lowwrite(handle, Buffer.from(contents), contents.length);
      meanwhile();
      return [named(await api.lowclose(handle)), text()];
    };
    try {
      await code.commands.executeCommand('noop');
      const results = {
        missing: named(await api.lowopen('lowtest:/a', 0)),
        directory: named(await api.lowopen('lowtest:/', 0)),
        created: await save(3, 'hello'),
        changed: await save(1, 'J'),
        locked: named(await api.lowopen('lowlocked:/a', 2)),
        full: await save(3, 'far too long', () => void (room = 6)),
        raced: await save(2, 'x', () => void files.set('/a', Buffer.from('other'))),
        names: [...files.keys()],
      };
      const [handle, bytes] = [await api.lowopen('lowtest:/a', 0), new Uint8Array(9)];
      const count = await api.lowread(handle, bytes, 9);
      await api.lowclose(handle);
      return { ...results, read: Buffer.from(bytes.subarray(0, count)).toString() };
    } finally {
      for (const one of registered) one.dispose();
    }
  }, extensionId);
  assert.deepEqual(results, {
    missing: 'ENOENT',
    directory: 'EISDIR',
    created: [0, 'hello'],
    changed: [0, 'Jello'],
    locked: 'EACCES',
    full: ['ENOSPC', 'Jello'],
    raced: ['ESTALE', 'other'],
    names: ['/a'],
    read: 'other',
  });
});

test('the buffer lists hold the open documents under unique names', async () => {
  const workbench = await sharedWorkbench();
  await workbench.open('‸', { name: 'same.txt', files: { 'sub/same.txt': '' } });
  await workbench.press('C-X C-F sub/same.txt <Enter>');
  const [forward, backward] = await workbench.inHost((code, id) => {
    const api = code.extensions.getExtension(id)!.exports;
    const [forward, backward]: string[][] = [[], []];
    for (let name = api.buffer_list(1); name; name = api.buffer_list(0)) forward.push(name);
    for (let number = api.buf_list(0, 2); number; number = api.buf_list(-1, 1))
      backward.push(api.bufnum_to_name(number));
    return [forward, backward];
  }, extensionId);
  assert.deepEqual(
    forward.filter((name) => name.startsWith('same')),
    ['same.txt', 'same.txt<2>'],
  );
  assert.deepEqual(backward.reverse(), forward);
});
