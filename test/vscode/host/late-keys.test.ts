// Keys that reach us late, because another extension holds up the extension host.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { clickAt, clickTab, duringStall } from '../../support/stalls';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const shows = (workbench: Workbench, marked: string) =>
  eventually(async () => assert.equal(await workbench.text(), marked));

async function withTwoTabs() {
  const workbench = await sharedWorkbench();
  await workbench.open('one\n‸two\nthree\n', { files: { 'other.txt': 'alpha\nbeta\n' } });
  await workbench.press('C-X C-F other.txt <Enter>');
  await clickTab(workbench, 'case.txt');
  await workbench.settle();
  return workbench;
}

describe('keys pressed during a stall', () => {
  it('reach their own file when its tab is now hidden, and leave point there', async () => {
    const workbench = await withTwoTabs();
    await duringStall(workbench, async () => {
      await workbench.burst('x C-K');
      await clickTab(workbench, 'other.txt');
      await workbench.burst('y C-E z');
    });
    await shows(workbench, 'yalphaz‸\nbeta\n');
    await clickTab(workbench, 'case.txt');
    await shows(workbench, 'one\nx‸\nthree\n');
  });

  it('go on from their own point after a look at another tab', async () => {
    const workbench = await withTwoTabs();
    await duringStall(workbench, async () => {
      await workbench.burst('C-E');
      await clickTab(workbench, 'other.txt');
      await clickTab(workbench, 'case.txt');
      await workbench.burst('!');
    });
    await shows(workbench, 'one\ntwo!‸\nthree\n');
  });

  it('reach their own window when another has been clicked', async () => {
    const workbench = await withTwoTabs();
    await workbench.press('C-X 2 C-X b other.txt <Enter>');
    await duringStall(workbench, async () => {
      await workbench.burst('C-E x');
      await workbench.page.locator('.editor-group-container:not(.active) .view-line', { hasText: 'three' }).click();
      await workbench.burst('y');
    });
    await shows(workbench, 'one\ntwo\nthreey‸\n');
    await workbench.press('C-X n');
    await shows(workbench, 'alphax‸\nbeta\n');
  });

  it('act where point was before a click, and later keys where the click was', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸one\ntwo\nthree\n');
    await duringStall(workbench, async () => {
      await workbench.burst('x <Enter> C-K');
      await clickAt(workbench, 2, 2);
      await workbench.burst('y');
      await clickAt(workbench, 1, 1);
    });
    await shows(workbench, 'x\n\nt‸wo\nthyree\n');
  });

  for (const after of ['', 'y']) {
    it(`leave a click with the text that was clicked on, when ${after ? 'a' : 'no'} key follows it`, async () => {
      const workbench = await sharedWorkbench();
      await workbench.open('‸one\ntwo\n');
      await duringStall(workbench, async () => {
        await workbench.burst('C-N .');
        await clickAt(workbench, 1, 0);
        if (after) await workbench.burst(after);
      });
      await shows(workbench, `one\n.${after}‸two\n`);
    });
  }

  it('undo and save their own file, and leave the user where they went', async () => {
    const workbench = await withTwoTabs();
    await workbench.press('C-K');
    await duringStall(workbench, async () => {
      await workbench.burst('F-9 x C-X C-S');
      await clickTab(workbench, 'other.txt');
      await workbench.burst('y');
    });
    await shows(workbench, 'y‸alpha\nbeta\n');
    assert.deepEqual(
      [workbench.fileText('case.txt'), workbench.fileText('other.txt')],
      ['one\nxtwo\nthree\n', 'alpha\nbeta\n'],
    );
  });

  it('mean what slow keys do, if the user stays', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('\tf‸', { name: 'case.c' });
    await duringStall(workbench, () => workbench.burst('( x'));
    await shows(workbench, '\tf(x‸)');
  });

  const inputs = [
    ['the find box', '.find-widget .monaco-findInput textarea', ['actions.find', 'closeFindWidget']],
    ['an input box', '.search-view .search-widget textarea', ['workbench.view.search', 'workbench.view.explorer']],
    [
      'an input box that is an editor',
      '.extensions-viewlet .suggest-input-container',
      ['workbench.view.extensions', 'workbench.view.explorer'],
    ],
    [
      'the terminal',
      '.terminal-wrapper.active .xterm',
      ['workbench.action.terminal.new', 'workbench.action.terminal.kill'],
    ],
  ] as const;
  for (const [name, selector, [opening, closing]] of inputs) {
    it(`reach their file when the keyboard has gone to ${name}, and leave it there`, async () => {
      const workbench = await sharedWorkbench();
      await workbench.open('one\n‸ two\n');
      await workbench.command(opening);
      const input = workbench.page.locator(selector).first();
      await input.waitFor();
      await clickAt(workbench, 1, 0);
      await workbench.settle();
      await duringStall(workbench, async () => {
        await workbench.burst('qx <Backspace> z C-F C-K');
        await input.click();
      });
      await shows(workbench, 'one\nqz ‸\n');
      assert.ok(await input.evaluate((element) => element.contains(document.activeElement)));
      assert.doesNotMatch(await input.evaluate((element: any) => element.value ?? element.innerText), /qz|qx/);
      await workbench.command(closing);
    });
  }

  it('are kept in a kill buffer if their file has been closed', async () => {
    const workbench = await withTwoTabs();
    await duringStall(workbench, async () => {
      await workbench.burst('dear <Space> texx <Backspace> t C-K');
      await workbench.page.locator('.tab[data-resource-name="case.txt"]').click({ button: 'middle' });
      await workbench.page.locator('.monaco-editor[data-uri$="/other.txt"]').waitFor();
    });
    await workbench.notification('case.txt was closed before your keys reached it');
    await workbench.command('notifications.clearAll');
    await clickTab(workbench, 'other.txt');
    await workbench.press('C-Y');
    await shows(workbench, 'dear text‸alpha\nbeta\n');
  });
});

describe("another extension's webview", () => {
  it('keeps Ctrl-x and Alt-x, and the keys after a prefix', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸one');
    await workbench.press('x');
    await workbench.inHost((code) => {
      const panel = code.window.createWebviewPanel('chat', 'Chat', { viewColumn: 2, preserveFocus: true });
      panel.webview.html = '<input id="ask">';
    });
    const input = workbench.page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('#ask');
    await input.click();
    await workbench.press('C-X u A-x v');
    await clickTab(workbench, 'case.txt');
    await workbench.press('C-X');
    await input.click();
    await workbench.press('u');
    assert.equal((await input.inputValue()).replace('x', ''), 'uvu');
    await clickTab(workbench, 'case.txt');
    await workbench.press('C-G');
    assert.equal(await workbench.text(), 'x‸one');
  });
});
