// Keys that both Epsilon and VS Code bind.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench } from '../../support/workbench';

describe('keys that VS Code binds too', () => {
  it('expands an Emmet abbreviation on Tab, and otherwise indents as Epsilon does', async () => {
    const workbench = await sharedWorkbench();
    await workbench.configure({ 'emmet.triggerExpansionOnTab': true });
    try {
      await workbench.open('‸', { name: 'case.html' });
      await workbench.inHost(async (code) => void (await code.extensions.getExtension('vscode.emmet')!.activate()));
      await workbench.press('div.a <Tab>');
      await eventually(async () => assert.equal(await workbench.text(), '<div class="a">‸</div>'));
      await workbench.open('   a\n‸');
      await workbench.press('<Tab>');
      assert.equal(await workbench.text(), '   a\n   ‸');
    } finally {
      await workbench.configure({ 'emmet.triggerExpansionOnTab': undefined });
    }
  });

  it('closes a call hierarchy on Esc, and types the next letter', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸one two', { name: 'calls.case' });
    await workbench.inHost((code) => {
      const range = new code.Range(0, 0, 0, 3);
      code.languages.registerCallHierarchyProvider(
        { pattern: '**/calls.case' },
        {
          prepareCallHierarchy: ({ uri }) => new code.CallHierarchyItem(0, 'one', '', uri, range, range),
          provideCallHierarchyIncomingCalls: () => [],
          provideCallHierarchyOutgoingCalls: () => [],
        },
      );
    });
    await workbench.settle();
    await workbench.command('editor.showCallHierarchy');
    const view = workbench.page.locator('.peekview-widget');
    await view.waitFor();
    await workbench.page.locator('.editor-instance .view-line', { hasText: 'one' }).first().click();
    await workbench.press('C-A');
    await workbench.press('<Esc> d');
    await view.waitFor({ state: 'hidden' });
    assert.equal(await workbench.text(), 'd‸one two');
  });
});
