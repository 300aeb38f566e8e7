import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { projectRoot } from '../../../scripts/lib/programs';
import { boxShowing, viewerShowing, withApi } from '../../support/real-viewer';
import { clickLink } from '../../support/links';
import { eventually, sharedWorkbench, Workbench, writeFiles } from '../../support/workbench';

describe('help, in VS Code', () => {
  it('searches from the palette as one types, and shows keys', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.command('workbench.action.quickOpen', '>Epsilon: Help');
    await boxShowing(workbench, /Epsilon: Help/);
    await workbench.page.locator('.quick-input-list .monaco-list-row[aria-label^="Epsilon: Help"]').first().click();
    await boxShowing(workbench, /Search the help/);
    await workbench.press('stay <Space> before <Space> break');
    await boxShowing(workbench, /open-line\s*Ctrl-o\s+·\s+Break the line/);
    await workbench.press('<Enter>');
    await viewerShowing(workbench, /^open-line/);
  });

  it('has the rest of the menu', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press('F-1');
    await boxShowing(workbench, /apropos/);
    await workbench.press('r tab-size <Enter>');
    await viewerShowing(workbench, /Value in this buffer: 8/);
    await workbench.press('F-1 m');
    await viewerShowing(workbench, /^Contents[^]*Killing/);
    await workbench.press('F-1 w');
    assert.match(await workbench.text(), /^Ctrl-x Ctrl-f +find-file/m);
    await workbench.press('C-X C-K F-1 t try C-K');
    assert.match(await workbench.text(), /^try‸\n\nThis buffer is for practice/);
    await workbench.press('C-X C-K');
    assert.equal(await workbench.text(), '‸');
  });

  it('follows links in an edoc file, and marks its faults', async () => {
    const workbench = await sharedWorkbench();
    const file = await workbench.open('~mine\tMine.\nSee \x01ya‸nk\x02 and \x01other\x02.\n~bad\n~other\tOther.\n', {
      name: 'edoc',
    });
    await workbench.press('S-F-1');
    await viewerShowing(workbench, /^yank/);
    await workbench.press('C-G');
    await clickLink(workbench, 'yank');
    await viewerShowing(workbench, /^yank/);
    await workbench.press('C-G');
    await clickLink(workbench, 'other');
    await eventually(async () => assert.match(await workbench.text(), /\n‸~other/));
    const faultLines = () =>
      workbench.inHost(
        (code, file) => code.languages.getDiagnostics(code.Uri.file(file)).map(({ range }) => range.start.line),
        file,
      );
    await eventually(async () => assert.deepEqual(await faultLines(), [2]));
  });

  it("reads the user's edoc, and again when it changes", async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    try {
      writeFiles(workbench.customizationDirectory, { edoc: '~yank\tMy own words.\n' });
      await workbench.press('F-1 k C-Y');
      await viewerShowing(workbench, /My own words/);
      await workbench.press('C-G');
      // The watcher starts some time after the first load, so write until it notices.
      await eventually(async () => {
        const { echo } = await workbench.status();
        if (echo === '') writeFiles(workbench.customizationDirectory, { edoc: '~yank\tOther words.\n~$(zap)\n' });
        await workbench.page.waitForTimeout(echo ? 0 : 250);
        assert.match(echo, /edoc:2: This entry is skipped/);
      });
      await workbench.press('F-1 k C-Y');
      await viewerShowing(workbench, /Other words/);
    } finally {
      rmSync(path.join(workbench.customizationDirectory, 'edoc'));
      await withApi(workbench, (api) => api.get_doc());
    }
  });
});

describe('help, with the example extension, stand-in manual programs and a screen reader', () => {
  let workbench: Workbench;
  let programs: string;

  before(async () => {
    programs = mkdtempSync(path.join(tmpdir(), 'epsilon-manuals-'));
    for (const name of ['man', 'perldoc'])
      writeFileSync(path.join(programs, name), `#!/bin/sh\necho "${name} $*, see other(5)"\n`, { mode: 0o755 });
    workbench = await Workbench.start({
      extensions: [path.join(projectRoot, 'examples/word-index')],
      settings: { 'editor.accessibilitySupport': 'on' },
    });
    // Inside the host, since VS Code takes its path from a login shell.
    await workbench.inHost((_, first) => void (process.env.PATH = first + process.env.PATH), programs + path.delimiter);
  });

  after(async () => {
    await workbench?.stop();
    rmSync(programs, { recursive: true });
  });

  const focusedViewer = async (pattern: RegExp) => {
    const frame = await viewerShowing(workbench, pattern);
    await eventually(async () => assert.ok(await frame.evaluate(() => document.hasFocus())));
    return frame;
  };

  it('gives the viewer the focus, and has the linker act on the buffer all the same', async () => {
    await workbench.open('pear fig ‸');
    await workbench.command('wordIndex.show');
    const frame = await focusedViewer(/^fig\npear/);
    await eventually(async () => assert.equal((await workbench.status()).echo, 'Type Ctrl-g to close the index'));
    assert.deepEqual(await frame.getByRole('link').allInnerTexts(), ['fig', 'pear']);
    await workbench.burst('<Tab> <Enter>');
    await boxShowing(workbench, /Word Index/);
    await workbench.press('c');
    await focusedViewer(/fig/);
    await workbench.burst('C-G');
    await eventually(async () => assert.equal(await workbench.text(), 'pear fig FIG‸'));
  });

  it('shows what the manual programs print', { skip: process.platform === 'win32' }, async () => {
    const commandLines = { man: 'man ls', 'search-man-pages': 'man -k ls', perldoc: 'perldoc -T -t ls' };
    for (const [command, line] of Object.entries(commandLines)) {
      await workbench.open('‸ls');
      await workbench.press(`A-x ${command} <Enter> <Enter>`);
      await focusedViewer(new RegExp(`^${line}, see`));
    }
    await workbench.burst('<Tab> <Enter>');
    await viewerShowing(workbench, /^man 5 other/);
  });
});
