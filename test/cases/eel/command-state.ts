// What programs read of the running command, and how they steer the stock ones. All of it is recalled from Lugaru's manual.
import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;
const popUps = eel`int pop(char *text) { int b = zap(text); buf_printf(b, "%s", text); return add_popup(1, 1, 20, 3, 0, b); }`;
const source = 'struct s { int a; };\nint f(int n)\n{\n#define X 1\n\tif (n) { puts("}"); }\n\treturn 0;\n}\n\n';
const asking = eel`command ask() on reg_tab[CTRL('T')] { bprintf("%d", key_from_macro); ignore_kbd_macro = 1; insert(getkey());
  bprintf("%d", key_from_macro); ignore_kbd_macro = 0; }`;

// prettier-ignore
export const cases: EelCase[] = [
  ['‸', '', { with: eel`command count() on cx_tab['9'] { bprintf("%d", cmd_len); getkey(); bprintf("%d", cmd_len); }`, keys: 'C-X 9 a', after: '23‸' }],
  ['‸', '', { with: asking, keys: 'C-X ( C-T a ! C-X ) C-X e b', after: '0a0!1b0a!‸' }],
  ['‸', '', {
    with: eel`command queue() on reg_tab[CTRL('T')] { save_var macro_runs_immediately = 0; last_kbd_macro(); insert(toupper(getkey())); }`,
    keys: 'C-X ( ab C-X ) C-T', after: 'abAb‸',
  }],
  ['‸abc', '', {
    with: eel`command hop() on reg_tab[FKEY(5)], reg_tab[NUMSHIFT(FKEY(5))] { do_shift_selects(); point++; }`,
    keys: 'S-F-5 F-5 S-F-5', after: 'ab§c‸',
  }],
  ['‸ab', eel`mark = 1; set_region_type(REGLINE); is(region_type(), REGLINE); set_region_type(); is(region_type(), REGLINE);`],

  ['‸', eel`stuff("a"); undo_redisplay(); undo_flag = 1; stuff("b"); undo_redisplay(); stuff("c"); undo_flag = 2; undo_redisplay();
    is(undo_op(1), UNDO_FLAG); is(undo_flag, 2); is(size(), 3);
    while (!(undo_op(1) & UNDO_FLAG)); is(undo_flag, 1); is(size(), 1);
    is(undo_op(0), UNDO_FLAG); while (!(undo_op(0) & UNDO_FLAG)); is(undo_flag, 2); is(size(), 3);`],
  ['‸', eel`stuff("a"); undo_flag = 1; undo_redisplay(); undo(); stuff("b"); is(undo_op(1) & UNDO_FLAG, 0); is(size(), 0);`],

  ['‸', eel`stuff("a"); is(unsaved_buffers(), 1); discardable_buffer = 1; is(unsaved_buffers() + is_unsaved_buffer(), 0);
    drop_buffer(bufname); is(exist("case.txt"), 0);`, { filesAfter: { 'case.txt': '' } }],
  ['‸', eel`stuff("a"); save_without_prompt = 1;`, { keys: 'C-X C-C', filesAfter: { 'case.txt': 'a' } }],
  ['‸', eel`stuff("a"); is(force_save_as, 0); force_save_as = 2;`, { keys: 'C-X C-S b <Enter>', filesAfter: { 'case.txt': '', b: 'a' } }],
  ['‸0', eel`want_backups = 1; stuff("1"); save_file(); is(already_made_backup, 1); already_made_backup = 0; stuff("2"); save_file();`, { filesAfter: { 'case.bak': '10' } }],
  ['‸', eel`all_read_only = 1; find_it("b", FILETYPE_AUTO); is(_buf_readonly, 4);`, { files: { b: '' } }],
  ['‸', eel`int a = create("a"), b = create("b"); to_buffer("a"); to_buffer("b"); is(give_prev_buf(), a); prev_forget_buf(a);
    same(bufnum_to_name(give_prev_buf()), "case.txt");`],
  ['‸x', eel`quit_bufed(); bufed(); quit_bufed(); same(bufname, "case.txt");`],

  [`‸${source}`, eel`c_mode(); search(1, "return"); is(c_func_name_finder(), 1); same(display_func_name, "f"); is(start_of_function, 25);
    point = size(); set_display_func_name(); same(display_func_name, ""); point = 12; set_display_func_name(); same(display_func_name, "s");`],
  ['‸ab', eel`display_func_name_finder = mine; set_display_func_name(); same(display_func_name, "it"); is(point, 0);`, {
    with: eel`mine() { point++; strcpy(display_func_name, "it"); return 1; }`,
  }],

  ['‸', eel`int a = pop("one"), b = pop("two"); display_dialog_box("GeneralBox", "T", a, b, 0, "&Yes", "", "No", "");
    is(view_loop(b), INP_KEY); is(key, WIN_BUTTON); is(key_is_button, 3);`, { with: popUps, keys: '<Tab> <Tab> <Enter>', shows: /^one\ntwo\n\[ Yes \] \[ No \]$/ }],
  ['‸', eel`int a = pop("one"), b = pop("two"); prompt_box("T", a, b); remove_window(a);`, { with: popUps, shows: /^two\n\[ OK \] \[ Cancel \]$/ }],
  ['‸', eel`int a = pop("one"), b = pop("two"); two_scroll_box("T", a, b, "A", "B", "C"); remove_window(a); remove_window(b);`, { with: popUps, shows: /^$/ }],
  ['‸', eel`one_window_to_dialog("T", pop("one"), "A", "", NULL);`, { with: popUps, shows: /^one\n\[ A \]$/ }],
  ['‸', eel`one_window_to_dialog("T", 0, "A", "", "");`, { fails: /at least one window/ }],
];
