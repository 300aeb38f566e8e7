// Helpers for lines, buffers and modes. Their meanings are recalled from the manual.
import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;

const inPrompt = (statements: string): EelCase => [
  '‸',
  eel`get_string(s, "Say: "); same(s, "a!b");`,
  { with: `command away() on reg_tab['.'] { ${statements} }`, keys: 'a.b <Enter>', after: '‸' },
];

export const cases: EelCase[] = [
  inPrompt('save_var bufnum = tmp_buf(); stuff("x"); restore_vars(); stuff("!");'),
  inPrompt('save_var bufname = "case.txt"; restore_vars(); stuff("!");'),
  inPrompt('int here = bufnum; bufnum = tmp_buf(); stuff("!"); buf_xfer(here, 0, 1); bufname = "case.txt";'),
  inPrompt('stuff("!"); save_var point = 0; bufname = "case.txt";'),
  [
    '‸',
    eel`int o = zap("o"), e = zap("e"); pipe_text(0, o, "echo hi", "", PIPE_SYNCH, 0); is(buf_size("o"), 3); is(buffer_size(o), 3);
      pipe_text(0, o, "bad", "", PIPE_SYNCH, e); is(buf_size(o), 3); is(buf_size(e), 13); buf_size("none");`,
    { fails: /No buffer is named none/ },
  ],
  [
    'a.b\nxa.b\n‸axb\none\na.b\n',
    eel`is(line_search(1, "a.b"), 1); is(point, 17); is(line_search(1, "b"), 0); is(point, 17); is(line_search(-1, "a.b"), 1); is(point, 0);
      point = 6; is(prox_line_search("a.b"), 1); is(point, 0); point = 14; prox_line_search("a.b"); is(point, 17);
      point = 10; prox_line_search("axb"); is(point, 9); is(prox_line_search("no"), 0); is(buf_position_to_line_number(bufnum, 9), 3);`,
  ],
  [
    'a\n‸a1\nb\na.\n',
    eel`is(do_drop_matching_lines(0, "a.", 1), 1); do_drop_matching_lines(REGEX, "[0-9]", 0);`,
    { after: 'a\n‸a1\n' },
  ],
  ['‸a 1 x\nnone\nb 100 y', eel`right_align_columns("[0-9]+");`, { after: '‸a   1 x\nnone\nb 100 y' }],
  ['‸\tab\n', eel`do_set_mark(2); is(virtual_mark_column(), 9); to_virtual_column(20); is(virtual_column(), 10);`],
  [
    'abc\nde‸f\n',
    eel`int b = tmp_buf(); mark = 1; extract_rectangle(b, 2); grab(0, size(), s); same(s, "a c\nd f\n"); mark = 0; point = 5;
      extract_rectangle(0, 1); grab(0, size(), s); same(s, " c\n f\n"); bufnum = b; grab(0, size(), s); same(s, "b\ne\n");`,
  ],
  [
    '‸',
    eel`set_read_only(1); do_set_read_only(0); stuff("a"); set_read_only(1); stuff("b");`,
    { after: 'a‸', fails: /read-only/ },
  ],
  [
    '‸',
    eel`int b = create("b"); same(get_buffer_filename(b), ""); set_buffer_filename(b, "x"); same(get_buffer_filename(b), "/project/x");
      is(is_buffer_in_window(b), -1); is(buf_in_window(bufnum), window_handle); is(count_windows_with_buf(bufnum, 0), 1);
      is(count_windows_with_buf(b, 0), 0);`,
  ],
  [
    'abc‸def',
    eel`int a, b; is(modified_buffer_region(&a, &b, "t"), 1); is(b, 6); reset_modified_buffer_region("t");
      is(modified_buffer_region(&a, &b, "t"), 0); stuff("XY"); delete(1, 2); is(modified_buffer_region(&a, &b, "t"), 1); is(a, 1); is(b, 4);`,
  ],
  [
    '‸a a',
    eel`string_replace("a", "b", 0); is(replace_num_found, 2); is(replace_num_changed, 2); is(strnicmp("Ab", "ac", 1), 0);`,
  ],
  [
    '‸ab',
    eel`do_command(reg_tab[CTRL('F')]); is(point, 1); is(another, 0); concur_shell("", "upper"); is(another, 1); halt_process(1);
      is(strip_returns.default, FILETYPE_AUTO); is(strip_returns, FILETYPE_UNIX); bufnum = tmp_buf(); strip_returns = 1;
      is(translation_type, FILETYPE_MSDOS);`,
  ],
  [
    '‸',
    eel`call_on_modify = 1; buffer_on_modify = slow; stuff("x");`,
    { with: 'slow() { int start = time_ms(); while (time_ms() - start < 60) ; }', after: 'x‸' },
  ],
  [
    '‸',
    eel`init_tags(); bufname = "-tags"; grab(0, size(), s); same(s, "f\t/project/a.c\t3\n");`,
    { files: { tags: 'f\ta.c\t3\n' } },
  ],
  [
    '‸',
    eel`is(another, 3); is(strip_returns, 0); is(var_type, 2); is(BOTTOM, 5);`,
    { with: 'int another = 3, strip_returns, var_type = 2, BOTTOM = 5;' },
  ],
  [
    '‸',
    eel`is(name_size(), final_index()); is(name_table_size(), final_index() + 1); is(get_cmd_index("Run: "), find_index("yank"));
      is(list_bindings(0, reg_tab, find_index("yank")), CTRL('Y'));`,
    { keys: 'yank <Enter>' },
  ],
  [
    '‸',
    eel`int i = find_index("margin-right"), j = find_index("word"); margin_right = 9; use_default = 1; set_num_var(i, 40); set_str_var(j, "b");
      is(get_num_var(i), 40); same(get_str_var(j), "b"); use_default = 0; is(get_num_var(i), 9); same(word, "a"); is(margin_right.default, 40);`,
    { with: 'buffer char word[9] = "a";' },
  ],
  ['‸short', eel`is(text_height(), 23); is(screen_lines, 25);`],
  [
    '‸',
    eel`concur_shell("", "upper"); bufname = "process"; stuff("a\nb"); delay(300, COND_PROC); grab(0, size(), s); same(s, "a\nA\nb");
      halt_process(1);`,
  ],
  ['‸', eel`is(make_temp_file(s, 100), 0); is(check_file(s), CHECK_FILE);`],
  [
    '‸',
    eel`major_mode = "Pike"; is(get_mode_variable("%s-step"), 3); same(get_mode_string_variable("%s-word"), "w");
      is(get_mode_based_index("%s-step"), find_index("pike_step")); is(get_mode_based_index("%s-none"), 0); is(get_mode_variable("%s-none"), 0);`,
    { with: 'int pike_step = 3; char pike_word[] = "w";' },
  ],
  ['‸', eel`getkey(); is(get_direction(), BBOTTOM); getkey(); is(get_direction(), -1);`, { keys: '<Down> x' }],
  [
    'one two‸',
    eel`margin_right = 5; fill_mode = 1; reg_tab[' '] = reg_tab['\r'] = (short) maybe_break_line;`,
    { keys: '<Space> x <Enter>', after: 'one\ntwo x\n‸' },
  ],
  [
    '‸',
    eel`python_mode(); key = FKEY(12); is(mode_keys[key], 0); perl_mode(); is(mode_keys == perl_tab, 1);`,
    { with: 'command mine() on perl_tab[FKEY(12)] { stuff("p"); }', keys: 'F-12', after: 'p‸' },
  ],
];
