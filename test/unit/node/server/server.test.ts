// Real sockets between the command's client and editors on the in-memory host.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { describe, test, type TestContext } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { sendToRunning } from '../../../../src/cli/client';
import { parseCommandLine } from '../../../../src/cli/parse';
import { Inbox } from '../../../../src/commands/launcher/inbox';
import { WaitingClients } from '../../../../src/commands/launcher/waiting-clients';
import { special } from '../../../../src/core/keys/codes';
import { command, primitive } from '../../../../src/core/names/declarations';
import { setVariable } from '../../../../src/core/set-variable';
import { longestMessage } from '../../../../src/node/server/protocol';
import { Registry } from '../../../../src/node/server/registry';
import { WindowServer } from '../../../../src/node/server/window-server';
import { createApi } from '../../../../src/api/api';
import { keysOf } from '../../../support/cases';
import { runLauncher, scratchDirectory } from '../../../support/launcher';
import { type MemoryOptions, startInMemory } from '../../../support/memory-editor';

const done = { exitCode: 0, problems: [] };

async function until(isMet: () => unknown) {
  for (const deadline = Date.now() + 30_000; !isMet(); await pause(5)) assert.ok(Date.now() < deadline, String(isMet));
}

function desktop(t: TestContext) {
  const env = { XDG_RUNTIME_DIR: scratchDirectory() };
  const registry = new Registry(env);
  async function openWindow(options: MemoryOptions = {}) {
    let server!: WindowServer;
    const files = { 'a.c': 'one\n\ttwo\nthree', 'b.c': 'b', ...options.files };
    const prepare = (editor: any) => (server = new WindowServer(editor, registry, editor.state(Inbox)));
    const memory = await startInMemory('‸', { ...options, files, prepare });
    t.after(() => server.dispose());
    await server.start();
    const waiting = (count: number) => until(() => memory.editor.state(WaitingClients).served.length === count);
    return { ...memory, server, waiting };
  }
  function send(text: string) {
    const { serverName, request } = parseCommandLine({ words: text.split(' '), directory: '/project' });
    return sendToRunning(registry, serverName, request);
  }
  async function launch(text: string, more = {}) {
    const running = runLauncher(text.split(' '), '/', { ...env, EPSILON_CODE: 'true', ...more });
    await until(() => registry.list('launch').length > 0);
    return { running };
  }
  return { env, registry, openWindow, send, launch };
}

describe('the server', { skip: process.platform === 'win32' }, () => {
  test('-add goes to the line and column, with tabs expanded', async (t) => {
    const { openWindow, send } = desktop(t);
    const window = await openWindow();
    for (const [place, wanted] of [
      ['+2:9', 'one\n\tt‸wo\nthree'],
      ['+1:0', '‸one\n\ttwo\nthree'],
      ['+1:99', 'one‸\n\ttwo\nthree'],
    ]) {
      assert.deepEqual(await send(`-add ${place} a.c`), done);
      await window.press('');
      assert.equal(window.text(), wanted);
    }
  });

  test('variables, then files, then commands; a failure stops nothing else', async (t) => {
    const { openWindow, send } = desktop(t);
    const shout = primitive({ signature: 'shout(char *s)', help: '', run: (e, s: string) => e.buffer.insert(s) });
    const { editor, press, text } = await openWindow({ declarations: [shout] });
    await send('-add -rgoto-end -rmissing -rshout!x=y -dnothing=1 -dwant-backups=2 -ks400 -w16 -dir sub ../b.c c');
    await send('-add -rshout=z');
    await press('');
    assert.equal(text(), 'x=yz‸');
    assert.equal(editor.variables.getDefault(editor.variables.named('want-backups')!), 2);
    assert.equal(editor.reader.sliceMs, 100);
    assert.match(editor.buffers.named('#messages#')!.text.slice(), /^No variable is named nothing.\nNew file.\n$/);
  });

  test('-l loads EEL, which -r calls and which may replace the handler; -fd and -teach act', async (t) => {
    const { openWindow, send } = desktop(t);
    const source = `#include "eel.h"
      greet(char *s) { bprintf("<%s>", s); }
      drag_drop_handler() {
        char file[FNAMELEN];
        int how;
        while (how = drag_drop_result(file))
          bprintf("%d %d %d %s", key == WIN_DRAG_DROP, mouse_screen, how, file);
      }`;
    const { editor, press, text } = await openWindow({ files: { '/home/user/.epsilon/mine.e': source } });
    await send('-add -lmine -rgreet=you a.c');
    await press('');
    assert.equal(text(), '1 -1 1 /project/a.c<you>‸');
    await send('-add -lmissing -fd/mine/edoc -teach');
    await press('');
    assert.match(editor.buffer.name, /tutor|teach/i);
    assert.equal(editor.get(editor.variables.named('documentation-file')!), '/mine/edoc');
    assert.match(editor.echo.isError ? editor.echo.message : '', /missing\.e/);
  });

  test('-w16 changes to the directory of the first file', async (t) => {
    const { openWindow, send } = desktop(t);
    const { editor, press } = await openWindow();
    await send('-add -w16 x/a');
    await send('-add y/a');
    await press('');
    assert.equal(editor.directory, '/project/x');
  });

  test('a message waits for the prompt that is open, whose keys stay', async (t) => {
    const { openWindow, send } = desktop(t);
    const { press, text, editor } = await openWindow();
    await press('C-X C-F a');
    await send('-add b.c');
    await press('.c <Enter>');
    assert.equal(text(), '‸b');
    assert.ok(editor.buffers.withFile('/project/a.c'));
  });

  test('a file that changed on disk is read again, unless it has unsaved text', async (t) => {
    const { openWindow, send } = desktop(t);
    const { press, text, host } = await openWindow();
    for (const [content, keys, wanted] of [
      ['new', '', 'new'],
      ['newer', 'A-< x', 'xnewer'],
      ['newest', '', 'xnewer'],
    ]) {
      host.files.put('/project/b.c', content);
      await send('-add b.c');
      await press(keys);
      assert.equal(text().replace('‸', ''), wanted);
    }
  });

  test("resume-client saves, and releases only the current file's client", async (t) => {
    const { openWindow, send } = desktop(t);
    const { press, host, waiting, editor } = await openWindow();
    const first = send('-wait a.c');
    await waiting(1);
    const second = send('-wait b.c');
    await waiting(2);
    await press('x C-C # c');
    await waiting(2);
    await press('C-C # y');
    assert.deepEqual([await second, host.files.textOf('/project/b.c')], [done, 'xb']);
    await waiting(1);
    await press('C-C #');
    assert.deepEqual(await first, done);
    await press('C-C #');
    assert.equal(editor.echo.message, 'No program is waiting.');
  });

  test('-wait ends when its last file is closed', async (t) => {
    const { openWindow, send } = desktop(t);
    const { press, waiting } = await openWindow();
    const waiter = send('-wait a.c b.c');
    await waiting(1);
    await press('C-X k b.c <Enter>');
    await waiting(1);
    await press('C-X k a.c <Enter>');
    assert.deepEqual(await waiter, done);
  });

  test('-wait fails if its file cannot be opened, or the window goes', async (t) => {
    const { openWindow, send } = desktop(t);
    const { server, waiting, host } = await openWindow();
    const waiter = send('-wait a.c');
    await waiting(1);
    t.mock.method(host.documents, 'open', () => Promise.reject(new Error('No room.')));
    assert.deepEqual(await send('-wait b.c'), { exitCode: 1, problems: ['No room.'] });
    server.dispose();
    assert.deepEqual(await waiter, { exitCode: 1, problems: ['VS Code went away before the edit was done.'] });
  });

  test('a killed client is forgotten, and its file stays', async (t) => {
    const { openWindow, env } = desktop(t);
    const { waiting, text } = await openWindow();
    const { child } = runLauncher(['-wait', '/project/b.c'], '/', env);
    await waiting(1);
    child.kill('SIGKILL');
    await waiting(0);
    assert.equal(text(), '‸b');
  });

  test('a replaced drag_drop_handler gets the names', async (t) => {
    const { openWindow, send } = desktop(t);
    const { editor, press, waiting, text } = await openWindow();
    const seen: unknown[] = [];
    function run() {
      seen.push(editor.get(editor.variables.named('mouse_screen')!));
      for (let file = { value: '' }, result = 1; result; file = { value: '' })
        seen.push((result = editor.call('drag_drop_result', file) as number), file.value);
    }
    editor.names.define('drag_drop_handler', primitive({ signature: 'drag_drop_handler()', help: '', run }));
    await send('-add a.c b.c');
    const waiter = send('-wait b.c');
    await waiting(1);
    await press('');
    assert.deepEqual(seen, [-1, 1, '/project/a.c', 1, '/project/b.c', 0, '', -1, 2, '/project/b.c', 0, '']);
    assert.equal(text(), '‸');
    editor.call('do_resume_client');
    assert.deepEqual(await waiter, done);
  });

  test('a handler can let a waiting program go on', async (t) => {
    const { openWindow, send } = desktop(t);
    const { editor, press } = await openWindow();
    const api: any = createApi(editor);
    await api.set_drag_drop_handler(() => api.drag_drop_result({ value: '' }) === 2 && api.do_resume_client());
    assert.deepEqual(await send('-wait a.c'), done);
    await press('');
    assert.equal(editor.echo.message, '');
  });

  test('a waiting program is announced with the current key', async (t) => {
    const { openWindow, send } = desktop(t);
    const { editor, press, waiting } = await openWindow();
    editor.rootKeys.set(keysOf('F-12')[0], editor.names.intern('resume-client').index);
    const waiter = send('-wait a.c');
    await waiting(1);
    await press('');
    assert.match(editor.echo.message, /Type F-?12 when/);
    await press('F-12');
    assert.deepEqual(await waiter, done);
  });

  test('getkey returns WIN_DRAG_DROP, and the files that its caller leaves still open', async (t) => {
    const { openWindow, send } = desktop(t);
    const seen: unknown[] = [];
    async function run({ editor }: any) {
      const [key, file] = [await editor.call('getkey'), { value: '' }];
      seen.push(key, editor.call('drag_drop_result', file), file.value);
      editor.keyboard.unread(key);
    }
    const declarations = [command({ name: 'take-one', keys: ['F-12'], help: '', run })];
    const { editor, press, text } = await openWindow({ declarations });
    await press('F-12');
    await send('-add b.c +2 a.c');
    await press('');
    assert.deepEqual(seen, [special.DragDrop, 1, '/project/b.c']);
    assert.deepEqual([text(), editor.buffers.withFile('/project/b.c')], ['one\n‸\ttwo\nthree', undefined]);
    assert.equal(editor.echo.isError, false);
  });

  test('another extension replaces the handler, and puts it back', async (t) => {
    const { openWindow, send } = desktop(t);
    const { editor, press, text } = await openWindow();
    const api: any = createApi(editor);
    const seen: unknown[] = [];
    await api.set_drag_drop_handler(async () => {
      const file = { value: '' };
      seen.push(api.drag_drop_result(file), file.value, await api.dde_open('a', 'b'));
    });
    await send('-add a.c');
    await press('');
    assert.deepEqual([seen, text()], [[1, '/project/a.c', 0], '‸']);
    await api.set_drag_drop_handler();
    await send('-add b.c');
    await press('');
    assert.equal(text(), '‸b');
  });

  test('reject_client_connections: bit 1 hides the window, and bit 2 holds messages', async (t) => {
    const { openWindow, send } = desktop(t);
    const { editor, press, text } = await openWindow();
    await setVariable(editor, 'reject_client_connections', 1);
    assert.equal(await send('-add c.c'), undefined);
    await setVariable(editor, 'reject_client_connections', 2);
    assert.deepEqual([await send('-add a.c'), await send('-add b.c')], [done, done]);
    await press('');
    assert.equal(text(), '‸');
    await setVariable(editor, 'reject_client_connections', 0);
    await press('');
    assert.deepEqual(
      editor.buffers.recent().map(({ name }) => name),
      ['b.c', 'a.c', 'case.txt'],
    );
  });

  test('the window that holds the file gets it, else the last focused', async (t) => {
    const { openWindow, send } = desktop(t);
    const windows = [await openWindow(), await openWindow(), await openWindow()];
    const real = scratchDirectory();
    const link = path.join(scratchDirectory(), 'link');
    symlinkSync(real, link);
    [['/p'], ['/p/inner', link], ['/q']].forEach((folders, index) => windows[index].server.setFolders(folders));
    windows[2].server.noteFocus();
    for (const file of ['/p/x', '/p/inner/x', '/p/innermost/x', '/pp/x', `${real}/x`]) await send(`-add ${file}`);
    for (const { press } of windows) await press('');
    assert.deepEqual(
      windows.map(({ editor }) =>
        editor.buffers
          .all()
          .slice(1)
          .flatMap(({ file }) => file ?? []),
      ),
      [['/p/x', '/p/innermost/x'], ['/p/inner/x', `${link}/x`], ['/pp/x']],
    );
  });

  test('stale records and sockets are passed over and removed', async (t) => {
    const { openWindow, send, registry } = desktop(t);
    const window = await openWindow();
    const [live] = registry.list('window');
    const before = readdirSync(registry.directory);
    registry.write('window', { ...live, id: 'deaf', focusedAt: 1 });
    registry.write('window', { ...live, id: 'dead', focusedAt: 2, processId: 2 ** 30 });
    for (const name of ['deaf.sock', 'dead.sock', 'torn.window'])
      writeFileSync(path.join(registry.directory, name), '{');
    assert.deepEqual(await send('-add b.c'), done);
    await window.press('');
    assert.equal(window.text(), '‸b');
    assert.deepEqual(readdirSync(registry.directory), before);
  });

  test('bad messages are answered, and 50 clients at once are all served', async (t) => {
    const { openWindow, send, registry } = desktop(t);
    const { press, editor } = await openWindow();
    const [{ id, token }] = registry.list('window');
    const line = (message: unknown) => `${JSON.stringify(message)}\n`;
    for (const [message, answer] of [
      ['{"a\n', /not JSON/],
      ['null\n', /secret/],
      [line({ version: 1, token: 'other' }), /secret/],
      [line({ version: 2, token }), /different releases/],
      [line({ version: 1, token, request: { files: 3 } }), /not a request/],
      ['x'.repeat(longestMessage + 1), /over 4 MB/],
    ] as const) {
      const socket = net.connect(registry.addressOf(id));
      socket.write(message);
      assert.match(await readAll(socket), answer);
    }
    await once(net.connect(registry.addressOf(id)).end('{"version"').resume(), 'close');
    const outcomes = await Promise.all(Array.from({ length: 50 }, (_, index) => send(`-add f${index}`)));
    assert.deepEqual(outcomes, Array(50).fill(done));
    await press('');
    assert.equal(editor.buffers.all().filter(({ name }) => /^f\d+$/.test(name)).length, 50);
  });

  test('a message of version 1 is served', async (t) => {
    const { openWindow, registry } = desktop(t);
    const { press, editor } = await openWindow();
    const [{ id, token }] = registry.list('window');
    const request = `{"directory":"/project","settings":[],"loads":[],"files":[{"name":"/project/old.c","line":1}],"runs":[],
      "wait":false,"teach":false,"sideBySide":false,"restoresSession":false,"togglesSession":false,"placement":{}}`;
    const socket = net.connect(registry.addressOf(id));
    socket.write(`{"version":1,"token":"${token}","request":${request.replaceAll('\n', '')}}\n`);
    await readAll(socket);
    await press('');
    assert.equal(editor.buffer.file, '/project/old.c');
  });

  test('the directory is for its owner alone', (t) => {
    const { registry, env } = desktop(t);
    assert.equal(statSync(registry.directory).mode & 0o777, 0o700);
    chmodSync(registry.directory, 0o750);
    assert.throws(() => new Registry(env), /no one else can open/);
    const long = path.join(scratchDirectory(), 'x'.repeat(90));
    mkdirSync(long);
    assert.throws(() => new Registry({ XDG_RUNTIME_DIR: long }).addressOf('id'), /too long/);
  });

  test('a window that the command starts gets its flags, and its exit ends -wait', async (t) => {
    const { openWindow, send, launch, registry } = desktop(t);
    const { running } = await launch('-wait -server:work -noinit -w8 +3 /project/a.c');
    const { editor, waiting, text, press } = await openWindow();
    const valueOf = (name: string) => editor.get(editor.variables.named(name)!);
    assert.deepEqual([valueOf('load-customizations'), valueOf('directory-flags')], [0, 8]);
    await waiting(1);
    assert.deepEqual([text(), editor.directory], ['one\n\ttwo\n‸three', '/']);
    assert.deepEqual([await send('-add b.c'), await send('-add -dde:work b.c')], [undefined, done]);
    await press('C-U 3 C-X C-C');
    assert.equal((await running).code, 3);
    assert.deepEqual(registry.list('launch'), []);
  });

  test('an -add waits for the window that an earlier command is starting', async (t) => {
    const { openWindow, send, launch } = desktop(t);
    const { running } = await launch('-add /project/a.c');
    const second = send('-add b.c');
    const { press, editor } = await openWindow();
    assert.deepEqual([(await running).code, await second], [0, done]);
    await press('');
    assert.ok(editor.buffers.withFile('/project/a.c') && editor.buffers.withFile('/project/b.c'));
  });

  test('-noserver gets its own request and no other', async (t) => {
    const { openWindow, send, launch } = desktop(t);
    const session = { format: 'epsilon-emulation-session', version: 1, directory: '/', windows: [], currentWindow: 0 };
    const stored = JSON.stringify({
      ...session,
      files: [{ name: '/project/a.c', window: 0 }],
      searches: { plain: '', regex: '', history: [] },
    });
    const { running } = await launch('-noserver -nologo /project/b.c', { ESESSION: '/s/work.ses' });
    const { press, text, editor } = await openWindow({ files: { '/s/work.vses': stored } });
    assert.deepEqual(await running, { code: 0, stdout: '', stderr: '' });
    await press('');
    assert.equal(text(), '‸b');
    assert.ok(editor.buffers.withFile('/project/a.c'));
    assert.equal(await send('-add a.c'), undefined);
  });
});
