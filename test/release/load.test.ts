import assert from 'node:assert/strict';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { projectRoot } from '../../scripts/lib/programs';
import { startInMemory } from '../support/memory-editor';
import { randomKeys } from '../support/random-keys';
import { SlowLink } from '../support/slow-link';
import { eventually, Workbench, writeFiles } from '../support/workbench';

describe('in an untrusted workspace, behind a slow link', () => {
  const link = new SlowLink();
  let workbench: Workbench;
  const says = (pattern: RegExp) => eventually(async () => assert.match((await workbench.status()).echo, pattern));
  before(async () => {
    workbench = await Workbench.start({
      askForTrust: true,
      settings: { 'security.workspace.trust.startupPrompt': 'never' },
      extensions: [path.join(projectRoot, 'test/fixtures/rival')],
      route: (url) => link.start(url),
    });
  });
  after(async () => {
    await workbench?.stop();
    link.stop();
  });

  it('offers the walkthrough at the first start, which names the keys that differ', async () => {
    const offer = await workbench.notification("Epsilon's keys are on");
    await offer.getByRole('button', { name: 'Show me what changed' }).click();
    await workbench.command('notifications.hideList');
    await workbench.page.getByText("Ctrl-c, Ctrl-v, Ctrl-x, Ctrl-z, Ctrl-s and F1 are Epsilon's now").waitFor();
  });

  it('loses and reorders no key at 200 ms', async () => {
    const keys = `A-x forward-word <Enter> X ${randomKeys(3, 20).replace(/C-Y|A-y/g, '')} C-X g 1 <Enter> typed <Space> fast C-A !`;
    const memory = await startInMemory('‸one two\nthree');
    await memory.press(keys);
    await workbench.open('‸one two\nthree');
    link.delayMs = 100;
    try {
      await workbench.press(keys);
      // At a person's pace the prompt does appear, and the keys straddle it.
      for (const key of 'A-x e n d - o f - l i n e <Enter> a b c d'.split(' ')) {
        await Promise.all([workbench.burst(key), memory.press(key), workbench.page.waitForTimeout(90)]);
      }
      await workbench.settle();
    } finally {
      link.delayMs = 0;
    }
    await eventually(async () => assert.equal(await workbench.text(), memory.text()));
  });

  it("runs none of the workspace's code, and no program", async () => {
    const code = '#include "eel.h"\nwhen_loading() { stuff("RAN"); }\n';
    writeFiles(workbench.workspace, {
      'einit.ecm': '(bind-to-key "kill-line" "C-F")',
      '.vscode/settings.json': JSON.stringify({ 'epsilon.customizationDirectory': workbench.workspace }),
    });
    assert.equal(await workbench.inHost((code) => code.workspace.isTrusted), false);
    const attempts = ['C-X h A-|', 'C-X m', 'C-X C-M', 'C-X C-E', 'A-F-3', 'A-x load-file <Enter> run.ecm <Enter>'];
    for (const keys of attempts) {
      await workbench.open(`‸${code}`, {
        name: 'case.e',
        files: { Makefile: 'all:\n\ttouch ran\n', 'run.ecm': '(stuff "RAN")' },
      });
      await workbench.press(keys);
      await says(/trust/i);
      assert.equal(workbench.fileText('ran'), undefined, keys);
    }
    await workbench.open('‸ab');
    await workbench.press('C-F');
    assert.equal(await workbench.text(), 'a‸b');
  });

  it('says once that another extension owns typing, and stays usable', async () => {
    await workbench.open('‸one');
    await workbench.command('epsilon.toggle');
    await workbench.command('rival.own', true);
    for (let times = 0; times < 3; times++) await workbench.command('epsilon.toggle');
    const notice = workbench.page.locator('.notification-toast', { hasText: 'Another extension handles typing' });
    await notice.waitFor();
    for (const keys of ['C-E', 'xy', '<Backspace>', 'C-X', 'h']) await workbench.press(keys);
    assert.equal(await workbench.text(), '‸onex§');
    assert.equal(await notice.count(), 1);
  });
});
