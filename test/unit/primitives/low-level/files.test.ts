import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, test, type TestContext } from 'node:test';
import { FileError } from '../../../../src/core/errors';
import { localFiles } from '../../../../src/core/host/files';
import { createLocalFiles } from '../../../../src/node/local-files';
import { errno, errnoDeclarations, errorNumber } from '../../../../src/primitives/low-level/errno';
import { closeAllHandles } from '../../../../src/primitives/low-level/files';
import { replaceFile } from '../../../../src/primitives/low-level/replace-file';
import { largestWholeFile, WholeFiles, writeBackDelayMs } from '../../../../src/primitives/low-level/whole-files';
import { startInMemory } from '../../../support/memory-editor';

const errorNames = new Map(errnoDeclarations.map((one) => [one.kind === 'constant' && one.value, one.name]));

async function start(files: Record<string, string> = {}) {
  const { editor, host } = await startInMemory('‸', { files });
  /** A result, or the name that `errno` has for a failure. */
  const call = async (name: string, ...args: unknown[]): Promise<any> => {
    const result = await editor.call(name, ...args);
    return result === -1 ? errorNames.get(editor.get(errno)) : result;
  };
  const write = (handle: number, text: string) => call('lowwrite', handle, Buffer.from(text), text.length);
  const names = () => [...host.files.contents.keys()].map((file) => path.basename(file)).sort();
  return { editor, host, call, write, names };
}

function scratch(t: TestContext) {
  const directory = fs.mkdtempSync(path.join(tmpdir(), 'epsilon-low-'));
  t.after(() => fs.rmSync(directory, { recursive: true }));
  return directory.replaceAll('\\', '/');
}

/** The same calls on Node's `fs`. It has no lseek, so positions are kept here. */
class Reference {
  readonly handles = new Map<number, { fd: number; position: number }>();

  constructor(private readonly directory: string) {}

  call(name: string, ...args: any[]) {
    try {
      return (this as any)[name](...args);
    } catch (error: any) {
      return error.code;
    }
  }

  lowopen(name: string, mode: number) {
    const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants;
    const flags = [O_RDONLY, O_WRONLY, O_RDWR, O_RDWR | O_CREAT | O_TRUNC][mode];
    if (flags === undefined) return 'EINVAL';
    const fd = fs.openSync(path.join(this.directory, name), flags);
    // POSIX opens a directory for reading, and fails the first read instead.
    if (fs.fstatSync(fd).isDirectory()) return fs.closeSync(fd) ?? 'EISDIR';
    let handle = 3;
    while (this.handles.has(handle)) handle++;
    this.handles.set(handle, { fd, position: 0 });
    return handle;
  }

  lowread = (handle: number, bytes: Uint8Array, count: number) => this.move(fs.readSync, handle, bytes, count);
  lowwrite = (handle: number, bytes: Uint8Array, count: number) => this.move(fs.writeSync, handle, bytes, count);
  lowaccess = (name: string, mode: number) => fs.accessSync(path.join(this.directory, name), mode) ?? 0;

  lowseek(handle: number, offset: number, mode: number) {
    const open = this.handles.get(handle);
    if (!open) return 'EBADF';
    const position = [0, open.position, fs.fstatSync(open.fd).size][mode] + offset;
    return position >= 0 ? (open.position = position) : 'EINVAL';
  }

  lowclose(handle: number) {
    const open = this.handles.get(handle);
    this.handles.delete(handle);
    return open ? (fs.closeSync(open.fd) ?? 0) : 'EBADF';
  }

  private move(action: any, handle: number, bytes: Uint8Array, count: number) {
    const open = this.handles.get(handle);
    if (!open) return 'EBADF';
    const moved = action(open.fd, bytes, 0, count, open.position);
    open.position += moved;
    return moved;
  }
}

function randomCalls(seed: number): any[][] {
  const below = (limit: number) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  const name = () => ['a', 'a', 'a', 'a', 'b', 'b', 'sub', 'gone/a', 'a/under'][below(9)];
  const handle = () => [3, 3, 3, 4, 4, 5, -1][below(7)];
  const transfer = (call: string) => [
    call,
    handle(),
    Uint8Array.from({ length: 24 }, () => 1 + below(255)),
    1 + below(24),
  ];
  const kinds = [
    () => ['lowopen', name(), below(5)],
    () => transfer('lowread'),
    () => transfer('lowwrite'),
    () => transfer('lowwrite'),
    () => ['lowseek', handle(), below(80) - 25, below(4)],
    () => (below(2) ? ['lowclose', handle()] : ['lowaccess', name(), below(8)]),
  ];
  const opens = [0, 1].map(() => ['lowopen', 'a', below(4)]);
  const closes = Array.from({ length: 10 }, (_, index) => ['lowclose', 3 + index]);
  return [...opens, ...Array.from({ length: 16 }, () => kinds[below(kinds.length)]()), ...closes];
}

// Windows gives other error codes, so its `fs` is no reference for POSIX.
describe("low-level files agree with Node's fs", { skip: process.platform === 'win32' }, () => {
  for (const [backEnd, sequences] of [
    ['whole files', 2000],
    ['local files', 150],
  ] as const) {
    test(`${backEnd}: ${sequences} random sequences`, async (t) => {
      const { editor, host, call } = await start({ 'sub/x': '' });
      const [theirs, ours] = [scratch(t), scratch(t)];
      const isLocal = backEnd === 'local files';
      if (isLocal)
        editor.services.provide(
          localFiles,
          createLocalFiles((file) => file),
        );
      if (isLocal) editor.directory = ours;
      const onDisk = (file: string) => (fs.existsSync(file) ? fs.readFileSync(file) : undefined);
      for (const directory of [theirs, ours]) fs.mkdirSync(`${directory}/sub`);
      const reference = new Reference(theirs);
      const outcomes = new Set<string>();
      for (let seed = 1; seed <= sequences; seed++) {
        for (const directory of isLocal ? [theirs, ours] : [theirs]) {
          fs.rmSync(`${directory}/a`, { force: true });
          fs.rmSync(`${directory}/b`, { force: true });
          fs.writeFileSync(`${directory}/a`, 'first contents');
        }
        host.files.put('/project/a', 'first contents');
        host.files.contents.delete('/project/b');
        for (const [name, ...args] of randomCalls(seed)) {
          const copies = args.map((arg) => (arg instanceof Uint8Array ? arg.slice() : arg));
          const expected = reference.call(name, ...copies);
          assert.deepEqual([seed, name, await call(name, ...args), args], [seed, name, expected, copies]);
          if (typeof expected === 'string') outcomes.add(expected);
        }
        for (const name of ['a', 'b']) {
          const stored = isLocal ? onDisk(`${ours}/${name}`) : host.files.contents.get(`/project/${name}`);
          assert.deepEqual([seed, stored && Buffer.from(stored)], [seed, onDisk(`${theirs}/${name}`)]);
        }
      }
      assert.deepEqual([...outcomes].sort(), ['EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOENT', 'ENOTDIR']);
    });
  }
});

describe('low-level files on a whole-file back end', () => {
  test('bad arguments and read-only files are refused', async () => {
    const { host, call } = await start({ a: 'old' });
    host.files.readOnly.add('/project/a');
    for (const mode of [1, 2, 3]) assert.equal(await call('lowopen', 'a', mode), 'EACCES');
    assert.equal(await call('lowaccess', 'a', 2), 'EACCES');
    assert.equal(await call('lowaccess', 'a', 8), 'EINVAL');
    assert.equal(await call('lowopen', '', 0), 'ENOENT');
    assert.equal(await call('lowopen', 'a/', 0), 'ENOTDIR');
    const handle = await call('lowopen', 'a', 0);
    for (const count of [-1, 5, 0.5]) assert.equal(await call('lowread', handle, new Uint8Array(4), count), 'EINVAL');
    assert.equal(await call('lowread', handle, new Uint8Array(4), 0), 0);
    assert.equal(host.files.textOf('/project/a'), 'old');
  });

  for (const mode of [2, 3]) {
    test(`a disk that fills up half way leaves the old contents, in mode ${mode}`, async () => {
      const { host, call, write, names } = await start({ a: 'old' });
      const handle = await call('lowopen', 'a', mode);
      await write(handle, 'new text');
      host.files.write = async (file, bytes) => {
        host.files.put(file, bytes.slice(0, 2));
        throw new FileError('ENOSPC', file);
      };
      assert.equal(await call('lowclose', handle), 'ENOSPC');
      assert.equal(host.files.textOf('/project/a'), 'old');
      assert.deepEqual(names(), ['a', 'case.txt']);
      assert.equal(await call('lowclose', handle), 'EBADF');
    });
  }

  test('without rename the file is written in place, and put back if that fails', async () => {
    const { host, call, write, names } = await start({ a: 'old' });
    host.files.rename = (file) => Promise.reject(new FileError('ENOTSUP', file));
    const save = async (text: string) => {
      const handle = await call('lowopen', 'a', 3);
      await write(handle, text);
      return call('lowclose', handle);
    };
    assert.equal(await save('new'), 0);
    host.files.write = async (file, bytes) => {
      const fails = file === '/project/a' && bytes.length > 3;
      host.files.put(file, fails ? bytes.slice(0, 2) : bytes);
      if (fails) throw new FileError('EDQUOT', file);
    };
    assert.equal(await save('far too long'), 'EDQUOT');
    assert.equal(host.files.textOf('/project/a'), 'new');
    assert.deepEqual(names(), ['a', 'case.txt']);
  });

  test("someone else's change of the same size and date is not overwritten", async () => {
    const { host, call, write } = await start({ a: 'old' });
    const handle = await call('lowopen', 'a', 2);
    await write(handle, 'our');
    host.files.put('/project/a', 'new');
    assert.equal(await call('lowclose', handle), 'ESTALE');
    assert.equal(host.files.textOf('/project/a'), 'new');
  });

  test('a handle left open is written back after a pause, and when the extension stops', async (t) => {
    const { editor, host, call, write } = await start({ a: 'old' });
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const handle = await call('lowopen', 'a', 1);
    await write(handle, 'n');
    assert.equal(host.files.textOf('/project/a'), 'old');
    t.mock.timers.tick(writeBackDelayMs);
    await write(handle, 'e');
    assert.equal(host.files.textOf('/project/a'), 'nld');
    await closeAllHandles(editor);
    assert.equal(host.files.textOf('/project/a'), 'ned');
  });

  test('a write-back that fails unasked is shown, and fails the next write', async () => {
    const { editor, host, call, write } = await start({ a: 'old' });
    const handle = await call('lowopen', 'a', 1);
    await write(handle, 'n');
    host.files.readOnly.add('/project/a');
    await editor.state(WholeFiles).flush();
    assert.match(editor.echo.message, /not saved.*read-only/);
    assert.equal(await write(handle, 'e'), 'EACCES');
    host.files.readOnly.clear();
    assert.equal(await call('lowclose', handle), 0);
    assert.equal(host.files.textOf('/project/a'), 'nld');
  });

  test('the size limit is refused by name', async () => {
    const { editor, host, call, write } = await start({ a: 'old' });
    const handle = await call('lowopen', 'a', 2);
    await call('lowseek', handle, largestWholeFile, 0);
    assert.equal(await write(handle, 'x'), 'EFBIG');
    assert.match(editor.echo.message, /at most 256 MB/);
    assert.equal(await call('lowclose', handle), 0);
    host.files.stat = async () => ({ isDirectory: false, size: largestWholeFile + 1, modifiedAt: 0, readOnly: false });
    assert.equal(await call('lowopen', 'a', 0), 'EFBIG');
    assert.equal(editor.get(errno), errorNumber('EFBIG'));
  });
});

test('replacing a local file keeps its link and its permissions', { skip: process.platform === 'win32' }, async (t) => {
  const directory = scratch(t);
  fs.writeFileSync(`${directory}/real`, 'old', { mode: 0o600 });
  fs.symlinkSync('real', `${directory}/link`);
  const { editor } = await start({ [`${directory}/link`]: 'old' });
  editor.services.provide(
    localFiles,
    createLocalFiles((file) => file),
  );
  await replaceFile(editor, `${directory}/link`, Buffer.from('new'), Buffer.from('old'));
  assert.equal(fs.readFileSync(`${directory}/real`, 'utf8'), 'new');
  assert.equal(fs.statSync(`${directory}/real`).mode & 0o777, 0o600);
  assert.deepEqual(fs.readdirSync(directory).sort(), ['link', 'real']);
});
