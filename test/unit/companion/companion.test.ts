import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it, type TestContext } from 'node:test';
import { filesMatching } from '../../../src/commands/file-patterns/file-patterns';
import { rejectClientConnections } from '../../../src/commands/launcher/inbox';
import { filesToSearch } from '../../../src/commands/file-patterns/searched-files';
import { searchSources } from '../../../src/commands/listings/grep-search';
import { CannotStart } from '../../../src/core/errors';
import { distantFiles } from '../../../src/core/host/files';
import { emptyRequest } from '../../../src/core/host/request';
import { Regex } from '../../../src/regex';
import { createDistantDisk } from '../../../src/vscode/features/remote/distant-disk';
import { DistantPrograms } from '../../../src/vscode/features/remote/distant-programs';
import { distantSystem, provideDistantFiles, serveDistantClients } from '../../../src/vscode/features/remote/services';
import { readRealDisk, startCompanion } from '../../support/companion';
import { scratchDirectory } from '../../support/launcher';
import { startInMemory } from '../../support/memory-editor';

const unix = { skip: process.platform === 'win32' };

function start(test: TestContext, files: Record<string, string | Uint8Array> = {}, isTrusted = true) {
  const companion = startCompanion({ isTrusted });
  test.after(companion.stop);
  const directory = scratchDirectory();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), content);
  }
  return { ...companion, directory };
}

describe('a program that the companion runs', unix, () => {
  it('gets its input and variables, and gives its output, its errors and its exit code', async (test) => {
    const { link, directory } = start(test);
    const got = { output: '', errors: '' };
    const program = await new DistantPrograms(link).start({
      command: 'sort; pwd; echo $ADDED >&2; exit 3',
      directory,
      variables: { ADDED: 'é' },
      onOutput: (text) => (got.output += text),
      onErrorOutput: (text) => (got.errors += text),
    });
    for (const line of ['b\n', 'a\n']) program.write(line);
    program.endInput();
    assert.equal(await program.exited, 3);
    assert.deepEqual(got, { output: `a\nb\n${directory}\n`, errors: 'é\n' });
  });

  it('does not start without trust, or in a missing directory', async (test) => {
    const untrusted = start(test, {}, false);
    const request = { command: 'touch ran', directory: untrusted.directory, onOutput() {} };
    await assert.rejects(new DistantPrograms(untrusted.link).start(request), /only in a trusted workspace/);
    assert.equal(existsSync(path.join(untrusted.directory, 'ran')), false);
    const missing = { ...request, directory: `${untrusted.directory}/gone` };
    await assert.rejects(new DistantPrograms(start(test).link).start(missing), { code: 'ENOENT' });
  });

  it('fails as a local one does if there is no such program', async (test) => {
    const { link, directory } = start(test);
    const request = { command: [`${directory}/missing`], directory, onOutput() {} };
    await assert.rejects(new DistantPrograms(link).start(request), CannotStart);
  });

  it('can be killed, and ends when the companion does', async (test) => {
    const { link, directory, stop } = start(test);
    const programs = new DistantPrograms(link);
    const request = { command: ['sleep', '60'], directory, onOutput() {} };
    const [killed, orphan] = [await programs.start(request), await programs.start(request)];
    killed.kill();
    assert.equal(await killed.exited, 143);
    await stop();
    assert.equal(await orphan.exited, 129);
    await assert.rejects(programs.start(request), /has stopped/);
  });
});

describe('a low-level file that the companion holds', unix, () => {
  const [reading, updating] = [false, true].map((writes) => ({ reads: true, writes, empties: false }));

  it('is read in small pieces with few round trips, and shows what another handle wrote', async (test) => {
    const content = Uint8Array.from({ length: 300_000 }, (_, at) => at % 251);
    const { link, directory, calls } = start(test, { data: content });
    const disk = createDistantDisk(link, (file) => file, undefined);
    const [reader, writer] = [
      await disk.open(`${directory}/data`, reading),
      await disk.open(`${directory}/data`, updating),
    ];
    const got = new Uint8Array(content.length);
    for (let at = 0; at < got.length; at += 1000)
      assert.equal(await reader.read(got.subarray(at, at + 1000), at), 1000);
    assert.deepEqual(got, content);
    assert.equal(calls.filter((name) => name === 'readFile').length, 2);

    await writer.write(Uint8Array.of(255, 0, 254), 299_999);
    const end = new Uint8Array(9);
    assert.equal(await reader.read(end, 299_999), 3);
    assert.deepEqual([...end.subarray(0, 3)], [255, 0, 254]);
    await Promise.all([reader.close(), writer.close()]);
    assert.equal(readFileSync(`${directory}/data`).length, 300_002);
  });

  it("fails with the system's own code, and a failed write shows at the close", async (test) => {
    const { link, directory } = start(test, { data: 'text' });
    const disk = createDistantDisk(link, (file) => file, undefined);
    await assert.rejects(disk.open(`${directory}/none`, reading), { code: 'ENOENT' });
    await assert.rejects(disk.open(directory, reading), { code: 'EISDIR' });
    const file = await disk.open(`${directory}/data`, reading);
    await file.write(Uint8Array.of(1), 0);
    await assert.rejects(file.close(), { code: 'EBADF' });
  });
});

describe("grep on the companion's machine", unix, () => {
  it('finds what a local grep finds, in two calls', async (test) => {
    const many = Array.from({ length: 60 }, (_, at) => [`d${at % 7}/e${at}/f.c`, `one\r\nWord ${at}\r\nwords\r\n`]);
    const { link, directory, calls } = start(test, {
      ...Object.fromEntries(many),
      'legacy.c': Buffer.from('word \xe9\n', 'latin1'),
      'binary.c': 'word\0',
      'empty.c': '',
      '.git/hidden.c': 'word',
    });
    symlinkSync(directory, `${directory}/loop`);
    symlinkSync(`${directory}/none`, `${directory}/broken.c`);
    const { editor } = await startInMemory();
    readRealDisk(editor);
    const regex = new Regex('word', { foldCase: true, wholeWords: true });
    const grep = async () => searchSources(editor, regex, await filesMatching(editor, '**.c', directory));
    const local = await grep();
    assert.deepEqual([local.hits.length, local.unread], [61, [`${directory}/broken.c`]]);
    provideDistantFiles(editor, link, (file) => file);
    assert.deepEqual(await grep(), local);
    assert.deepEqual(calls, ['nextEvents', 'listTree', 'searchFiles']);
  });

  it('leaves out the files that the grep-ignore-file variables name', async (test) => {
    const { link, directory, calls } = start(test, { 'a.c': 'word', 'a.obj': 'word', 'generated/b.c': 'word' });
    const { editor, press } = await startInMemory();
    await press('F-8 grep-ignore-file-extensions <Enter> |.obj| <Enter>');
    await press('F-8 grep-ignore-file-pattern <Enter> /generated/ <Enter>');
    readRealDisk(editor);
    provideDistantFiles(editor, link, (file) => file);
    const { files } = await filesToSearch(editor, '**', directory);
    const { hits } = await searchSources(editor, new Regex('word'), files);
    assert.deepEqual(hits, [{ source: `${directory}/a.c`, line: 1, text: 'word' }]);
    assert.deepEqual(calls, ['nextEvents', 'listTree', 'searchFiles']);
  });

  it('searches an open file as it now is, and asks again for the files that a reply left out', async () => {
    const { editor, press } = await startInMemory('‸');
    await press('unsaved');
    editor.services.provide(distantFiles, {
      has: () => true,
      listTree: async () => [],
      search: async ([first]) => [[{ line: 1, text: first }]],
    });
    const { hits } = await searchSources(editor, new Regex('un'), ['/a', '/project/case.txt', '/b', '/c']);
    assert.deepEqual(
      hits.map(({ text }) => text),
      ['/a', 'unsaved', '/b', '/c'],
    );
  });
});

it("the epsilon command on the companion's machine opens that machine's file, and can be refused", async (test) => {
  const { link, session } = start(test);
  const { editor, host, press, text } = await startInMemory('‸', { files: { 'far.txt': 'far' } });
  Object.assign(host.environment, { own: { ...host.environment, homeDirectory: 'file:///home/me' } });
  serveDistantClients(editor, link, (name) => name);
  const heard = link.heard.next();
  session.clients.receive({ ...emptyRequest('/'), files: [{ name: '/project/far.txt' }] }, { finish() {} }, false);
  await heard;
  await press('');
  assert.equal(text(), '‸far');
  editor.variables.setDefault(rejectClientConnections, 1);
  await link.call('listTree', scratchDirectory(), []);
  assert.equal(session.clients.isRefusing, true);
});

it("a Windows companion's variables have no case", (test) => {
  const { link } = start(test);
  const facts = { homeDirectory: '/', variables: { Path: 'a' } };
  assert.equal(distantSystem(link, { ...facts, platform: 'windows' }).variable('PATH'), 'a');
  assert.equal(distantSystem(link, { ...facts, platform: 'unix' }).variable('PATH'), undefined);
});
