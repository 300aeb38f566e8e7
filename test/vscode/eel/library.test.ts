import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually, Workbench } from '../../support/workbench';

const source = `#include "eel.h"
#include "c.h"

struct screen_info before;

REPLACE_FUNC("my", "getkey")
my_getkey()
{
    return my_old_getkey() == '~' ? 'z' : key;
}

int across(int dir, int stop)
{
    save_var point;
    return search(dir, dir > 0 ? "end" : "begin") ? point : -1;
}

suffix_blk()
{
    mode_default_settings();
    major_mode = "Block";
    set_mode_message("v2");
    recolor_range = color_c_range;
    recolor_from_here = color_c_from_here;
    mode_move_level = across;
    strcpy(draw_column_markers, "72");
}

command remember() on cx_tab[FKEY(5)] { save_screen(&before); }
command put_back() on cx_tab[FKEY(6)] { restore_screen(&before); say("%d in %s", number_of_windows(), bufname); }

command peek() on cx_tab[FKEY(7)]
{
    char pattern[FNAMELEN];

    build_filename(pattern, "%p*.blk", filename);
    dired_one(pattern);
    dired_examine_in_window();
    say("%d windows, %s", number_of_windows(), is_dired_buf() ? "in dired" : bufname);
}
`;

// It has a workbench of its own, because it replaces getkey and changes a setting.
it("a user's mode borrows C's colours, and its getkey, levels, rulers and saved windows work", async (context) => {
  const customizations = { 'einit.ecm': '(load-eel-from-path "block.e" 2)\n', 'block.e': source };
  const workbench = await Workbench.start({ customizations });
  context.after(() => workbench.stop());
  await workbench.open('‸begin /* a */ while end\n', { name: 'a.blk' });
  await eventually(async () => assert.equal((await workbench.status()).modes, '[Block v2]'));

  await workbench.burst('A-C-F a ~ b');
  await eventually(async () => assert.equal(await workbench.text(), 'begin /* a */ while endazb‸\n'));

  await eventually(async () => assert.equal(await workbench.page.locator('.editor-instance .view-ruler').count(), 1));
  const colorOf = (text: string) =>
    workbench.page
      .locator('.editor-instance .view-line span span', { hasText: text })
      .evaluate((span) => getComputedStyle(span).color);
  await eventually(async () => assert.equal(new Set(await Promise.all(['begin', '/*', 'while'].map(colorOf))).size, 3));

  await workbench.press('C-X 2 C-X F-5 C-X 1 C-X F-6');
  await eventually(async () => assert.equal((await workbench.status()).echo, '2 in a.blk'));
  assert.equal(await workbench.text(), 'begin /* a */ while endazb‸\n');

  await workbench.press('C-X 1 C-X F-7');
  await eventually(async () => assert.equal((await workbench.status()).echo, '2 windows, in dired'));
});
