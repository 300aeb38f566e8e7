import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../support/workbench';

const run = (name: string) => `A-x ${name} <Enter>`;
const setVariable = (name: string, value: string) => `C-U 0 F-8 ${name} <Enter> ${value} <Enter>`;
const settingOf = (workbench: Workbench, name: string) =>
  workbench.inHost((code, name) => code.workspace.getConfiguration().inspect(name)!.globalValue, name);
const inEditor = (workbench: Workbench, selector: string) => workbench.page.locator(`.editor-instance ${selector}`);

describe('the display in VS Code', () => {
  it('changes settings, and takes them out again', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸a b');
    const size = await workbench.inHost((code) => code.workspace.getConfiguration().get<number>('editor.fontSize')!);
    const rows: [setting: string, keys: string, value: unknown, undo?: string][] = [
      ['editor.renderWhitespace', 'S-F-6', 'all'],
      ['editor.renderControlCharacters', run('set-show-graphic'), false],
      ['editor.scrollbar.vertical', run('toggle-scroll-bar'), 'hidden'],
      ['workbench.activityBar.location', run('toggle-toolbar'), 'hidden'],
      ['window.menuBarVisibility', run('toggle-menu-bar'), 'hidden'],
      ['editor.fontSize', `${run('change-font-size')} <Up> <Enter>`, size + 1, `C-U ${size} ${run('set-font')}`],
    ];
    for (const [setting, keys, value, undo = keys] of rows) {
      await workbench.press(keys);
      assert.equal(await settingOf(workbench, setting), value);
      await workbench.press(undo);
      assert.equal(await settingOf(workbench, setting), undefined);
    }
    await workbench.press(`${run('set-font')} serif <Enter>`);
    assert.equal(await settingOf(workbench, 'editor.fontFamily'), 'serif');
    await workbench.configure({ 'editor.fontFamily': undefined });
  });

  it('wraps lines, and moves to the edges of a row', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸${'word '.repeat(60)}`);
    const rowCount = () => inEditor(workbench, '.view-line').count();
    await workbench.press(`${run('change-line-wrapping')} C-U ${run('change-line-wrapping')}`);
    await eventually(async () => assert.ok((await rowCount()) > 1));
    await workbench.press(run('to-right-edge'));
    const rowEnd = (await workbench.text()).indexOf('‸');
    assert.ok(rowEnd > 20 && rowEnd < 290);
    await workbench.press(`C-F C-F ${run('to-left-edge')}`);
    assert.equal((await workbench.text()).indexOf('‸'), rowEnd);
    await workbench.press(`C-U 0 ${run('change-line-wrapping')}`);
    await eventually(async () => assert.equal(await rowCount(), 1));
  });

  it('turns colouring and line numbers off for one buffer', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸return "a"; // b', { name: 'case.c' });
    const colorCount = () =>
      inEditor(workbench, '.view-line span span').evaluateAll(
        (spans) => new Set(spans.map((span) => getComputedStyle(span).color)).size,
      );
    await eventually(async () => assert.ok((await colorCount()) > 2));
    await workbench.press(run('change-code-coloring'));
    await eventually(async () => assert.equal(await colorCount(), 1));
    await workbench.press(`${run('change-code-coloring')} ${setVariable('draw-line-numbers', '0')}`);
    await eventually(async () => assert.ok((await colorCount()) > 2));
    await eventually(async () =>
      assert.equal((await inEditor(workbench, '.line-numbers').allTextContents()).join(''), ''),
    );
    await workbench.open('‸');
    await eventually(async () => assert.equal(await inEditor(workbench, '.line-numbers').first().textContent(), '1'));
  });

  it('puts a definition near the top, and keeps mode-format up with the mouse', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸f${'\n'.repeat(100)};f() {}${'\n'.repeat(100)}`, { name: 'case.c' });
    try {
      await workbench.press(`${setVariable('mode-format', '%M%l:%f')} C-X ,`);
      const top = () => workbench.inHost((code) => code.window.activeTextEditor!.visibleRanges[0].start.line);
      await eventually(async () => assert.equal(await top(), 98));
      await inEditor(workbench, '.line-numbers').getByText('105').click();
      await eventually(async () => assert.equal((await workbench.status()).modes, '[C]106:f'));
    } finally {
      await workbench.press(setVariable('mode-format', '%M'));
    }
  });

  it('brings point back into view with redisplay', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸${'\n'.repeat(300)}`);
    const top = () => workbench.inHost((code) => code.window.activeTextEditor!.visibleRanges[0].start.line);
    await workbench.command('revealLine', { lineNumber: 200, at: 'top' });
    await eventually(async () => assert.ok((await top()) > 100));
    await workbench.press(run('redisplay'));
    await eventually(async () => assert.equal(await top(), 0));
  });

  it('exports, imports, lists and chooses colours', async () => {
    const workbench = await sharedWorkbench();
    const colors = { 'editorCursor.foreground': '#123456' };
    await workbench.open('‸', {
      files: { given: JSON.stringify({ epsilonColors: 1, 'workbench.colorCustomizations': colors }) },
    });
    try {
      await workbench.press(`${run('import-colors')} given <Enter> ${run('export-colors')} taken <Enter>`);
      assert.deepEqual(JSON.parse(workbench.fileText('taken')!)['workbench.colorCustomizations'], colors);
      await workbench.press(run('list-colors'));
      await eventually(async () => assert.match(await workbench.text(), /"editorCursor.foreground": "#123456"/));
    } finally {
      await workbench.configure({ 'workbench.colorCustomizations': undefined });
    }
    await workbench.press(run('set-color'));
    await workbench.page.getByPlaceholder(/Select Color Theme/).waitFor();
    await workbench.command('workbench.action.closeQuickOpen');
  });

  it('opens the menus from the keyboard', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press('S-F-10');
    const item = workbench.page.getByRole('menuitem', { name: 'mouse-yank' });
    await item.waitFor();
    await workbench.page.keyboard.press('Escape');
    await item.waitFor({ state: 'detached' });
    await workbench.press('A-F-2');
    await workbench.page.waitForFunction(() => document.activeElement?.closest('.menubar'));
    await workbench.page.keyboard.press('Escape');
  });

  it('yanks, and goes to a tag, where the mouse is clicked', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('int goal;\n\n‸x\nreturn goal', { name: 'case.c' });
    const choose = async (line: number, x: number, name: string) => {
      await inEditor(workbench, '.view-line')
        .nth(line)
        .click({ button: 'right', position: { x, y: 5 } });
      const item = workbench.page.getByRole('menuitem', { name });
      // A menu ignores the mouse for a moment after it opens, but not Enter.
      await item.hover();
      await workbench.page.keyboard.press('Enter');
    };
    await workbench.press('C-K');
    await choose(1, 1, 'mouse-yank');
    await eventually(async () => assert.equal(await workbench.text(), 'int goal;\nx‸\n\nreturn goal'));
    await choose(3, 75, 'mouse-to-tag');
    await eventually(async () => assert.equal(await workbench.text(), 'int ‸goal;\nx\n\nreturn goal'));
  });
});
