// What saving, formatting and exiting do to undo, to places in the text, and to unsaved changes.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { eventually, Workbench } from '../../support/workbench';

describe('saving, formatting and exiting', () => {
  let workbench: Workbench;
  const shows = (marked: string) => eventually(async () => assert.equal(await workbench.text(), marked));
  const dirtyTabs = () =>
    workbench.inHost((code) =>
      code.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap((tab) => (tab.isDirty ? [tab.label] : []))),
    );
  const isClean = () => eventually(async () => assert.deepEqual(await dirtyTabs(), []));
  const replaceAll = (text: string) =>
    workbench.inHost(async (code, text) => {
      const { document } = code.window.activeTextEditor!;
      const edit = new code.WorkspaceEdit();
      edit.replace(document.uri, new code.Range(0, 0, document.lineCount, 0), text);
      await code.workspace.applyEdit(edit);
    }, text);

  before(async () => {
    workbench = await Workbench.start({
      settings: {
        '[json]': { 'editor.formatOnSave': true },
        '[markdown]': { 'files.insertFinalNewline': true, 'files.trimTrailingWhitespace': true },
      },
    });
  });
  after(() => workbench?.stop());

  it('undoes typing back to our save, and then past it', async () => {
    await workbench.open('new‸');
    await workbench.press('! C-X C-S ? F-9');
    await shows('new!‸');
    await isClean();
    await workbench.press('F-9');
    await shows('new‸');
    await workbench.press('F-10');
    await shows('new!‸');
    await isClean();
  });

  it("undoes typing back to VS Code's save", async () => {
    await workbench.open('new‸');
    await workbench.press('ab');
    await workbench.command('workbench.action.files.save');
    await workbench.press('cd F-9');
    await shows('newab‸');
    await isClean();
  });

  it('undoes typing back to an auto save', async () => {
    await workbench.open('new‸');
    await workbench.configure({ 'files.autoSave': 'afterDelay' });
    try {
      await workbench.press('ab');
      await eventually(() => assert.equal(workbench.fileText('case.txt'), 'newab'));
      await isClean();
    } finally {
      await workbench.configure({ 'files.autoSave': undefined });
    }
    await workbench.press('cd F-9');
    await shows('newab‸');
    await isClean();
  });

  it('keeps point, mark and bookmarks through Format Document', async () => {
    await workbench.open('{"a":1,‸"b":2,"c":3}', { name: 'case.json' });
    await eventually(async () => {
      const edits = await workbench.inHost((code) =>
        code.commands.executeCommand<unknown[]>(
          'vscode.executeFormatDocumentProvider',
          code.window.activeTextEditor!.document.uri,
          { tabSize: 8, insertSpaces: false },
        ),
      );
      assert.ok(edits?.length);
    }, 60_000);
    await workbench.press('C-X / q C-U 6 C-F C-@ C-G C-E C-B');
    await workbench.command('editor.action.formatDocument');
    await shows('{\n\t"a": 1,\n\t"b": 2,\n\t"c": 3‸\n}');
    await workbench.press('4 C-X C-X M C-X j q B');
    await shows('{\n\t"a": 1,\n\tB‸"b": 2,\n\tM"c": 34\n}');
  });

  it('types on at its place after format on save, and undoes step by step', async () => {
    await workbench.open('{"a":1,"b":‸}', { name: 'case.json' });
    await workbench.press('2 C-X C-S 3');
    await shows('{\n\t"a": 1,\n\t"b": 23‸\n}');
    await workbench.press('F-9');
    await shows('{\n\t"a": 1,\n\t"b": 2‸\n}');
    await isClean();
    await workbench.press('F-9');
    await shows('{"a":1,"b":2‸}');
  });

  it("keeps point through a format by VS Code's own save", async () => {
    await workbench.open('{"a":1,"b":‸}', { name: 'case.json' });
    await workbench.press('2');
    await workbench.command('workbench.action.files.save');
    await workbench.press('3');
    await shows('{\n\t"a": 1,\n\t"b": 23‸\n}');
  });

  it('keeps several cursors through a format, with CRLF line ends', async () => {
    await workbench.open('{"a":[1‸],\r\n"b":[2‸]}', { name: 'case.json' });
    await workbench.press('0 C-X C-S 5');
    await shows('{\n\t"a": [\n\t\t105‸\n\t],\n\t"b": [\n\t\t205‸\n\t]\n}');
  });

  it('stays before the final line end that a save adds', async () => {
    await workbench.open('a \nb‸', { name: 'case.md' });
    await workbench.press('c C-X C-S d');
    await shows('a\nbcd‸\n');
    await workbench.press('F-9');
    await shows('a\nbc‸\n');
    await isClean();
  });

  it('keeps point and the highlight when an extension replaces the whole text', async () => {
    await workbench.open("f('x')\nlet ‸total=1\ng('y')");
    await workbench.press('C-@ A-f');
    await replaceAll('// new\nf("x");\n  let total = 1;\ng("y");\n');
    await shows('// new\nf("x");\n  let §total‸ = 1;\ng("y");\n');
    await workbench.press('C-F');
    await shows('// new\nf("x");\n  let §total ‸= 1;\ng("y");\n');
  });

  it('keeps point when the file is rewritten on disk', async () => {
    await workbench.open('a=1\n‸b=2\nc=3\n');
    await workbench.press('C-F C-F');
    workbench.write('case.txt', 'top\na = 1\nb = 2\nc = 3\n');
    await workbench.command('workbench.action.files.revert');
    await shows('top\na = 1\nb = ‸2\nc = 3\n');
  });

  it("leaves the cursor where VS Code's own editing commands put it", async () => {
    const cases = [
      ['one‸\ntwo', 'editor.action.insertLineAfter', 'one\n‸\ntwo'],
      ['‸one\ntwo', 'editor.action.moveLinesDownAction', 'two\n‸one'],
      ['one‸\ntwo', 'editor.action.copyLinesDownAction', 'one\none‸\ntwo'],
      ['f(a‸)', 'tab', 'f(a\t‸)'],
    ];
    for (const [start, id, end] of cases) {
      await workbench.open(start);
      await workbench.command(id);
      await workbench.press('x');
      await shows(end.replace('‸', 'x‸'));
    }
  });

  it('gives each key of a burst to a replacement of normal_character', async () => {
    const source = `#include "eel.h"
      int calls;
      command my_normal_character() { my_old_normal_character(); say("%d keys", ++calls); }
      REPLACE_FUNC("my", "normal_character")`;
    await workbench.open(`‸${source}\n`, { name: 'case.e' });
    await workbench.press('A-F-3');
    await workbench.open('‸');
    await workbench.command('epsilon.keys', 'abcd');
    await workbench.press('efghij');
    await shows('abcdefghij‸');
    await eventually(async () => assert.equal((await workbench.status()).echo, '10 keys'));
  });

  it('discards the changes to a notebook and to a deleted file, and says that a browser tab stays', async () => {
    const cell = { cell_type: 'code', source: ['a'], metadata: {}, outputs: [], execution_count: null };
    const notebook = JSON.stringify({ cells: [cell], metadata: {}, nbformat: 4, nbformat_minor: 2 });
    const file = await workbench.open('‸one', { files: { 'n.ipynb': notebook } });
    await workbench.press('x');
    rmSync(file);
    await workbench.inHost(
      async (code, file) => {
        await code.window.showNotebookDocument(await code.workspace.openNotebookDocument(code.Uri.file(file)));
      },
      path.join(workbench.directory, 'n.ipynb'),
    );
    await workbench.page.locator('.cell-editor-container .view-line').first().click();
    await shows('a‸');
    await workbench.press('y');
    await eventually(async () => assert.deepEqual(await dirtyTabs(), ['case.txt', 'n.ipynb']));
    await workbench.press('C-X C-C e');
    await eventually(async () => assert.match((await workbench.status()).echo, /cannot close a browser tab/));
    await isClean();
    assert.equal(workbench.fileText('n.ipynb'), notebook);
  });

  it('has discarded the changes by the time "Exit without saving" closes the window', async () => {
    await workbench.open('‸one', { files: { 'other.txt': 'two' } });
    await workbench.press('x C-X C-F other.txt <Enter> y C-X C-F new.txt <Enter> z C-X b scratch <Enter> w');
    await eventually(async () => assert.equal((await dirtyTabs()).length, 4));
    // Only desktop VS Code has this command.
    await workbench.inHost((code) => {
      code.commands.registerCommand('workbench.action.closeWindow', () => {
        const tabs = code.window.tabGroups.all.flatMap((group) => group.tabs);
        (globalThis as any).tabsAtExit = tabs.map(({ label, isDirty }) => [label, isDirty]);
      });
    });
    await workbench.press('C-X C-C e');
    assert.deepEqual(await workbench.inHost(() => (globalThis as any).tabsAtExit), [
      ['case.txt', false],
      ['other.txt', false],
    ]);
    const onDisk = ['case.txt', 'other.txt', 'new.txt'].map((name) => workbench.fileText(name));
    assert.deepEqual(onDisk, ['one', 'two', undefined]);
  });
});
