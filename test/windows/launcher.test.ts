// The `epsilon` command as it is installed for a user whose name has a blank and an umlaut.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { eventually } from '../support/workbench';
import { directory, holds, says, shows, useWindows, workbench } from './support';

/** Runs a line in cmd, in the directory of the open file. */
function run(line: string): Promise<{ code: number; output: string }> {
  return workbench.inHost(
    (_, [line, cwd]) =>
      new Promise<{ code: number; output: string }>((resolve) => {
        const PATH = `${process.env.LOCALAPPDATA}\\Microsoft\\WindowsApps;${process.env.PATH}`;
        const env = { ...process.env, PATH, EPSILON_CODE: 'no-such-code' };
        // eslint-disable-next-line @typescript-eslint/no-require-imports -- it runs in the extension host
        require('node:child_process').exec(line, { cwd, env }, (error: any, output: string, errors: string) =>
          resolve({ code: error?.code ?? 0, output: output + errors }),
        );
      }),
    [line, directory()],
  );
}

describe('the epsilon command on Windows', () => {
  useWindows();
  before(async () => {
    await workbench.command('epsilon.installCommands');
    await workbench.command('notifications.clearAll');
  });

  it('-add shows the place, and has VS Code raise its window', async () => {
    await workbench.open('‸', { files: { 'my dir/Übung.c': 'one\r\ntwo\r\n' } });
    // Only desktop VS Code has this command.
    await workbench.inHost((code) => {
      const once = code.commands.registerCommand('workbench.action.focusWindow', () => {
        Object.assign(globalThis, { wasRaised: true });
        once.dispose();
      });
    });
    assert.deepEqual(await run('epsilon -add +2 "my dir\\Übung.c"'), { code: 0, output: '' });
    await shows('one\n‸two\n');
    await eventually(async () => assert.ok(await workbench.inHost(() => 'wasRaised' in globalThis)));
  });

  it('-wait ends at resume-client', async () => {
    await workbench.open('‸', { files: { 'message.txt': '\r\n' } });
    const waiter = run('epsilon -wait message.txt');
    await says(/A program is waiting/);
    await workbench.press('Done C-X C-S C-C #');
    assert.deepEqual(await waiter, { code: 0, output: '' });
    await holds('message.txt', 'Done\r\n');
  });

  it('eel reports a mistake, with an exit code', async () => {
    await workbench.open('‸', { files: { 'bad.e': 'command bad()\r\n{\r\n\tpoint = ;\r\n}\r\n' } });
    const { code, output } = await run('eel bad.e');
    assert.match(output, /bad\.e\W+3\b/);
    assert.notEqual(code, 0);
  });
});
