import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench } from '../../support/workbench';

describe('a prompt', () => {
  it('stays open while the user is in another program', async () => {
    const workbench = await sharedWorkbench();
    const { page } = workbench;
    const isFocused = () => workbench.inHost((code) => code.window.state.focused);
    await workbench.open('‸', { files: { 'other.txt': 'other' } });
    await workbench.press('C-X C-F oth');
    await page.waitForFunction(`document.activeElement.value?.endsWith('oth')`);
    // A browser under test always has the keyboard, so these are the events that losing it would send.
    await page.evaluate(`document.hasFocus = () => false;
      document.activeElement.dispatchEvent(new FocusEvent('blur'));
      window.dispatchEvent(new FocusEvent('blur'))`);
    try {
      await eventually(async () => assert.equal(await isFocused(), false));
      await workbench.settle();
    } finally {
      // Either event makes VS Code ask the document again, whichever state it believes itself in.
      await page.evaluate(`delete document.hasFocus; window.dispatchEvent(new FocusEvent('blur'))`);
      await page.evaluate(`new Promise((resolve) => setTimeout(resolve))`);
      await page.evaluate(`window.dispatchEvent(new FocusEvent('focus'))`);
    }
    await eventually(async () => assert.equal(await isFocused(), true));
    await page.locator('.quick-input-box input').waitFor();
    await workbench.press('er.txt <Enter>');
    await eventually(async () => assert.equal(await workbench.text(), '‸other'));
  });
});
