import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;

export const cases: EelCase[] = [
  [
    '‸a',
    eel`int b = create("notes"); is(create("notes"), b); is(exist("notes") + buf_exist(b), 2); same(bufnum_to_name(b), "notes");
      is(name_to_bufnum("notes"), b); buf_printf(b, "x"); is(zap("notes"), b); is(buf_size(b), 0); buf_printf(b, "x"); buf_zap(b);
      is(buf_size(b), 0); delete_buffer("notes"); is(exist("notes") + buf_exist(b), 0); delete_buffer("notes");`,
  ],
  [
    '‸a',
    eel`create("b"); bufname = "none"; same(bufname, "case.txt"); bufname = "b"; stuff("x"); same(bufname, "b");`,
    { keys: 'y', after: 'y‸a' },
  ],
  ['‸', eel`create("b"); is(change_buffer_name("b"), 0); is(change_buffer_name("c"), 1); same(bufname, "c");`],
  [
    '‸a',
    eel`int b = tmp_buf(); is(exist(temp_buf()), 1); is(tmp_buf() == b, 0); bufnum = b; buf_delete(b); same(bufname, "case.txt");`,
  ],
  ['‸a', eel`int b = tmp_buf(); bufnum = b; delete_buffer("case.txt"); is(bufnum, b); is(exist("case.txt"), 0);`],
  [
    '‸',
    eel`int b = create("z"); same(buffer_list(1), "case.txt"); is(buf_list(0, 2), b); is(buf_list(0, 0), bufnum); is(buf_list(-1, 1), 0);`,
  ],
  [
    '‸',
    eel`is(unsaved_buffers(), 0); insert('x'); is(is_unsaved_buffer(), 1); bufnum = tmp_buf(); insert('x'); is(is_unsaved_buffer(), 0); is(unsaved_buffers(), 1);`,
  ],
  ['‸', eel`insert('x'); drop_buffer(bufname);`, { keys: 'c', fails: /Canceled/, after: 'x‸' }],
  [
    '‸',
    eel`int b = tmp_buf(); depth = 3; copy_buffer_variables(b, bufnum); bufnum = b; is(depth, 3); copy_buffer_variables(b, 0); is(depth, 1);`,
    { with: 'buffer int depth = 1;' },
  ],

  ['‸a', eel`_buf_readonly = 1; check_modify(bufnum);`, { fails: /read-only/ }],
  ['‸a', eel`_buf_readonly = 1; zap(bufname);`, { fails: /read-only/, after: '‸a' }],
  [
    '‸a',
    eel`call_on_modify = 1;`,
    { with: 'on_modify() { if (point) error("No."); }', keys: 'x y', fails: /^No\.$/, after: 'x‸a' },
  ],
  [
    '‸a',
    eel`call_on_modify = 1; buffer_on_modify = count; stuff("x"); delete(0, 1); buf_printf(tmp_buf(), "x"); check_modify(bufnum); is(changes, 3);`,
    { with: 'int changes; count() { changes++; normal_on_modify(); }' },
  ],
  [
    '‸a',
    eel`call_on_modify = 1; stuff("x");`,
    { with: 'on_modify() { stuff("!"); }', fails: /changed the text/, after: '!‸a' },
  ],

  [
    '‸',
    eel`int i = find_index("depth"); same(name_name(i), "depth"); is(name_type(i), NT_BUFVAR); is(name_user(i), 1); set_num_var(i, 4);
      is(get_num_var(i), 4); is(depth, 4); is(get_str_var(i) == NULL, 1); i = find_index("title"); set_str_var(i, "x"); same(title, "x");
      same(get_str_var(i), "x"); is(name_user(i), 0); is(name_type(i), NT_VAR); is(final_index() >= i, 1); is(name_name(-1) == NULL, 1);`,
    { with: 'user buffer int depth; char *title;' },
  ],
  [
    '‸',
    eel`is(name_type(find_index("yank")), NT_COMMAND); is(name_type(find_index("helper")), NT_SUBR); is(name_type(find_index("cx-tab")), NT_TABLE);
      is(name_type(find_index("point")), NT_BUILTVAR); is(name_type(find_index("own")), NT_WINVAR); is(name_type(0), 0);
      int keys[2]; keys[0] = 2; keys[1] = 'a'; name_macro("m", keys); is(name_type(find_index("m")), NT_MACRO);`,
    { with: 'helper() {} window int own;' },
  ],
  [
    '‸',
    eel`is(try_calling("hello"), 1); is(try_calling("point"), 0); drop_name("hello"); is(try_calling("hello"), 0);`,
    { with: 'hello() { stuff("hi"); }', after: 'hi‸' },
  ],
  ['‸', eel`drop_name("reg-tab");`, { fails: /cannot be deleted/ }],
  [
    '‸',
    eel`replace_name("mine", "open-line"); is(find_index("mine"), 0);`,
    { with: 'command mine() { stuff("!"); }', keys: 'C-O', after: '!‸' },
  ],
  [
    '‸',
    eel`open_line();`,
    {
      with: 'my_open_line() { stuff("<"); my_old_open_line(); } my_old_open_line(); REPLACE_FUNC("my", "open-line")',
      after: '<‸\n',
    },
  ],
  [
    '‸',
    eel`depth = 2; save_var use_default = 1; is(depth, 1); depth = 7; restore_vars(); is(depth, 2); is(depth.default, 7);`,
    { with: 'buffer int depth = 1;' },
  ],
  [
    '‸',
    eel`int i = new_variable("made", NT_VAR, vartype(find_index("n"))); set_num_var(i, 5); is(get_num_var(i), 5); strcpy(varptr(find_index("t")), "x"); same(t, "x");`,
    { with: 'int n; char t[9];' },
  ],
  ['‸', eel`same(name_name(last_index), "test-body");`],
  [
    '‸',
    eel``,
    {
      with: 'user int depth; when_setting_depth() { bprintf("%d", depth); }',
      keys: 'F-8 depth <Enter> 4 <Enter>',
      after: '4‸',
    },
  ],

  [
    '‸a',
    eel`int b = create("b"); to_buffer("b"); is(window_bufnum, b); is(give_prev_buf(), name_to_bufnum("case.txt")); stuff("x");`,
    { after: 'x‸' },
  ],
  [
    '‸a',
    eel`int a = bufnum, b = create("b"); to_buffer_num(b); to_another_buffer("b"); is(bufnum, a); switch_to_buffer(b); is(window_bufnum, b);`,
    { after: '‸' },
  ],
  [
    '‸a',
    eel`window_bufnum = create("b"); same(bufname, "case.txt"); is(window_bufnum, create("b"));`,
    { keys: 'x', after: 'x‸' },
  ],
  [
    '‸a',
    eel`locate_window(NULL, "b.txt"); same(bufname, "b.txt"); locate_window("case.txt", "");`,
    { files: { 'b.txt': 'b' }, after: '‸a' },
  ],
  [
    '‸a',
    eel`bufnum = tmp_buf(); window_number = 5; window_handle = window_handle; same(bufname, "case.txt"); is(window_number, 0); is(number_of_windows(), 1);`,
  ],
  [
    '‸a',
    eel`window_split(HORIZONTAL); window_split(VERTICAL); window_one();`,
    { runs: ['splitEditorDown', 'splitEditorRight', 'joinAllGroups'].map((id) => [`workbench.action.${id}`]) },
  ],
  [
    '‸a',
    eel`window_kill(); remove_window(window_handle); is(give_window_space(BLEFT), 1); tiled_only(); remove_window(4);`,
    { fails: /no window 4/, after: '‸a' },
  ],
  [
    `‸${'a\n'.repeat(50)}`,
    eel`is(text_height(), 20); is(window_height, 21); is(window_end, 40); is(window_scroll(3), 0); is(window_start, 6); is(point, 6); is(next_screen_line(-1), 4);
      window_start = 2; refresh(); is(window_start, 2); is(window_scroll(-4), -3); point = 80; maybe_refresh(); is(window_start, 42);`,
  ],

  [
    '‸abcdef',
    eel`int from, to, b = tmp_buf(); set_character_color(1, 4, color_class c_keyword); is(get_character_color(2, &from, &to), color_class c_keyword);
      is(from * 10 + to, 14); stuff("xx"); is(get_character_color(2), -1); is(get_character_color(5), color_class c_keyword);
      buf_xfer_colors(b, 4, 8); drop_all_colored_regions(); is(get_character_color(5), -1);
      bufnum = b; get_character_color(0, &from, &to); is(from * 10 + to, 2);`,
  ],
  [
    '‸a\nb',
    eel`recolor_range = paint; recolor_from_here = recolor_from_top; if (want_code_coloring) when_setting_want_code_coloring();`,
    {
      with: eel`paint(int from, int to) {
          set_character_color(from, to, color_class text); set_character_color(0, 1, color_class c_function);
          set_character_color(1, 2, color_class c_identifier); set_character_color(2, 3, color_class c_number); }
        when_idle() {
          is(get_character_color(2), color_class c_number); is(color_class perl_keyword == color_class c_keyword, 0);
          say("checked"); point = 1; return -1; }`,
      after: 'a‸\nb',
      says: /checked/,
    },
  ],
  [
    '‸abc',
    eel`int h = add_region(point_spot, alloc_spot(), color_class highlight, REGNORM); is(modify_region(h, MRTYPE, 0), REGNORM);
      is(modify_region(h, MRTYPE, -1), 0); is(modify_region(h, MRCOLOR, -1), color_class highlight); is(remove_region(h), 1); is(remove_region(h), 0);`,
  ],
  [
    '‸',
    eel`int b = tmp_buf(); strcpy(label, "x"); copy_buffer_variables(b, bufnum); strcpy(label, "y"); bufnum = b; same(label, "x");`,
    { with: 'buffer char label[9];' },
  ],
];
