// The keys for lines, pages and abort in VS Code's own widgets.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { offerCompletions } from '../../support/completions';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const hasText = (workbench: Workbench, text: string) =>
  eventually(async () => assert.equal(await workbench.text(), text));

/** Waits until the focused row of the list inside `selector` has an index that `isRight`. */
function isAtRow({ page }: Workbench, selector: string, isRight: number | ((index: number) => boolean)) {
  return eventually(async () => {
    const index = Number(await page.locator(`${selector} .monaco-list-row.focused`).first().getAttribute('data-index'));
    assert.ok(typeof isRight === 'number' ? index === isRight : isRight(index), `row ${index} of ${selector}`);
    return index;
  });
}

const keyboardIsIn = ({ page }: Workbench, selector: string) =>
  page.waitForFunction((selector) => document.activeElement?.closest(selector), selector);

interface Keys {
  down: string;
  up: string;
  pageDown: string;
  pageUp: string;
  abort: string;
}

const stock: Keys = { down: 'C-N', up: 'C-P', pageDown: 'C-V', pageUp: 'A-v', abort: 'C-G' };
const own: Keys = { down: 'A-j', up: 'A-k', pageDown: 'A-n', pageUp: 'A-p', abort: 'C-Q' };

async function walk(workbench: Workbench, keys: Keys, selector: string, { pages = true } = {}) {
  const first = await isAtRow(workbench, selector, () => true);
  await workbench.burst(`${keys.down} ${keys.down}`);
  await isAtRow(workbench, selector, first + 2);
  await workbench.burst(keys.up);
  await isAtRow(workbench, selector, first + 1);
  if (!pages) return;
  await workbench.burst(keys.pageDown);
  const far = await isAtRow(workbench, selector, (index) => index > first + 2);
  await workbench.burst(keys.pageUp);
  await isAtRow(workbench, selector, (index) => index < far - 1);
}

const widgets: Record<string, (workbench: Workbench, keys: Keys) => Promise<void>> = {
  async 'a completion list'(workbench, keys) {
    await workbench.open('‸\nnext', { name: 'list.case' });
    await offerCompletions(workbench, workbench.page.locator('.suggest-widget.visible', { hasText: 'item00' }));
    await walk(workbench, keys, '.suggest-widget');
    await workbench.press(keys.abort);
    await workbench.page.locator('.suggest-widget.visible').waitFor({ state: 'hidden' });
    await workbench.press(keys.down);
    await hasText(workbench, '\n‸next');
  },

  async 'code actions'(workbench, keys) {
    await workbench.open('‸a', { name: 'list.case' });
    await workbench.command('editor.action.quickFix');
    await walk(workbench, keys, '.action-widget', { pages: false });
    await workbench.press(keys.abort);
    await workbench.page.locator('.action-widget').first().waitFor({ state: 'hidden' });
  },

  async 'a picker'(workbench, keys) {
    await workbench.open('‸a');
    // Epsilon waits for this command for as long as its picker is open.
    await workbench.burst('A-x vscode:test.pick <Enter>');
    await workbench.page.locator('.quick-input-list', { hasText: 'item03' }).waitFor();
    await walk(workbench, keys, '.quick-input-list', { pages: keys !== stock });
    await workbench.press(keys.abort);
    await workbench.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  },

  async 'the tree of a peek view'(workbench, keys) {
    await workbench.open(`‸${'a\n'.repeat(30)}`);
    await workbench.inHost(async (code) => {
      const { uri } = code.window.activeTextEditor!.document;
      const places = Array.from({ length: 30 }, (_, line) => new code.Location(uri, new code.Range(line, 0, line, 1)));
      await code.commands.executeCommand('editor.action.peekLocations', uri, places[0].range.start, places, 'peek');
    });
    await keyboardIsIn(workbench, '.ref-tree');
    await walk(workbench, keys, '.ref-tree');
    await workbench.press(keys.abort);
    await workbench.page.locator('.peekview-widget').waitFor({ state: 'hidden' });
  },

  async 'the Explorer'(workbench, keys) {
    await workbench.open('‸a', { files: { d: '', e: '', f: '' } });
    await workbench.command('workbench.files.action.refreshFilesExplorer');
    await workbench.command('workbench.files.action.showActiveFileInExplorer');
    await keyboardIsIn(workbench, '.explorer-folders-view');
    await workbench.page.locator('.explorer-folders-view .focused', { hasText: 'case.txt' }).first().waitFor();
    await walk(workbench, keys, '.explorer-folders-view', { pages: false });
    await workbench.press(keys.abort);
    await keyboardIsIn(workbench, '.editor-instance');
    await hasText(workbench, '‸a');
    await workbench.command('workbench.files.action.collapseExplorerFolders');
  },

  async 'the find box'(workbench, keys) {
    await workbench.open('‸a');
    await workbench.command('actions.find');
    await keyboardIsIn(workbench, '.find-widget');
    await workbench.press(keys.abort);
    await workbench.page.locator('.find-widget.visible').waitFor({ state: 'hidden' });
    await keyboardIsIn(workbench, '.editor-instance');
  },
};

function provideLists(workbench: Workbench) {
  return workbench.inHost((code) => {
    const files = { pattern: '**/list.case' };
    const names = Array.from({ length: 40 }, (_, n) => `item${String(n).padStart(2, '0')}`);
    const fix = (title: string) =>
      Object.assign(new code.CodeAction(title, code.CodeActionKind.QuickFix), { command: { title, command: 'noop' } });
    (globalThis as any).lists ??= [
      code.languages.registerCompletionItemProvider(files, {
        provideCompletionItems: () => names.map((name) => new code.CompletionItem(name)),
      }),
      code.commands.registerCommand('test.pick', () => code.window.showQuickPick(names)),
      code.languages.registerCodeActionsProvider(files, { provideCodeActions: () => names.slice(0, 5).map(fix) }),
    ];
  });
}

async function bindOwnKeys(workbench: Workbench, names: string[]) {
  const lines = Object.values(own).map((key, index) => `(bind-to-key "${names[index]}" "${key}")\n`);
  await workbench.open(`‸${lines.join('')}`, { name: 'keys.ecm' });
  await workbench.press('A-x load-buffer <Enter> <Enter>');
}

describe("Epsilon's keys in lists", () => {
  for (const [name, run] of Object.entries(widgets)) {
    it(`work in ${name}`, async () => {
      const workbench = await sharedWorkbench();
      await provideLists(workbench);
      await run(workbench, stock);
    });
  }

  it('leave Ctrl-v to paste in an input, and close the find box from the text', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.page.evaluate(() => navigator.clipboard.writeText('pasted'));
    await workbench.command('actions.find');
    await keyboardIsIn(workbench, '.find-widget');
    await workbench.press('C-A C-V');
    const input = workbench.page.locator('.find-widget .find-part textarea');
    await eventually(async () => assert.equal(await input.inputValue(), 'pasted'));
    await workbench.page.locator('.editor-instance .view-lines').click({ position: { x: 20, y: 100 } });
    await workbench.press('C-G');
    await workbench.page.locator('.find-widget.visible').waitFor({ state: 'hidden' });
  });

  it('move point again after a command with a prefix', async () => {
    const workbench = await sharedWorkbench();
    await provideLists(workbench);
    await workbench.open('‸\nnext', { name: 'list.case' });
    const list = workbench.page.locator('.suggest-widget.visible', { hasText: 'item00' });
    await offerCompletions(workbench, list);
    await workbench.press('C-X C-S');
    await list.waitFor({ state: 'hidden' });
    await workbench.press('C-N');
    await hasText(workbench, '\n‸next');
  });

  it("follow the user's own bindings", async () => {
    const workbench = await sharedWorkbench();
    await provideLists(workbench);
    const names = ['down-line', 'up-line', 'next-page', 'previous-page', 'abort'];
    await bindOwnKeys(workbench, names);
    try {
      for (const run of Object.values(widgets)) await run(workbench, own);
    } finally {
      const before = ['jump-to-last-bookmark', 'kill-sentence', 'next-comment', 'previous-comment', 'quoted-insert'];
      await bindOwnKeys(workbench, before);
    }
  });
});
