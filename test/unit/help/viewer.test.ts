import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { command } from '../../../src/core/names/declarations';
import { Viewer } from '../../../src/help/viewer/viewer';
import { PopUps } from '../../../src/primitives/help/pop-up-windows';
import { startWithViewer } from '../../support/memory-viewer';

const twoPages = 'line\n'.repeat(30);

describe('the viewer', () => {
  it('with last, returns at once, pages, and gives way to the next command', async () => {
    const { api, makeBuffer, press, screen, text } = await startWithViewer('‸ab');
    await api.view_buf(makeBuffer('list', twoPages), 1);
    await press('<Space>');
    assert.deepEqual([screen.top, text()], [11, '‸ab']);
    await press('C-P C-U 2 x');
    assert.deepEqual([screen.text, text()], [undefined, 'xx‸ab']);
  });

  it('closes on paging past either end, unless paging-retains-view is set', async () => {
    const { api, makeBuffer, press, screen, text } = await startWithViewer();
    makeBuffer('list', twoPages);
    for (const keys of ['<Space> <Space>', '<Backspace>', 'C-G', '<Enter>']) {
      await api.view_buffer('list', 1);
      await press(keys);
      assert.deepEqual([screen.text, text()], [undefined, '‸'], keys);
    }
    api.paging_retains_view = 1;
    await api.view_buffer('list', 1);
    await press('<Backspace> <Space> <Space> <Space>');
    assert.equal(screen.text, twoPages);
  });

  it('without last, waits, and lets no command run', async () => {
    const { api, editor, makeBuffer, press, screen, text } = await startWithViewer();
    let hasReturned = false;
    const viewing = api.view_buf(makeBuffer('list', 'a\x07'), 0).then(() => (hasReturned = true));
    await press('x C-X C-F');
    assert.deepEqual([hasReturned, editor.prompt, screen.text, text()], [false, undefined, 'a^G', '‸']);
    assert.throws(() => api.error_if_input(0), /already waiting/);
    await press('<Space>');
    await viewing;
    assert.equal(screen.text, undefined);
  });

  it('is worked by a macro as by the keys', async () => {
    const { press, screen, text } = await startWithViewer();
    await press('C-X ( a F-1 k C-F <Tab> <Enter> b C-X ) C-X e');
    assert.deepEqual([screen.text, text()], [undefined, 'abab‸']);
  });

  it('takes its frame from the variables as they were when it opened', async () => {
    const { api, makeBuffer, press, screen } = await startWithViewer();
    const list = makeBuffer('list', twoPages);
    await api.view_buf(list, 1);
    assert.deepEqual(screen.scene!.frame, { left: 2, top: 2, right: 2, bottom: 6, border: 0b10101010, titles: [] });
    Object.assign(api, { _view_left: 40, _view_title: ' Results ', _view_border: api.BORD(1, api.BDOUBLE) });
    await api.view_buf(list, 1);
    api._view_left = 2;
    await press('<Space> A-<Left>');
    const titles = [{ edge: 'top', position: 0, text: ' Results ' }];
    assert.deepEqual(screen.scene!.frame, { left: 40, top: 2, right: 2, bottom: 6, border: 0b1100, titles });
  });

  it('strips the marks, calls the linker, and goes back from the page that it shows', async () => {
    const { api, editor, makeBuffer, press, screen } = await startWithViewer();
    const index = makeBuffer('index', '\x01one\x02 \x01two\x02 \x01stray\n');
    const linker = (link: string) => api.view_buf(makeBuffer(link, `on ${link}`), 1);
    await api.view_linked_buf(index, 1, linker);
    assert.deepEqual([editor.buffers.numbered(index)!.slice(), screen.links], ['one two stray\n', ['one', 'two']]);
    await press('S-<Tab> <Enter>');
    assert.equal(screen.text, 'on two');
    await press('A-<Left>');
    editor.state(Viewer).click({ on: 'link', page: screen.scene!.page, index: 0 });
    await press('A-<Left> A-<Right>');
    assert.equal(screen.text, 'on one');
  });

  it('stays open when a linker fails, and shows why', async () => {
    const { api, editor, makeBuffer, press, screen } = await startWithViewer();
    const viewing = api.view_linked_buf(makeBuffer('index', '\x01a\x02'), 0, (link: string) =>
      api.view_buffer(link, 1),
    );
    await press('<Tab> <Enter>');
    assert.deepEqual([screen.text, editor.echo.message], ['a', 'No buffer is named a.']);
    await press('C-G');
    await viewing;
  });

  it('is removed by remove_final_view, error_if_input and a prompt', async () => {
    const { api, makeBuffer, press, screen, text } = await startWithViewer();
    const list = makeBuffer('list', twoPages);
    for (const remove of [
      () => api.remove_final_view(),
      () => api.error_if_input(1),
      () => void api.ask_3way('', '', '', 'a', 'b', 'c', 0),
    ]) {
      await api.view_buf(list, 1);
      remove();
      await press('');
      assert.equal(screen.text, undefined);
    }
    await press('a <Space>');
    assert.equal(text(), ' ‸');
  });

  it('error_if_input aborts the inner command, and on request the outer one', async () => {
    const inner = (name: string, keys: string, abort: number) =>
      command({
        name,
        keys: [keys],
        help: '',
        inPrompts: true,
        run: ({ editor }) => void editor.call('error_if_input', abort),
      });
    const { editor, press } = await startWithViewer('‸', {
      declarations: [inner('mild', 'C-F-11', 0), inner('firm', 'C-F-12', 1)],
    });
    await press('C-X g C-F-11');
    assert.match(editor.prompt!.title, /already waiting/);
    await press('C-F-12');
    assert.deepEqual([editor.prompt, editor.echo.message], [undefined, 'Canceled.']);
  });

  it('view_loop names each way out, and its window follows the buffer until it is removed', async () => {
    const { api, editor, makeBuffer, press, screen } = await startWithViewer();
    const number = makeBuffer('list', 'one');
    const window = api.add_popup(1, 1, 20, 5, 0, number);
    const ways = {
      'C-G': 'INP_ABORT',
      '<Space>': 'INP_OFF_END',
      '<Backspace>': 'INP_OFF_TOP',
      '<Enter>': 'INP_ENTER',
      'C-N q': 'INP_KEY',
    };
    for (const [keys, code] of Object.entries(ways)) {
      const [returned] = await Promise.all([api.view_loop(window), press(keys)]);
      assert.equal(returned, api[code], code);
    }
    editor.buffers.numbered(number)!.reset('two');
    const looping = api.view_loop(window);
    await press('');
    assert.equal(screen.text, 'two');
    editor.state(PopUps).remove(window);
    assert.deepEqual([await looping, screen.text], [api.INP_CLOSED, undefined]);
    await assert.rejects(api.view_loop(window), /No pop-up window has the handle/);
  });

  it('refuses what it cannot show, and leaves the buffer alone', async () => {
    const { api, editor, makeBuffer } = await startWithViewer();
    await assert.rejects(api.view_buf(999, 1), /No buffer has the number 999/);
    const long = makeBuffer('long', '\x01a\x02'.repeat(700_000));
    await assert.rejects(
      api.view_linked_buf(long, 1, () => 0),
      /limit is 2 million/,
    );
    assert.equal(editor.buffers.numbered(long)!.size, 2_100_000);
    assert.throws(() => api.add_popup(0, 0, 0, 1, 0, long), /at least 1/);
  });
});
