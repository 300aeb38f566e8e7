// Text that is not in a tab of its own.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

async function gives(workbench: Workbench, keys: string, text: string) {
  await workbench.press(keys);
  await eventually(async () => assert.equal(await workbench.text(), text));
}

const hasTabs = (workbench: Workbench, ...labels: string[]) =>
  eventually(async () => {
    const tabs = await workbench.inHost((code) =>
      code.window.tabGroups.all.flatMap(({ tabs }) => tabs.map((tab) => tab.label)),
    );
    assert.deepEqual(tabs, labels);
  });

const click = ({ page }: Workbench, within: string, text: string) =>
  page.locator(`${within} .view-line`, { hasText: text }).first().click();

describe('other editors', () => {
  it('moves through the cells of a notebook, saves it and closes it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    const cells = ['one\ntwo', 'three'].map((source) => ({ cell_type: 'code', source, metadata: {}, outputs: [] }));
    const file = workbench.write('n.ipynb', JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 2 }));
    await workbench.inHost(async (code, file) => {
      await code.window.showNotebookDocument(await code.workspace.openNotebookDocument(code.Uri.file(file)));
    }, file);
    await workbench.page.locator('.notebook-editor .view-line', { hasText: 'three' }).waitFor();
    await click(workbench, '.notebook-editor', 'one');
    await gives(workbench, 'C-A C-N C-N C-N C-A x', 'x‸three');
    await gives(workbench, 'C-P C-E y C-X C-S', 'one\ntwoy‸');
    await workbench.press('z C-X C-K d');
    await hasTabs(workbench, 'case.txt');
    assert.match(workbench.fileText('n.ipynb')!, /"twoy".*"xthree"/s);
  });

  it('goes between the sides of a diff, and closes it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    const files = [workbench.write('old.txt', 'old'), workbench.write('new.txt', 'new')];
    await workbench.command('workbench.action.closeSidebar');
    try {
      await workbench.configure({ 'diffEditor.useInlineViewWhenSpaceIsLimited': false });
      await workbench.inHost(async (code, files) => {
        await code.commands.executeCommand('vscode.diff', ...files.map((file) => code.Uri.file(file)));
      }, files);
      await workbench.page.waitForFunction(() => document.activeElement?.closest('.editor.modified'));
      await gives(workbench, 'C-X n C-@ C-E A-w C-X n C-Y', 'old‸new');
      await workbench.press('C-X C-K s');
      await hasTabs(workbench, 'case.txt');
      assert.equal(workbench.fileText('new.txt'), 'oldnew');
    } finally {
      await workbench.configure({ 'diffEditor.useInlineViewWhenSpaceIsLimited': undefined });
      await workbench.command('workbench.view.explorer');
    }
  });

  it('edits, saves and closes a merge', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    const files = ['base', 'ours', 'theirs', 'result'].map((name) => workbench.write(name, 'same\n'));
    await workbench.inHost(async (code, files) => {
      const [base, input1, input2, output] = files.map((file) => code.Uri.file(file));
      await code.commands.executeCommand('_open.mergeEditor', { base, input1, input2, output });
    }, files);
    await click(workbench, '.merge-editor .result', 'same');
    await gives(workbench, 'C-R am <Enter> x C-X C-S', 'sx‸ame\n');
    await workbench.press('C-X C-K');
    await hasTabs(workbench, 'case.txt');
    assert.equal(workbench.fileText('result'), 'sxame\n');
  });

  it('edits in a peek view, and closes it as a window', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸main');
    await workbench.inHost(
      async (code, file) => {
        const start = new code.Position(0, 0);
        const { uri } = code.window.activeTextEditor!.document;
        const places = [new code.Location(code.Uri.file(file), start)];
        await code.commands.executeCommand('editor.action.peekLocations', uri, start, places, 'peek');
      },
      workbench.write('other.txt', 'peeked'),
    );
    await click(workbench, '.peekview-widget', 'peeked');
    await gives(workbench, 'C-A C-K C-Y C-Y C-X C-S', 'peekedpeeked‸');
    await gives(workbench, 'C-X 0 C-Y', 'peeked‸main');
    assert.equal(workbench.fileText('other.txt'), 'peekedpeeked');
  });

  it('searches and copies in the Output panel, and closes it as a window', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.command('workbench.action.output.show.rendererLog');
    try {
      const output = workbench.page.locator('.panel .monaco-editor:visible', { hasText: /\w/ });
      await output.click();
      await workbench.press('A-< C-S info <Enter> C-@ A-b A-w');
      await gives(workbench, 'C-X 0 C-Y', 'info‸');
      await workbench.page.locator('.part.panel').waitFor({ state: 'hidden' });
    } finally {
      await workbench.command('workbench.action.closePanel');
    }
  });

  it('keeps the keyboard in the results of a search editor', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸', { files: { 'hay.txt': 'a rare needle' } });
    await workbench.command('search.action.openNewEditor', { query: 'rare needle', triggerSearch: true });
    await click(workbench, '.search-editor', 'hay.txt');
    await workbench.press('C-X 2');
    await workbench.page.waitForFunction(() => document.activeElement?.closest('.search-results'));
    await workbench.press('A-< C-S rare <Enter>');
    await eventually(async () => assert.match(await workbench.text(), /a rare‸ needle/));
    await workbench.press('C-X 1');
    await workbench.press('C-X C-K');
    await hasTabs(workbench, 'case.txt', 'Search: rare needle');
  });
});
