import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

/** What decorations have drawn in the text. */
function shows({ page }: Workbench, pattern: RegExp) {
  return eventually(async () => {
    const labels = await page.evaluate(() =>
      Array.from(document.querySelectorAll('.editor-instance .view-line span'), (span) => {
        const { content } = getComputedStyle(span, '::after');
        return content === 'none' ? '' : content;
      }),
    );
    assert.match(labels.join('').replaceAll('\u00a0', ' '), pattern);
  });
}

describe('without a status bar', () => {
  it('shows a search and a failure in Zen mode, and leaves it on Esc Esc', async () => {
    const workbench = await sharedWorkbench();
    const statusBar = workbench.page.locator('.part.statusbar');
    await workbench.configure({ 'zenMode.fullScreen': false });
    await workbench.open('‸one\ntwo\n');
    try {
      await workbench.command('workbench.action.toggleZenMode');
      await statusBar.waitFor({ state: 'hidden' });
      await workbench.press('C-S tw');
      await shows(workbench, /search.*tw/i);
      await workbench.press('<Enter> <Esc> b C-X');
      await shows(workbench, /Ctrl-x/);
      await workbench.press('C-G');
      await shows(workbench, /Canceled/);
      await workbench.press('<Esc> <Esc>');
      await statusBar.waitFor();
      await workbench.press('x C-S o');
      await eventually(async () => assert.match((await workbench.status()).echo, /search/i));
      await shows(workbench, /^$/);
      await workbench.press('<Enter>');
      assert.equal(await workbench.text(), 'one\nxtwo‸\n');
    } finally {
      await workbench.command('workbench.action.exitZenMode');
      await workbench.configure({ 'zenMode.fullScreen': undefined });
    }
  });

  it('shows the text of a search as it is when the bar is turned off', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸one');
    await workbench.configure({ 'workbench.statusBar.visible': false });
    try {
      await workbench.press("C-S a'}b");
      await shows(workbench, /a'}b/);
    } finally {
      await workbench.configure({ 'workbench.statusBar.visible': undefined });
    }
  });
});
