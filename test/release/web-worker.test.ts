// The keys run in the browser's web worker, and the files are on the server, as they are on another machine over SSH.
import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { withBusyNeighbour } from '../support/busy-neighbour';
import { messagesDuring } from '../support/messages';
import { viewerShowing } from '../support/real-viewer';
import { eventually, extensionId, Workbench, writeFiles } from '../support/workbench';

const typed = (line: string) => `${line.replaceAll(' ', ' <Space> ')} <Enter>`;

describe('in a web worker, with the files on a server', () => {
  let workbench: Workbench;
  const says = (pattern: RegExp) => eventually(async () => assert.match((await workbench.status()).echo, pattern));
  const sees = (pattern: RegExp) => eventually(async () => assert.match(await workbench.text(), pattern));
  const activeFile = () => workbench.inHost((code) => code.window.activeTextEditor?.document.uri.path);
  const isIn = (file: string) => eventually(async () => assert.equal(await activeFile(), file));

  const keysAreInNode = () =>
    workbench.inHost((code, id) => code.extensions.getExtension(id) !== undefined, extensionId);
  const click = async (notice: string, button: string) =>
    (await workbench.notification(notice)).getByRole('button', { name: button }).click();

  async function reloadingBy(begin: () => Promise<unknown>): Promise<void> {
    const oldHost = await workbench.inHost(() => process.pid);
    await begin();
    await eventually(async () => assert.notEqual(await workbench.inHost(() => process.pid), oldHost), 90_000);
    await eventually(async () => assert.notEqual((await workbench.status()).modes, ''), 60_000);
  }

  // The keys get to the worker as a user's would: they are late, and the offer is accepted.
  before(async () => {
    workbench = await Workbench.start({
      settings: { 'epsilon.noticeLateKeys': true, 'remote.extensionKind': { 'someone.else': ['ui'] } },
      customizations: { 'einit.ecm': '(define-macro "greet" "hello")\n' },
      env: { FAR_NAME: 'far', SHELL: '/bin/sh' },
    });
    writeFiles(path.join(workbench.root, 'home'), { 'far/notes.txt': 'noted\n' });
    await workbench.open('‸');
    const notice = workbench.page.locator('.notification-toast', { hasText: 'often late' });
    await workbench.command('notifications.clearAll');
    await withBusyNeighbour(workbench, { busyMs: 220, periodMs: 320 }, () =>
      eventually(async () => {
        await workbench.press('x');
        assert.equal(await notice.count(), 1);
      }, 60_000),
    );
    await workbench.reset();
    await reloadingBy(() => click('often late', 'Move and Reload'));
    assert.equal(await keysAreInNode(), false);
    await workbench.notification('now run in a web worker');
    await workbench.command('notifications.clearAll');
    await workbench.command('notifications.hideList');
  });
  after(() => workbench?.stop());

  it('edits, prompts and saves', async () => {
    await workbench.open('‸one two');
    await workbench.press('A-x forward-word <Enter> X C-X ( A-f ! C-X ) C-X C-S');
    await eventually(() => assert.equal(workbench.fileText('case.txt'), 'oneX two!'));
  });

  it('runs EEL, and shows help', async () => {
    await workbench.open('‸');
    await workbench.press('A-x execute-eel <Enter> bprintf("%d",6*7); <Enter>');
    await sees(/^42‸$/);
    await workbench.burst('F-1 k C-O');
    await viewerShowing(workbench, /Break the line at point/);
  });

  it('sends the window one message for a plain key, and none that changes nothing', async () => {
    await workbench.open('‸one two three\nfour five\n');
    const sentFor = async (keys: string) =>
      (await messagesDuring(workbench, () => workbench.press(keys))).filter((name) => name !== 'noop');
    await workbench.press('C-F a');
    await eventually(async () => {
      const typing = await sentFor('b');
      assert.deepEqual(
        typing.filter((name) => name.startsWith('$')),
        [],
      );
      assert.equal(typing.at(-1), 'default:type');
    });
    await workbench.press('C-@ C-E A-x narrow-to-region <Enter> C-B');
    assert.deepEqual(
      (await sentFor('C-B')).filter((name) => /Decorations|Context/.test(name)),
      [],
    );
  });

  it('filters a region, and goes to the error of a build', async () => {
    await workbench.open('‸b\na\n', { files: { 'build.sh': 'echo case.txt:2: error: $FAR_NAME; exit 1\n' } });
    await workbench.press(`C-X h A-| ${typed('sort')}`);
    await eventually(async () => assert.equal((await workbench.text()).replace(/[‸§]/g, ''), 'a\nb\n'));
    await workbench.press(`C-X C-S A-< C-U C-X m C-A C-K ${typed('sh build.sh')}`);
    await says(/error: far/);
    await sees(/^a\n‸b/);
  });

  it("takes ~ and variables from the files' machine, also in the process buffer", async () => {
    const home = path.join(workbench.root, 'home');
    await workbench.open('‸');
    await workbench.press('C-X C-F ~/$FAR_NAME/notes.txt <Enter>');
    await isIn(`${home}/far/notes.txt`);
    await workbench.open('‸');
    await workbench.press('C-X C-M');
    await sees(/\S ‸$/);
    await workbench.press(`${typed('cd ~/far')} cat <Space> not <Tab> <Enter>`);
    await sees(/noted\n/);
    await workbench.press('A-x kill-process <Enter>');
    await sees(/exit code 1\d\d\]\n‸$/);
  });

  it("greps on the files' machine, and lists a directory", async () => {
    const files = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`d${at}/e/f.c`, `x\nword ${at}\n`]));
    await workbench.open('‸', { files });
    await workbench.press(`A-F-7 ${typed('word 2')} **.c`);
    const sent = await messagesDuring(workbench, async () => {
      await workbench.press('<Enter>');
      await says(/11 matching lines in 11 files/);
    });
    assert.deepEqual(
      sent.filter((name) => /^\$(readdir|readFile)$/.test(name)),
      [],
    );
    await workbench.press('C-X d <Enter>');
    await sees(/d29/);
  });

  it("uses low-level files there, and sees a file's protection", async () => {
    await workbench.open('‸');
    const file = path.join(workbench.workspace, 'low.txt');
    const code = `int f=lowopen("low.txt",3); lowwrite(f,"a",1); bprintf("%d %d",lowclose(f),lowaccess("low.txt",1));`;
    await workbench.press(`A-x execute-eel <Enter> ${typed(code)}`);
    // VS Code's own file system cannot tell that a file may not be run.
    await sees(/^0 -1‸$/);
    assert.equal(workbench.fileText(file), 'a');
    chmodSync(file, 0o444);
    await workbench.press('C-X C-F ../low.txt <Enter> x');
    await says(/read-only/i);
  });

  it("opens a file for the epsilon command in that machine's terminal", async () => {
    await workbench.open('‸');
    const file = workbench.write('sent.txt', 'one\ntwo\n');
    await workbench.inHost(
      (code, cwd) => code.window.createTerminal({ cwd }).sendText('epsilon -wait +2 sent.txt && touch done'),
      workbench.directory,
    );
    await isIn(file);
    await sees(/^one\n‸two/);
    assert.equal(existsSync(path.join(workbench.directory, 'done')), false);
    await workbench.command('workbench.action.closeActiveEditor');
    await eventually(() => assert.equal(workbench.fileText('done'), ''));
  });

  it('with no folder and no companion, says what to do, and installs it on one click', async () => {
    await workbench.reset();
    await workbench.command('workbench.extensions.uninstallExtension', `${extensionId}-companion`);
    await reloadingBy(() => workbench.page.goto(`${workbench.server.url}/?ew=true`));
    await workbench.open('‸');
    await workbench.press('C-X C-M');
    await says(/Install the Companion Extension/);
    await click('needs its small companion', 'Install the Companion');
    await workbench.command('notifications.hideList');
    // The macro is in einit.ecm, which only the companion can find.
    await eventually(async () => {
      await workbench.open('‸');
      await workbench.command('epsilon.keys', 'A-xgreet<Enter>');
      assert.equal(await workbench.text(), 'hello‸');
    }, 60_000);
    await workbench.press('C-X C-F ~/far/notes.txt <Enter>');
    await isIn(`${workbench.root}/home/far/notes.txt`);
  });

  it('shows the delay, and moves the keys back', async () => {
    await workbench.reset();
    await workbench.command('epsilon.showKeyDelay');
    await click('web worker, beside the window. A round trip', 'Move Back and Reload');
    await eventually(() => {
      const settings = JSON.parse(workbench.fileText(`${workbench.root}/profile/data/User/settings.json`)!);
      assert.deepEqual(settings['remote.extensionKind'], { 'someone.else': ['ui'] });
    });
  });
});
