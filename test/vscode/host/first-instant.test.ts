// Keys pressed before the extension has started, and after its host has gone.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { beforeStart, stallBegun } from '../../support/stalls';
import { eventually, Workbench } from '../../support/workbench';

describe('while we are not running', () => {
  let workbench: Workbench;
  const shows = (marked: string) => eventually(async () => assert.equal(await workbench.text(), marked));
  const drawn = (text: string) =>
    eventually(async () =>
      assert.equal(await workbench.page.locator('.editor-instance .view-lines').innerText(), text),
    );
  before(async () => {
    workbench = await Workbench.start({
      customizations: { 'einit.ecm': '(bind-to-key "end-of-line" "C-T")\n' },
      settings: { 'epsilon.keysForVsCode': ['Ctrl-z', 'ctrl+u'] },
    });
  });
  after(() => workbench?.stop());

  it("keys and characters run in order, under the user's einit.ecm", async () => {
    await workbench.open('one\n‸two\nthree\n');
    await beforeStart(workbench, async () => {
      await workbench.burst('C-X C-S C-K C-X u C-S hr <Enter> x C-T');
      // As from another layout: no keybinding could name this character.
      await workbench.page.keyboard.insertText('ж');
      await workbench.burst('C-Z C-X C-S');
    });
    await shows('one\ntwo\nthrxeeж‸\n');
    await eventually(() => assert.equal(workbench.fileText('case.txt'), 'one\ntwo\nthrxeeж\n'));
  });

  it('a command can be started with no editor open', async () => {
    const file = await workbench.open('‸found');
    await workbench.reset();
    await beforeStart(
      workbench,
      async () => {
        // An empty window is drawn before VS Code has read any extension's keybindings.
        await stallBegun(workbench);
        await workbench.page.locator('.editor-group-container.empty').click();
        await workbench.burst(`C-X C-F ${file.slice(workbench.workspace.length + 1)} <Enter>`);
      },
      '.editor-group-container.empty',
    );
    await shows('‸found');
  });

  it("with Epsilon off, keys are VS Code's, and Backspace does not overtake typing", async () => {
    await workbench.configure({ 'epsilon.enabled': false });
    await workbench.open('one\n‸two\nthree\n');
    await beforeStart(workbench, () => workbench.burst('C-X ab <Backspace> c'));
    await shows('one\nac‸three\n');
    await workbench.configure({ 'epsilon.enabled': undefined });
  });

  it('arrows and Backspace work once the extension host has died', async () => {
    await workbench.open('one‸');
    await workbench.press('C-B C-F');
    await workbench.inHost(() => void setTimeout(() => process.kill(process.pid, 'SIGKILL')));
    await eventually(async () => assert.equal((await workbench.status()).modes, ''), 120_000);
    await workbench.burst('<Left> <Backspace>');
    await drawn('oe');
    // VS Code starts a new host by itself.
    await eventually(async () => assert.notEqual((await workbench.status()).modes, ''), 120_000);
    await workbench.burst('C-A x');
    await drawn('xoe');
  });
});
