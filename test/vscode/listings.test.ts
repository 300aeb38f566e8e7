import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../support/workbench';

const sees = (workbench: Workbench, text: RegExp) => eventually(async () => assert.match(await workbench.text(), text));
const says = (workbench: Workbench, text: RegExp) =>
  eventually(async () => assert.match((await workbench.status()).echo, text));

/** How many colours the active editor's text is drawn in. */
const colours = (workbench: Workbench) =>
  workbench.page.evaluate(
    () =>
      new Set(
        Array.from(
          document.querySelectorAll('.editor-group-container.active .view-line span span'),
          (span) => getComputedStyle(span).color,
        ),
      ).size,
  );
const isColoured = (workbench: Workbench) => eventually(async () => assert.ok((await colours(workbench)) >= 3));

describe('listings in VS Code', () => {
  it('colours dired, and deletes the flagged file after asking', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸a', { files: { 'doomed.txt': 'd', 'sub/e': '' } });
    await workbench.press('C-X d <Enter> n d');
    await sees(workbench, /\nD +1 {2}[\d-]{10} [\d:]{5} {2}doomed.txt\n‸$/);
    await isColoured(workbench);
    await workbench.press('x');
    await workbench.page.getByText('Delete doomed.txt?').first().waitFor();
    await workbench.press('y');
    // Whether there is a trash depends on the machine.
    if (workbench.fileText('doomed.txt') !== undefined) await workbench.press('y');
    await sees(workbench, /case.txt\n$/);
    await says(workbench, /1 file (deleted|moved to the trash)/);
    assert.equal(workbench.fileText('doomed.txt'), undefined);
    await workbench.press('g');
    await says(workbench, new RegExp(`current directory is .*${path.basename(workbench.directory)}$`));
    await workbench.press('^ g C-X C-K');
  });

  it('keeps a listing whose window is closed, and forgets one whose tab is', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸', { files: { 'listed/a': '' } });
    await workbench.press('C-X 2 C-X d listed <Enter> C-X 0 C-X C-B');
    await sees(workbench, / listed\/\n/);
    await workbench.press('C-S listed/ <Enter> e');
    await workbench.command('workbench.action.closeActiveEditor');
    await workbench.press('C-X C-B');
    await sees(workbench, /case.txt/);
    assert.doesNotMatch(await workbench.text(), / listed\/\n/);
  });

  it('keeps a file that is copied or moved onto itself through a link', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸', { files: { 'kept.txt': 'kept' } });
    symlinkSync(workbench.directory, path.join(workbench.directory, 'link'), 'junction');
    for (const [flag, report] of [
      ['c', /1 file copied/],
      ['r', /1 file renamed/],
    ] as const) {
      await workbench.press(`C-X d kept.txt <Enter> ${flag} x link <Enter> y`);
      await says(workbench, report);
      assert.equal(workbench.fileText('kept.txt'), 'kept');
    }
  });

  it('colours grep and bufed, and opens a match beside its list', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸a cat\nthe cat');
    await workbench.press('A-F-7 cat <Enter> *.txt <Enter>');
    await isColoured(workbench);
    await workbench.press('n 5');
    const shown = () => workbench.inHost((code) => code.window.tabGroups.all.map(({ activeTab }) => activeTab?.label));
    assert.deepEqual(await shown(), ['grep', 'case.txt']);
    await workbench.press('C-X p C-X C-P');
    await sees(workbench, /^a ‸cat/);
    assert.deepEqual(await shown(), ['grep', 'case.txt']);
    await workbench.press('C-X C-B');
    await isColoured(workbench);
  });
});
