import assert from 'node:assert/strict';
import { it } from 'node:test';
import { withEel } from '../../support/eel';
import { startWithViewer } from '../../support/memory-viewer';

const source = String.raw`
command menu() on reg_tab[FKEY(12)]
{
  int b = tmp_buf(), other = tmp_buf(), home = window_handle, win;

  buf_printf(b, "one\ntwo\n");
  buf_printf(other, "other");
  window_handle = win = add_popup(0, 0, 20, 5, ALL_BORD(BSINGLE), b);
  window_title(win, BOTTOM, TITLECENTER, "Menu");
  point = 1;
  getkey();
  point = 4, mark = 7;
  highlight_on();
  getkey();
  highlight_off();
  point = 0;
  add_region(point_spot, point_spot, color_class highlight, REGLINE);
  getkey();
  to_buffer_num(other);
  getkey();
  say("%d %d", window_handle == win, window_bufnum == other);
  window_kill();
  bprintf("%d", window_handle == home);
}`;

it('a pop-up that is the current window shows its point or highlight, and takes the buffer that is chosen', async () => {
  const started = await startWithViewer('‸');
  const { editor, screen, press, text } = started;
  const spans = () =>
    screen.scene?.page.blocks[0].spans.map(({ text, style }) => (style ? `[${style} ${text}]` : text)).join('');
  await withEel(started).load(source);
  await press('F-12');
  assert.equal(spans(), 'o[point ]ne\ntwo\n');
  assert.equal(screen.scene?.frame.titles[0].edge, 'bottom');
  await press('x');
  assert.equal(spans(), 'one\n[highlighted two]\n');
  await press('x');
  assert.equal(spans(), '[highlighted one\n]two\n');
  await press('x');
  assert.equal(spans(), 'other[point ]');
  await press('x');
  assert.deepEqual([spans(), editor.echo.message, text()], [undefined, '1 1', '1‸']);
});
