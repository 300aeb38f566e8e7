// The Windows code, on Windows' API. scripts/test-wine.ts bundles and runs it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { Inbox } from '../../../src/commands/launcher/inbox';
import { WaitingClients } from '../../../src/commands/launcher/waiting-clients';
import { dde } from '../../../src/core/host/window-system';
import { Registry } from '../../../src/node/server/registry';
import { installShims, writeShims } from '../../../src/node/server/shims';
import { WindowServer } from '../../../src/node/server/window-server';
import { DesktopMainWindow, openDesktop } from '../../../src/node/windows';
import { startInMemory } from '../../support/memory-editor';

const system = openDesktop(__dirname);
// The worker thread does not keep a process alive.
const keepAlive = setInterval(() => {}, 1000);
after(() => clearInterval(keepAlive));

async function until(isMet: () => unknown) {
  for (const deadline = Date.now() + 60_000; !(await isMet()); await pause(50))
    assert.ok(Date.now() < deadline, String(isMet));
}

test('windows are found, changed and placed', async (t) => {
  const { desktop } = system;
  async function notepad() {
    const child = spawn('notepad.exe', { stdio: 'ignore' });
    t.after(() => child.kill());
    await until(async () => (await desktop.windows()).some(({ processId }) => processId === child.pid));
    const clues = { processIds: [child.pid!], surelyInTitle: ['Notepad'], workspaceName: '', tabLabel: '' };
    const surroundings = { clues: () => ({ ...clues, isFocused: false, whyMissing: '' }), pixelsFor: () => 400 };
    return new DesktopMainWindow(desktop, surroundings, 20_000);
  }
  const [window, other] = [await notepad(), await notepad()];
  assert.notEqual(await window.id(), await other.id());
  for (const [action, state] of [
    ['maximize', 'maximized'],
    ['restore', 'normal'],
    ['minimize', 'minimized'],
    ['restore', 'normal'],
  ] as const) {
    await window.change(action);
    assert.deepEqual([await window.state(), await other.state()], [state, 'normal']);
  }
  for (const raised of [other, window]) {
    // The window manager may still be handing out the focus for an earlier change.
    await until(async () => {
      await raised.change('foreground');
      return (await desktop.windows()).find(({ isActive }) => isActive)?.id === (await raised.id());
    });
  }
  await window.place({ columns: 1, lines: 1, left: 120, top: 130 });
  assert.deepEqual(await desktop.bounds(await window.id()), { x: 120, y: 130, width: 400, height: 400 });
});

test('a DDE server gets the messages', async (t) => {
  const { editor } = await startInMemory('‸', { prepare: ({ services }) => services.provide(dde, system.dde!) });
  const server = spawn(process.execPath, [path.join(__dirname, 'dde-server.js')]);
  t.after(() => server.kill());
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  assert.equal((await lines.next()).value, 'ready');
  for (const names of [
    ['nobody', 'system'],
    ['trial', 'other'],
    ['', ''],
  ])
    assert.equal(await editor.call('dde_open', ...names), 0);
  const conversation = await editor.call('dde_open', 'trial', 'system');
  assert.notEqual(conversation, 0);
  for (const [message, result] of [
    ['[open("é.c")]', 1],
    ['[no]', 0],
  ] as const) {
    assert.equal(await editor.call('dde_execute', conversation, message, 10_000), result);
    assert.equal((await lines.next()).value, message);
  }
  assert.deepEqual(
    [await editor.call('dde_close', conversation), await editor.call('dde_close', conversation)],
    [1, 0],
  );
  assert.equal(await editor.call('dde_execute', conversation, '[late]', 100), 0);
});

test('epsilon.cmd starts a window, and reaches it over a named pipe', async (t) => {
  const root = mkdtempSync(path.join(tmpdir(), 'epsilon '));
  await writeShims(path.join(root, 'shims'), __dirname, root);
  await installShims(path.join(root, 'shims'), path.join(root, 'bin'));
  writeFileSync(path.join(root, 'code.cmd'), '@exit /b 0\r\n');
  const env = { ...process.env, LOCALAPPDATA: root, EPSILON_CODE: path.join(root, 'code.cmd') };
  const run = (words: string) => once(spawn(`bin\\epsilon.cmd ${words}`, { shell: true, cwd: root, env }), 'exit');
  const registry = new Registry(env);
  const waiter = run('-wait c:\\dir\\a.c');
  await until(() => registry.list('launch').length > 0);
  let server!: WindowServer;
  const { editor, press } = await startInMemory('‸', {
    prepare: (editor) => (server = new WindowServer(editor, registry, editor.state(Inbox))),
  });
  t.after(() => server.dispose());
  await server.start();
  await until(() => editor.state(WaitingClients).served.length > 0);
  assert.equal(editor.buffer.file, 'C:/dir/a.c');
  await press('C-C #');
  assert.equal((await waiter)[0], 0);
  assert.equal((await run('-add -sendonly "c:\\my dir\\b.c"'))[0], 0);
  await until(() => editor.buffer.file === 'C:/my dir/b.c');
  assert.equal((await run('-zap'))[0], 2);
});
