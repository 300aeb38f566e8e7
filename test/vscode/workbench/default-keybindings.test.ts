import assert from 'node:assert/strict';
import { it } from 'node:test';
import { undecidedBindings } from '../../support/decided-contexts';
import { Workbench } from '../../support/workbench';

it("has a decision for every context of VS Code's default keybindings", async (test) => {
  // VS Code adds keybindings as its views are opened, so in the shared one the list would depend on other tests.
  const workbench = await Workbench.start({ vsix: null });
  test.after(() => workbench.stop());
  const listing = await workbench.inHost(async (code) => {
    const uri = code.Uri.parse('vscode://defaultsettings/keybindings.json');
    return (await code.workspace.openTextDocument(uri)).getText();
  });
  const defaults = JSON.parse(listing.replace(/^\/\/.*/gm, ''));
  assert.ok(defaults.some(({ command }: any) => command === 'hideSuggestWidget'));
  assert.deepEqual(undecidedBindings(defaults), []);
});
