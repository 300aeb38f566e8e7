// A window that the `epsilon` command starts, in a visible Chromium under a real X11 window manager.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ensureVirtualDisplay, startVirtualDisplay } from '../../../scripts/lib/virtual-display';
import { Registry } from '../../../src/node/server/registry';
import { runLauncher, scratchDirectory } from '../../support/launcher';
import { eventually, extensionId, Workbench, writeFiles } from '../../support/workbench';

test('a window that the epsilon command starts', async (t) => {
  if (!ensureVirtualDisplay()) return t.skip('There is no Xvfb and openbox here.');
  const display = await startVirtualDisplay();
  const directory = scratchDirectory();
  const env = { DISPLAY: display.name, XDG_RUNTIME_DIR: directory };
  const x11 = (program: string, ...words: unknown[]) =>
    execFileSync(program, words.map(String), { env: { ...process.env, ...env }, encoding: 'utf8' });
  const epsilon = (text: string) => runLauncher(text.split(' '), directory, { ...env, EPSILON_CODE: 'true' });
  writeFiles(directory, { a: 'one\ntwo', b: 'b' });

  // `true` stands in for `code`, and the test opens the window itself.
  const starter = epsilon('-wait -server:own -noinit -p./kept -dwant-backups=2 +2:1 a b');
  await eventually(() => assert.equal(new Registry(env).list('launch').length, 1));
  const customizations = { 'einit.ecm': '(set-variable "shift-selects" 0)' };
  const workbench = await Workbench.start({ env, visible: true, customizations });
  t.after(() => workbench.stop().finally(display.stop));
  const call = (name: string, ...args: unknown[]) =>
    workbench.inHost(
      (code, { id, name, args }) => {
        const member = code.extensions.getExtension(id)!.exports[name];
        return typeof member === 'function' ? member(...args) : member;
      },
      { id: extensionId, name, args },
    );
  const says = (wanted: RegExp) => eventually(async () => assert.match((await workbench.status()).echo, wanted));

  await t.test('gets the whole command line', async () => {
    await says(/A program is waiting/);
    assert.equal(await workbench.text(), 'one\nt‸wo');
    const layout = await workbench.command('vscode.getEditorLayout');
    assert.deepEqual([layout.orientation, layout.groups.length], [1, 2]);
    assert.deepEqual([await call('shift_selects'), await call('want_backups')], [1, 2]);
    assert.equal((await epsilon('-add -sendonly a')).code, 1);
    await eventually(() => assert.match(readFileSync(path.join(directory, 'kept.vses'), 'utf8'), /"point": 5/));
  });

  const id = await call('screen_to_window_id', 0);
  const hints = () => x11('xprop', '-id', id, '_NET_WM_STATE');

  await t.test('is maximized, minimized and restored', async () => {
    assert.match(x11('xdotool', 'getwindowname', id), /workspace/);
    for (const [action, state, hint] of [
      ['maximize', await call('WINSTATE_MAXIMIZED'), /MAXIMIZED_VERT/],
      ['restore', 0, /^(?!.*(MAXIMIZED|HIDDEN))/],
      ['minimize', await call('WINSTATE_MINIMIZED'), /HIDDEN/],
      ['restore', 0, /^(?!.*(MAXIMIZED|HIDDEN))/],
    ]) {
      await call(`windows_${action}`);
      assert.equal(await call('windows_state'), state);
      assert.match(hints(), hint);
    }
  });

  await t.test('comes to the front of another program', async () => {
    const other = spawn('xmessage', ['other'], { env: { ...process.env, ...env }, stdio: 'ignore' });
    try {
      await eventually(() => assert.match(x11('xdotool', 'getactivewindow', 'getwindowname'), /xmessage/));
      await call('windows_foreground');
      assert.equal(Number(x11('xdotool', 'getactivewindow')), id);
    } finally {
      other.kill();
    }
  });

  await t.test('suspend-epsilon minimizes it, and -add brings it back', async () => {
    await workbench.press('A-x suspend-epsilon <Enter>');
    await eventually(() => assert.match(hints(), /HIDDEN/));
    await epsilon('-add -server:own a');
    await eventually(() => assert.doesNotMatch(hints(), /HIDDEN/));
  });

  await t.test('is placed by -geometry, -vx and -vy', async () => {
    const isAt = (wanted: RegExp) => eventually(() => assert.match(x11('xwininfo', '-id', id), wanted));
    await epsilon('-add -server:own -geometry 80x30-10-20');
    await isAt(/-geometry \d+x\d+-10-20/);
    assert.match(x11('xwininfo', '-id', id), /Width: (79\d|80\d)\n +Height: 6\d\d/);
    await epsilon('-add -server:own -vx40 -vy50');
    await isAt(/-geometry \d+x\d+\+40\+50/);
    await workbench.settle();
    assert.equal((await workbench.status()).isError, false);
  });

  await t.test('-wait fails when the window goes away', async () => {
    await workbench.page.goto('about:blank');
    const { code, stderr } = await starter;
    assert.equal(code, 1);
    assert.match(stderr, /VS Code went away/);
  });
});
