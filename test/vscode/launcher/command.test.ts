// The `epsilon` command against the shared VS Code.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { runLauncher, runProgram, scratchDirectory } from '../../support/launcher';
import { eventually, extensionId, sharedWorkbench, type Workbench } from '../../support/workbench';

describe('the epsilon command', { skip: process.platform === 'win32' }, () => {
  let workbench: Workbench;
  before(async () => void (workbench = await sharedWorkbench()));

  // No test may raise a window on the desktop of whoever runs it.
  const env = () => ({ XDG_RUNTIME_DIR: workbench.root, EPSILON: '-dserver-raises-window=0' });
  const epsilon = (text: string) => runLauncher(text.split(' '), workbench.directory, env());
  const shows = (wanted: string) => eventually(async () => assert.equal(await workbench.text(), wanted));
  const says = (wanted: RegExp) => eventually(async () => assert.match((await workbench.status()).echo, wanted));
  const groups = () =>
    workbench.inHost(async (code) => ({
      orientation: (await code.commands.executeCommand<any>('vscode.getEditorLayout')).orientation,
      tabs: code.window.tabGroups.all.map(({ tabs }) =>
        tabs.map(({ label, isActive }) => label + (isActive ? '*' : '')).sort(),
      ),
    }));

  async function installed() {
    const bin = scratchDirectory();
    await workbench.command('epsilon.installCommands', bin);
    await workbench.command('notifications.clearAll');
    return bin;
  }

  test('-add +line:col shows the place, and typing goes there', async () => {
    await workbench.open('‸', { files: { 'foo.c': 'one\ntwo\n' } });
    assert.deepEqual(await epsilon('-add +2:1 foo.c'), { code: 0, stdout: '', stderr: '' });
    await shows('one\nt‸wo\n');
    await workbench.press('x');
    await shows('one\ntx‸wo\n');
  });

  test('git commit waits for resume-client, twice in the same file', async () => {
    await workbench.open('‸');
    const bin = await installed();
    const gitEnv = {
      ...env(),
      PATH: `${bin}:${process.env.PATH}`,
      GIT_EDITOR: 'epsilon -wait',
      GIT_CONFIG_GLOBAL: '/dev/null',
    };
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
    const repository = scratchDirectory();
    const git = (...words: string[]) => runProgram('git', [...identity, ...words], repository, gitEnv);
    await git('init');
    for (const [subject, keys] of [
      ['First', 'C-X C-S C-C #'],
      ['Second', 'C-C # y'],
    ]) {
      const commit = git('commit', '--allow-empty');
      await says(/A program is waiting/);
      await workbench.press(`A-< ${subject} ${keys}`);
      assert.equal((await commit).code, 0);
      await says(/1 program resumed/);
    }
    assert.equal((await git('log', '--format=%s')).stdout, 'Second\nFirst\n');
  });

  test("-wait outlasts a new file's first save by VS Code, and ends when its tab closes", async () => {
    await workbench.open('‸');
    const waiter = epsilon('-wait new.txt');
    await says(/A program is waiting/);
    await workbench.press('text');
    await workbench.command('workbench.action.files.save');
    await eventually(() => assert.equal(workbench.fileText('new.txt'), 'text'));
    await workbench.press('C-C #');
    await says(/1 program resumed/);
    assert.equal((await waiter).code, 0);
    const second = epsilon('-wait new.txt');
    await says(/A program is waiting/);
    await workbench.command('workbench.action.closeActiveEditor');
    assert.equal((await second).code, 0);
  });

  test('-vv splits, and a session brings the windows back', async () => {
    await workbench.open('‸', { files: { a: 'aa', b: 'b\nbb' } });
    await epsilon('-add -vv +1:1 a +2 b');
    const split = {
      orientation: 0,
      tabs: [['a*', 'case.txt'], ['b*']],
    };
    await eventually(async () => assert.deepEqual(await groups(), split));
    await shows('a‸a');
    await workbench.press('A-x write-session <Enter> s <Enter>');
    await says(/s.vses written/);
    const session = `${workbench.directory}/s`;
    await workbench.open('‸', { name: 'stays' });
    await workbench.press(`A-x read-session <Enter> ${session} <Enter>`);
    await says(/3 files restored/);
    assert.deepEqual(await groups(), { orientation: 0, tabs: [['a*', 'case.txt', 'stays'], ['b*']] });
    await shows('a‸a');
    await workbench.press('C-X n');
    await shows('b\n‸bb');
  });

  test('50 commands at once', async () => {
    await workbench.open(`‸${'-'.repeat(60)}`);
    const ended = await Promise.all(Array.from({ length: 50 }, () => epsilon('-add -rforward-character')));
    assert.deepEqual(new Set(ended.map(({ code }) => code)), new Set([0]));
    await shows(`${'-'.repeat(50)}‸${'-'.repeat(10)}`);
  });

  test('a file dropped with Shift arrives as WIN_DRAG_DROP', async () => {
    await workbench.open('one\ntwo‸', { files: { 'dropped.txt': 'dropped' } });
    const { page } = workbench;
    const box = (await page.locator('.editor-instance .view-line').nth(1).boundingBox())!;
    const address = `vscode-remote://${await page.evaluate(() => location.host)}${workbench.directory}/dropped.txt`;
    const data = { items: [{ mimeType: 'text/uri-list', data: address }], dragOperationsMask: 1 };
    const browser = await page.context().newCDPSession(page);
    const shift = 8;
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await browser.send('Input.dispatchDragEvent', { type, x: box.x + 200, y: box.y + 5, data, modifiers: shift });
    await browser.detach();
    await shows('‸dropped');
    const spot = await workbench.inHost((code, id) => {
      const api = code.extensions.getExtension(id)!.exports;
      return [api.mouse_screen, api.mouse_x, api.mouse_y];
    }, extensionId);
    assert.deepEqual(spot, [0, 3, 1]);
    await workbench.press('C-X b case.txt <Enter>');
    assert.equal((await workbench.text()).replace('‸', ''), 'one\ntwo');
  });

  test("it is on the terminal's path", async () => {
    await workbench.open('‸', { files: { sent: 'from the terminal' } });
    await workbench.inHost((code, cwd) => {
      code.window.createTerminal({ cwd, shellPath: '/bin/sh' }).sendText('epsilon -add sent; exit');
    }, workbench.directory);
    await shows('‸from the terminal');
  });

  test('installing leaves another program of that name alone', async () => {
    const bin = scratchDirectory();
    writeFileSync(path.join(bin, 'epsilon'), 'the real one');
    await workbench.command('epsilon.installCommands', bin);
    await workbench.page.getByText('is another program').first().waitFor();
    await workbench.command('notifications.clearAll');
    assert.equal(readFileSync(path.join(bin, 'epsilon'), 'utf8'), 'the real one');
  });
});
