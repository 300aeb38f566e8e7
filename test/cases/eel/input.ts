import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;

/** A case that binds each key code to a command, presses the keys, and counts the calls. */
function binds(codes: string, keys: string): EelCase {
  const bindings = codes.split(' ').map((code) => `reg_tab[${code}] = (short) tick;`);
  return [
    '‸',
    bindings.join(' '),
    { with: `command tick() { insert('.'); }`, keys, after: `${'.'.repeat(bindings.length)}‸` },
  ];
}

const cursorKeys = '<Home> <End> <PgUp> <PgDn> <Up> <Down> <Left> <Right> <Ins> <Del>';
const finder = eel`int at; char *finder(char *typed, int flags) {
  if (flags & STARTMATCH) at = 0;
  while (at < 2) { char *name = at++ ? "banana" : "apple"; if (!strncmp(name, typed, strlen(typed))) return name; }
  return NULL; }`;

export const cases: EelCase[] = [
  [
    '‸',
    eel`is(say("%d%%", 5), 2); sayput("b"); note("c"); noteput("d"); bufname = "#messages#"; grab(size() - 5, size(), s); same(s, "5%\nb\n");`,
    { says: /^d$/ },
  ],
  ['‸', eel`show_text(0, 100, "at %d", 1); maybe_ding(0);`, { says: /^at 1$/ }],
  ['‸', eel`say("Look"); ding();`, { fails: /^Look$/ }],
  ['‸', eel`show_binding("Press %s.", "open-line");`, { says: /^Press Ctrl-o\.$/ }],
  [
    '‸',
    eel`full_redraw = build_first = _our_gui_scheme = 1; drop_pending_says(); is(unseen_msgs(), 0); is(_our_gui_scheme, 1);`,
  ],

  [
    '‸',
    eel`get_string(s, "Name: "); stuff(s); get_strdef(s, "Name", "b"); stuff(s); get_strdef(s, "Name", NULL); get_strnone(s, "Name", "c"); same(s, "");`,
    { keys: 'a <Enter> <Enter> <Enter> <Backspace> <Enter>', after: 'ab‸' },
  ],
  ['‸', eel`get_string(s, "Name: "); stuff("x");`, { keys: 'a C-G', fails: /Canceled/, after: '‸' }],
  [
    '‸',
    eel`get_file(s, "File", "x"); same(s, "/project/x"); get_file_dir(s, "File"); same(s, "/project/case.txt"); get_absolute_file(s, "File", ""); same(s, "/project/y");`,
    { keys: '<Enter> ca <Tab> <Enter> y <Enter>' },
  ],
  [
    '‸',
    eel`get_buf(s, "Buffer", ""); same(s, "case.txt"); get_cmd(s, "Command", ""); same(s, "yank-pop"); get_func(s, "Function", "stuff"); same(s, "stuff");
      get_var(s, "Variable", "", 0); same(s, "tab-size"); is(get_command_index("Command"), find_index("yank"));`,
    { keys: 'ca <Tab> <Enter> yank-p <Enter> <Enter> tab-si <Enter> yank <Enter>' },
  ],
  [
    '‸',
    eel`bprintf("%d", get_number("How many"));`,
    { keys: '0x10 <Enter> C-U 7 A-x test-body <Enter>', after: '167‸' },
  ],
  [
    '‸',
    eel`comp_read(s, "Fruit", finder, MUST_MATCH | CAUTIOUS, ""); stuff(s); comp_read(s, "Fruit", finder, MUST_MATCH | NONE_OK | COMP_FOLD, ""); same(s, "");`,
    { with: finder, keys: '<Enter> bx <Enter> <Backspace> <Enter> <Enter>', after: 'banana‸' },
  ],
  [
    'a‸b\nc\n',
    eel`kill_line(); is(this_cmd, KILL_CMD); yank(); is(this_cmd, YANK_CMD); this_cmd = KILL_CMD;`,
    { keys: 'C-K A-> C-Y', after: 'abc\nb\n‸' },
  ],
  ['‸', eel`c_mode(); this_cmd = C_INDENT;`, { keys: '<Tab>', after: '\t‸' }],
  [
    '‸a\nb\n',
    eel`is(maybe_indent_rigidly(0), 0); soft_tab_size = 2; mark = 4; highlight_on(); is(maybe_indent_rigidly(0), 1);
      maybe_indent_rigidly(0); maybe_indent_rigidly(1); highlight_off();`,
    { after: '‸  a\n  b\n' },
  ],
  [
    '‸',
    eel`undo_size = show_status = expire_message = must_build_mode = 3; wait_for_unseen_msgs(); is(undo_size, 3);
      is(cursor_to_column, -1); is(unseen_msgs_time() + is_key_repeating(), 0);`,
  ],
  [
    '‸',
    eel`comp_read(s, "Fruit", finder, 0, ""); stuff(s);`,
    { with: finder, keys: 'b <Tab> <Enter>', after: 'banana‸' },
  ],
  [
    '‸',
    eel`int b = tmp_buf(); buf_printf(b, "one\ntwo\n"); is(get_choice(b, s, "Pick", "", "", "", ""), 1); same(s, "two"); is(get_choice(b, s, "Pick", "", "", "", ""), 0);`,
    { keys: 't <Enter> C-G' },
  ],
  [
    '‸',
    eel`is(ask_yn("T", "Go?", "Yes", "No", 0), 0); is(ask_3way("T", "Which?", "", "Red", "Green", "B&lue", 0), 3);
      is(get_key_response("Key", "ab", 0, NULL), 'b'); is(button_dialog("T", "Go?", "&Yes", "&No", "&Cancel", 1), 1); error_if_input(1);`,
    { keys: 'n l b <Enter>' },
  ],

  [
    '‸',
    eel`is(char_avail(), 1); is(getkey(), 'a'); wait_for_key(); is(key, '\r'); is(full_key, GREYENTER); is(generic_key(full_key), '\r'); is(char_avail(), 0); is(in_macro(), 0);`,
    { keys: 'a <Enter>' },
  ],
  ['‸', eel`for (;;) getkey();`, { keys: 'C-G a C-G C-G C-G x', after: 'x‸', stopsEarly: true }],
  ['‸', eel`is(ungot_key, -1); ungot_key = 'x'; ungot_key = 'y'; is(ungot_key, 'y');`, { keys: 'z', after: 'yz‸' }],
  ['‸', eel`*s = 0; show_char(s, CTRL('A')); show_char(s, ALT('x'), 1); same(s, "Ctrl-aA-x");`],
  [
    '‸',
    eel`getkey(); iter = 2; do_topkey(); getkey(); iter = 3; run_topkey(); is(iter, 3); iter = 1; key = 'c'; do_again(); key = 'd'; normal_character();`,
    { keys: 'a b', after: 'aabcd‸' },
  ],
  ['‸', eel`bprintf("%d%d ", has_arg, iter);`, { keys: 'C-U 2 A-x test-body <Enter>', after: '01 12 11 ‸' }],
  [
    '‸',
    eel`this_cmd = 7;`,
    {
      with: eel`command skip() on reg_tab[FKEY(5)] { invisible_cmd(); } command show() on reg_tab[FKEY(6)] { bprintf("%d", prev_cmd); }`,
      keys: 'F-5 F-6 F-6',
      after: '70‸',
    },
  ],
  ['‸a b', eel`save_var prev_cmd; kill_word(); prev_cmd = this_cmd; kill_word(); yank();`, { after: 'a b‸' }],
  [
    '‸',
    eel`int keys[3]; keys[0] = 3; keys[1] = 'a'; keys[2] = FKEY(5); name_macro("mine", keys); is(get_macro(find_index("mine"))[2], FKEY(5));
      get_macname(s, "Macro", ""); try_calling(s);`,
    { with: eel`command show() on reg_tab[FKEY(5)] { bprintf("%d", in_macro()); }`, keys: 'mi <Enter>', after: 'a1‸' },
  ],
  [
    '‸"C-Ab"',
    eel`point = 1; int *keys = get_keycode(); is(keys[1], 1); is(keys[2], 'b'); zap(bufname); stuff_macro(keys, 1); is(search(-1, "C-Ab"), 1);`,
  ],

  binds('KEYHOME KEYEND KEYPGUP KEYPGDN KEYUP KEYDOWN KEYLEFT KEYRIGHT KEYINSERT KEYDELETE', cursorKeys),
  binds('GREYHOME GREYEND GREYPGUP GREYPGDN GREYUP GREYDOWN GREYLEFT GREYRIGHT GREYINSERT GREYDELETE', cursorKeys),
  binds('GREYENTER GREYBACK GREYTAB GREYESC ESC', '<Enter> <Backspace> <Tab> <Esc> C-['),
  binds(
    'GREYPLUS GREYMINUS GREYSTAR GREYSLASH NUMDOT NUMENTER NUMDIGIT(4)',
    '<NumPlus> <NumMinus> <NumStar> <NumSlash> <NumDot> <NumEnter> N-4',
  ),
  binds("FKEY(2) FSHIFT(2) FCTRL(2) FALT(2) ALT(CTRL('B'))", 'F-2 S-F-2 C-F-2 A-F-2 C-A-B'),
  binds('NUMSHIFT(KEYUP) NUMCTRL(KEYUP) NUMALT(KEYUP)', 'S-<Up> C-<Up> A-<Up>'),
  ['‸', eel`is(IS_ALT_KEY(ALT('a')) + IS_CTRL_KEY(CTRL('A')), 2); is(IS_ALT_KEY('a') + IS_CTRL_KEY('a'), 0);`],

  [
    '‸',
    eel`mode_keys = mine; set_range(mine, 'a', (short) tick, 2); major_mode = "Mine"; make_mode();`,
    { with: `keytable mine; command tick() { insert('.'); }`, keys: 'abc', after: '..c‸', modes: /Mine/ },
  ],
  [
    '‸',
    eel`mode_keys = mine; major_mode = "Mine"; indenter = f; mode_default_settings(); is(!mode_keys && !indenter, 1); same(major_mode, "Fundamental");`,
    { with: 'keytable mine; f() {}' },
  ],
  [
    '‸',
    eel`suffix_c(); same(major_mode, "C"); is(mode_keys == c_tab, 1); is(root_keys == reg_tab, 1); is(index_table(find_index("cx-tab")) == cx_tab, 1);`,
  ],
  [
    '‸',
    eel`short *t = index_table(make_anon_keytable()); fix_key_table(reg_tab, (short) open_line, t, (short) yank); is(t[CTRL('O')], (short) yank);
      is(list_bindings(0, reg_tab, reg_tab, (short) open_line), CTRL('O')); t['a'] = (short) tick; set_case_indirect(t); cx_tab['j'] = final_index();`,
    { with: `command tick() { insert('.'); }`, keys: 'C-X j A', after: '.‸' },
  ],
  [
    'a‸',
    eel`indenter = deep; auto_indent = 1;`,
    { with: 'deep() { indent_to_column(3); }', keys: '<Enter>', after: 'a\n   ‸' },
  ],
  [
    'a‸',
    eel`strcpy(comment_begin, "(* "); strcpy(comment_end, " *)"); strcpy(comment_start, "%(%* "); strcpy(comment_pattern, "%(%*.*%*%)");
      comment_column = 4; indent_for_comment(); stuff("x"); grab(0, size(), s); same(s, "a   (* x *)"); kill_comment();`,
    { after: 'a‸' },
  ],
  [
    'aa bb cc‸',
    eel`margin_right = 6; buffer_maybe_break_line = generic_maybe_break_line; generic_maybe_break_line(1); is(generic_maybe_break_line(2), misc_language_fill_mode);`,
  ],
  ['(a‸', eel`reg_tab[')'] = (short) show_matching_delimiter;`, { keys: ')', after: '(a)‸', says: /Opens on line 1/ }],
  [`[${'\n'.repeat(30)}‸`, eel`auto_show_matching_characters = "]";`, { keys: ']', says: /Opens on line 1/ }],
  [
    '‸',
    eel`compile_buffer_cmd = "cc %r"; record_customizations = 0; same(get_str_var(find_index("compile-buffer-cmd")), "cc %r");`,
  ],
  [
    '‸',
    eel`find_it("a.xyz", FILETYPE_AUTO); find_it("case.txt", FILETYPE_AUTO); find_it("a.xyz", FILETYPE_AUTO);`,
    { with: 'suffix_xyz() { stuff("once"); }', after: 'once‸' },
  ],

  ['‸a', eel`buffer_printf("b", "one"); view_buffer("b", 1);`, { shows: /one/ }],
  [
    '‸a',
    eel`_view_title = "T"; _view_left = _view_top = _view_right = _view_bottom = 1; _view_border = BDOUBLE; view_buf(bufnum, 1); remove_final_view();`,
    { shows: /^$/ },
  ],
  [
    '‸',
    eel`int b = tmp_buf(); buf_printf(b, "go \1there\2"); view_linked_buf(b, 1, follow);`,
    { with: 'follow(char *link) { remove_final_view(); stuff(link); }', keys: '<Tab> <Enter>', after: 'there‸' },
  ],
  [
    '‸a',
    eel`int w = add_popup(0, 0, 9, 9, 0, bufnum); window_title(w, BTOP, TITLECENTER, "T"); is(BLEFT + BRIGHT + BBOTTOM, 5); is(view_loop(w), INP_ABORT); remove_window(w);`,
    { keys: 'C-G', shows: /^$/ },
  ],
  ['‸', eel`help_on_command(find_index("open-line"));`, { shows: /Break the line/ }],
  [
    '‸',
    eel`documented();`,
    {
      with: eel`/* Does a thing. */ command documented() on reg_tab[FKEY(5)] { if (key == FKEY(5)) help_on_current(); }`,
      keys: 'F-5',
      shows: /Does a thing/,
    },
  ],
];
