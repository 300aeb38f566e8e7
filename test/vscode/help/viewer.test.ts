import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { Frame } from 'playwright-core';
import { boxShowing, tabsOf, viewerShowing, withApi } from '../../support/real-viewer';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const numberedLines = Array.from({ length: 60 }, (_, index) => `line ${index + 1}`).join('\n');
const scrollTop = (frame: Frame) => frame.evaluate(() => document.getElementById('text')!.scrollTop);
const hasText = (workbench: Workbench, text: string) =>
  eventually(async () => assert.equal(await workbench.text(), text));

describe('the viewer, by real keys', () => {
  it('follows links by keys and by clicks, goes back and forward, and gives the keyboard back', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('a‸b');
    await workbench.press('F-1 c exit-level <Enter>');
    const frame = await viewerShowing(workbench, /^exit-level[^]*Ctrl-x Ctrl-z/);
    await workbench.press('<Tab>');
    await workbench.press('<Enter>');
    await viewerShowing(workbench, /^exit\s[^]*Ctrl-x Ctrl-c/);
    await workbench.press('A-<Left>');
    await viewerShowing(workbench, /^exit-level/);
    await workbench.press('A-<Right>');
    await viewerShowing(workbench, /^exit\s/);
    await frame.getByRole('button', { name: 'Back' }).click();
    await frame.getByRole('link', { name: 'recursive-edit' }).click();
    await viewerShowing(workbench, /^recursive-edit/);
    await workbench.press('C-G x');
    await hasText(workbench, 'ax‸b');
    assert.deepEqual(await tabsOf(workbench), [['case.txt']]);
  });

  it('takes keys while it has the focus, and returns that to the window that had it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('a‸b', { files: { 'other.txt': 'other' } });
    await workbench.press('C-X 5 C-X C-F other.txt <Enter> C-X <Left> F-1 c exit-level <Enter>');
    const frame = await viewerShowing(workbench, /^exit-level/);
    await frame.getByRole('heading').click();
    await eventually(async () => assert.equal(await workbench.text(), ''));
    await workbench.burst('<Tab>');
    await eventually(async () => assert.equal(await frame.evaluate(() => document.activeElement?.textContent), 'exit'));
    await workbench.burst('C-E');
    await hasText(workbench, 'ab‸');
    await workbench.press('c');
    await hasText(workbench, 'abc‸');
    assert.deepEqual(await tabsOf(workbench), [['case.txt'], ['case.txt', 'other.txt']]);
  });

  it('loses no key of a burst that opens and dismisses it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press('one F-1 k C-F two F-1 l <Tab> C-A three C-X 0');
    await hasText(workbench, 'three‸onetwo');
    await eventually(async () => assert.match((await workbench.status()).echo, /only one window/));
    assert.deepEqual(await tabsOf(workbench), [['case.txt']]);
  });

  it('pages a buffer, refuses commands while it is modal, and closes past the end', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸${numberedLines}`);
    const viewed = withApi(workbench, (api) => api.view_buffer('case.txt', 0));
    const frame = await viewerShowing(workbench, /line 60/);
    await workbench.press('<Space>');
    await eventually(async () => assert.ok((await scrollTop(frame)) > 200));
    await workbench.press('<Backspace> C-K');
    await eventually(async () => assert.equal(await scrollTop(frame), 0));
    await eventually(async () => assert.match((await workbench.status()).echo, /Close the viewer first, with Ctrl-g/));
    await workbench.press('A-> <Space>');
    await viewed;
    assert.equal(await workbench.text(), `‸${numberedLines}`);
  });

  it('keeps text as text, in the frame that the variables describe, and lets a linker ask a question', async () => {
    const workbench = await sharedWorkbench();
    const markup = '<b>bold</b> <img src=x onerror="document.title=1"> $(zap) [run](command:noop)';
    await workbench.open(`‸${markup}\n\x01command:<i>\x02`);
    const answered = withApi(workbench, async (api) => {
      const { _view_left, _view_border } = api;
      Object.assign(api, { _view_left: 12, _view_title: ' <u>Results</u> ', _view_border: api.ALL_BORD(api.BDOUBLE) });
      let result;
      const linker = async (link: string) => (result = [link, await api.ask_yn('Linker', link, 'Yes', 'No', 0)]);
      await api.view_linked_buf(api.name_to_bufnum('case.txt'), 0, linker);
      Object.assign(api, { _view_left, _view_border, _view_title: null });
      return result;
    });
    const frame = await viewerShowing(workbench, /bold/);
    const drawn = await frame.evaluate(() => {
      const box = document.getElementById('frame')!;
      const { left, right } = box.getBoundingClientRect();
      return {
        text: box.textContent,
        tags: [...new Set([...box.querySelectorAll('*')].map(({ localName }) => localName))],
        border: getComputedStyle(box).borderTopStyle,
        marginRatio: Math.round(left / (innerWidth - right)),
        policy: document.querySelector<HTMLMetaElement>('meta[http-equiv]')!.content.split(';')[0],
      };
    });
    assert.deepEqual(drawn, {
      text: ` <u>Results</u> ${markup}\ncommand:<i>`,
      tags: ['div', 'main', 'pre', 'span', 'a'],
      border: 'double',
      marginRatio: 6,
      policy: "default-src 'none'",
    });
    await workbench.press('<Tab> <Enter> y C-G');
    assert.deepEqual(await answered, ['command:<i>', 1]);
    assert.equal(await workbench.text(), `‸${markup}\ncommand:<i>`);
  });

  it('tells view_loop what ended it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸in a pop-up');
    const codes = withApi(workbench, async (api) => {
      const window = api.add_popup(4, 2, 30, 5, api.ALL_BORD(api.BSINGLE), api.name_to_bufnum('case.txt'));
      api.window_title(window, 3, api.TITLERIGHT(1), 'below');
      const seen = [await api.view_loop(window), api.key];
      for (let left = 3; left > 0; left--) seen.push(await api.view_loop(window));
      return { seen, wanted: [api.INP_KEY, 113, api.INP_OFF_END, api.INP_ABORT, api.INP_CLOSED] };
    });
    await viewerShowing(workbench, /in a pop-up/);
    for (const key of ['q', '<Space>', 'C-G']) await workbench.press(key);
    await workbench.page.getByRole('tab', { name: /View: case/ }).click({ button: 'middle' });
    const { seen, wanted } = await codes;
    assert.deepEqual(seen, wanted);
  });

  it('has the colours of the light, dark and high-contrast themes', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press('F-1 a word <Enter> <Tab>');
    const frame = await viewerShowing(workbench, /forward-word/);
    const themes = {
      'Visual Studio Dark': 'rgb(30, 30, 30)',
      'Default High Contrast': 'rgb(0, 0, 0)',
      'Visual Studio Light': 'rgb(255, 255, 255)',
    };
    try {
      for (const [theme, background] of Object.entries(themes)) {
        await workbench.configure({ 'workbench.colorTheme': theme });
        await eventually(async () =>
          assert.equal(await frame.evaluate(() => getComputedStyle(document.body).backgroundColor), background),
        );
      }
    } finally {
      await workbench.configure({ 'workbench.colorTheme': undefined });
    }
  });

  it('lists what can follow a prefix after a pause, and has gone when the command runs', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press('C-X');
    await viewerShowing(workbench, /Ctrl-f find-file/);
    assert.ok(await workbench.page.evaluate(() => document.activeElement?.closest('.monaco-editor') !== null));
    await workbench.press('0');
    await eventually(async () => assert.match((await workbench.status()).echo, /only one window/));
    assert.deepEqual(await tabsOf(workbench), [['case.txt']]);
  });

  it('works with no file open', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.reset();
    await workbench.page.locator('.editor-group-container.empty').click({ position: { x: 20, y: 20 } });
    await workbench.press('F-1');
    await boxShowing(workbench, /describe-variable/);
    await workbench.press('v');
    await viewerShowing(workbench, /Epsilon Emulation\s+version \d/);
    await workbench.press('<Tab> <Enter>');
    await viewerShowing(workbench, /^tutorial/);
    await workbench.press('C-G');
    assert.deepEqual(await tabsOf(workbench), [[]]);
  });
});
