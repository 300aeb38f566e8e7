import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../support/workbench';

const shows = (workbench: Workbench, marked: string) =>
  eventually(async () => assert.equal(await workbench.text(), marked));

describe("the dialog commands drive VS Code's find widget", () => {
  async function openWidget(marked: string, name: string) {
    const workbench = await sharedWorkbench();
    await workbench.open(marked);
    await workbench.press(`A-x ${name} <Enter>`);
    await workbench.page.waitForFunction(() => document.activeElement?.closest('.find-widget.visible'));
    return workbench;
  }

  it('dialog-search', async () => {
    const workbench = await openWidget('‸ one two', 'dialog-search');
    await workbench.press('two');
    await shows(workbench, ' one §two‸');
    await workbench.command('closeFindWidget');
  });

  it('dialog-reverse-search', async () => {
    const workbench = await openWidget('one one ‸one one', 'dialog-reverse-search');
    await shows(workbench, 'one §one‸ one one');
    await workbench.command('closeFindWidget');
  });

  for (const [name, after] of [
    ['dialog-regex-replace', ' '],
    ['dialog-replace', ' abc'],
  ]) {
    it(name, async () => {
      const workbench = await openWidget('§a.c‸ abc', name);
      await workbench.page.locator('.find-widget.replaceToggled').waitFor();
      await workbench.page.locator('.find-widget .find-part textarea').fill('a.c');
      await workbench.command('editor.action.replaceAll');
      await eventually(async () => assert.equal((await workbench.text()).replace(/[‸§]/g, ''), after));
      await workbench.command('closeFindWidget');
    });
  }
});

describe('the diff editor', () => {
  const middle = 'same\n'.repeat(8);
  const isDiff = (workbench: Workbench) =>
    workbench.inHost((code) => code.window.tabGroups.activeTabGroup.activeTab?.input instanceof code.TabInputTextDiff);
  const differencesDrawn = (workbench: Workbench) => workbench.page.locator('.line-insert').first().waitFor();

  it('visual-diff opens it, n and p move in it, and q leaves it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸a\n${middle}b\n`, { files: { 'other.txt': `x\n${middle}y\n` } });
    await workbench.press('C-X 5 C-X C-F other.txt <Enter> C-X p A-x visual-diff <Enter>');
    await differencesDrawn(workbench);
    await workbench.press('A-< n');
    await shows(workbench, `x\n${middle}‸y\n`);
    await workbench.press('p');
    await shows(workbench, `‸x\n${middle}y\n`);
    await workbench.press('q');
    await shows(workbench, `‸a\n${middle}b\n`);
  });

  it('compare-to-prior-version shows the unsaved changes', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸a\n');
    await workbench.press('new A-x compare-to-prior-version <Enter>');
    await differencesDrawn(workbench);
    const sides = await workbench.inHost((code) => {
      const { original, modified } = code.window.tabGroups.activeTabGroup.activeTab!.input as any;
      return Promise.all(
        [original, modified].map(async (uri) => (await code.workspace.openTextDocument(uri)).getText()),
      );
    });
    assert.deepEqual(sides, ['a\n', 'newa\n']);
  });

  it('visual-diff-mode gives its keys to one that VS Code opened', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸a\n${middle}b\n`);
    await workbench.press('x A-> y');
    await workbench.command('workbench.files.action.compareWithSaved');
    await differencesDrawn(workbench);
    assert.ok(await isDiff(workbench));
    await workbench.press('A-< A-x visual-diff-mode <Enter> n');
    await shows(workbench, `xa\n${middle}b\n‸y`);
  });
});

describe('in real VS Code', () => {
  it('compare-files lists two directories, and a line of the list opens its file', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸', { files: { 'x/a': 'left', 'y/a': 'right' } });
    await workbench.press('A-x compare-files <Enter> x <Enter> y <Enter> C-N C-X C-L');
    await shows(workbench, '‸left');
  });

  it('20,000 replacements are one change of the document, and one undo', async () => {
    const workbench = await sharedWorkbench();
    const before = 'one two\n'.repeat(20_000);
    await workbench.open(`‸${before}`);
    const version = () => workbench.inHost((code) => code.window.activeTextEditor!.document.version);
    const versionBefore = await version();
    await workbench.press('A-& two <Enter> three <Enter>');
    await eventually(async () =>
      assert.ok((await workbench.text()).replace('‸', '') === before.replaceAll('two', 'three')),
    );
    assert.equal(await version(), versionBefore + 1);
    await workbench.press('F-9');
    await eventually(async () => assert.ok((await workbench.text()) === `‸${before}`));
  });
});
