import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually, extensionId, Workbench } from '../support/workbench';

/** What VS Code has put in the browser's storage for the extension. The page runs it as source. */
const storedState = `(async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const names = (await indexedDB.databases()).map(({ name }) => name).filter((name) => name.includes('state-db'));
  const values = names.map(async (name) =>
    done((await done(indexedDB.open(name))).transaction('ItemTable').objectStore('ItemTable').get('${extensionId}')));
  return (await Promise.all(values)).join();
})()`;

it('a bookmark outlasts a restart', async (test) => {
  const workbench = await Workbench.start();
  test.after(() => workbench.stop());
  const { page } = workbench;
  await workbench.open('one\ntw‸o\n');
  await workbench.press('C-X / r A-< <Enter> C-X C-S C-X C-K');
  await eventually(async () => assert.match(await page.evaluate<string>(storedState), /"line":2,"offset":2/));
  await page.reload();
  await page.locator(`[id="${extensionId}.epsilon.modes"]`).waitFor({ timeout: 120_000 });
  // Ctrl-x is claimed a moment after the status bar is drawn, and the jump may be repeated freely.
  await eventually(async () => {
    await workbench.burst('C-G C-X j r');
    await page.getByText('Ln 3, Col 3').waitFor({ timeout: 3000 });
  });
});
