// The subroutines that modes and tools borrow. Most meanings are recalled from the manual; docs/primitives.md says which.
import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;
const classAt = 'int at(int position) { return get_character_color(position); }';

const colouring: EelCase[] = [
  [
    '‸#if X\nint f(a) { /* b\n*/ 12 + \'c\' + "s"; }',
    eel`is(color_c_range(0, 8), 24); is(point, 0); is(at(1), color_class c_preprocessor); is(at(6), color_class c_keyword);
      is(at(10), color_class c_function); is(at(11), color_class c_punctuation); is(at(12), color_class c_identifier);
      is(at(23), color_class c_comment); is(at(25), -1); point = 26; is(color_c_from_here(24), 17); color_c_range(point, size());
      is(at(25), color_class c_number); is(at(31), color_class c_charconst); is(at(37), color_class c_string);`,
    { with: classAt },
  ],
  [
    '‸int a; // b',
    eel`minimal_coloring = 1; color_c_range(0, size()); is(at(0), color_class c_identifier); is(at(9), color_class c_comment);`,
    { with: classAt },
  ],
  [
    'while‸ x # include <a.h> b',
    eel`is(c_keyword_color(0), color_class c_keyword); is(c_number_color("0x1fUL"), color_class c_number);
      is(c_number_color("1.5e-3"), color_class c_number); is(c_number_color("12ab"), color_class c_identifier);
      point = 9; c_preproc_color(); is(point, 23); c_init_color(0, 2); is(at(1), color_class c_punctuation);
      is(is_c_keyword("|if|"), 1); is(is_c_keyword("fi"), 0); is(is_cpp_keyword("class"), 1); is(is_java_keyword("extends"), 1);
      is(is_eel_keyword("save_var"), 1); is(is_eel_keyword("class"), 0);`,
    { with: classAt },
  ],
  ...Object.entries({
    perl: '# a',
    python: '# a',
    shell: '# a',
    asm: '; a',
    vbasic: "' a",
    html: '<!-- a -->',
    tex: '% a',
  }).map(([mode, comment]): EelCase => [
    `x ${comment}‸`,
    `color_${mode}_range(0, size()); is(at(0), -1); is(at(4), color_class ${mode}_comment); is(color_${mode}_from_here(0), 0);`,
    { with: classAt },
  ]),
  [
    '‸if (a) /* b */',
    eel`int from, to; c_mode(); is(at(0), color_class c_keyword); is(at(3), color_class c_punctuation);
      is(get_character_color(9, &from, &to), color_class c_comment); is(from, 7); is(to, 14); is(recolor_range == color_c_range, 1);`,
    { with: classAt },
  ],
  [
    '‸a /* b */ 1',
    eel`recolor_range = color_c_range; is(at(5), -1); recolor_buffer_range(0, 4); is(at(5), color_class c_comment);
      stuff("//"); recolor_partial_code(0, size()); is(at(12), color_class c_comment); is(point, 2);`,
    { with: classAt },
  ],
  [
    '‸abcdef',
    eel`int from, to; set_tagged_region("mine", 1, 3, 7); stuff("x"); is(get_tagged_region("mine", 2, &from, &to), 7); is(from, 2); is(to, 4);
      is(get_tagged_region("other", 2), -1); set_tagged_region("colors", 0, 1, color_class c_special); is(get_character_color(0), color_class c_special);`,
  ],
  [
    'a‸bcd',
    eel`spot a = alloc_spot(), b = alloc_spot(); int h = add_region(a, b, color_class highlight, REGNORM); is(modify_region(h, MREND, 3), 1); is(*b, 3); is(modify_region(h, MRSTART, -1), 1);`,
  ],
];

const modes: EelCase[] = [
  [
    '‸f(a, ")" /* ) */) [x',
    eel`is(c_move_level(1, 0), 17); is(default_move_level(1, "(", ")"), 7); is(point, 0); point = 17; is(c_move_level(-1, 0), 1);
      is(c_move_level(1, 0), -1); is(default_move_level(1, "<", ">"), size());`,
  ],
  ['‸a <b c> d', eel`is(html_move_level(1, 0), 7); point = size(); is(html_move_level(-1, 0), 2);`],
  [
    '‸(")") x',
    eel`mode_move_level = c_move_level; forward_level(); is(point, 5); do_mode_default_settings(1); is(mode_move_level, 0);`,
  ],
  [
    '‸a /* b */ "c" // d\ne',
    eel`is(in_c_comment(1), 0); is(in_c_comment(5), IN_OLD_COMMENT); is(in_c_comment(11), IN_STRING); is(in_c_comment(18), IN_NEW_COMMENT);
      point = 1; skip_c_comments(1); is(point, 10); point = size() - 1; skip_c_comments(-1); is(point, 13);`,
  ],
  ['  a\n\n‸b', eel`indenter = prev_indenter; do_indent();`, { after: '  a\n\n  ‸b' }],
  ['  a\n‸b', eel`indenter = prev_indenter; indent_like_tab();`, { after: '  a\n  ‸b' }],
  [
    '‸b',
    eel`indent_with_tabs = 0; reg_tab[FKEY(5)] = (short) my_tab;`,
    {
      with: 'three() { to_column(3); } command my_tab() { standard_tab_cmd(three, 2, 0); }',
      keys: 'F-5 F-5',
      after: '     ‸b',
    },
  ],
  [
    '// aaa bbb ccc‸',
    eel`c_mode(); margin_right = 10; c_maybe_break_line(1); c_maybe_break_line(3);`,
    { after: '// aaa bbb\n// ccc‸' },
  ],
  [
    '‸',
    eel`set_mode_message("Busy"); same(mode_extra, "Busy"); mode_more_extra = "2"; c_mode(); same(major_mode, _c_mode_name);`,
    { modes: /C Busy 2/ },
  ],
  ['‸', eel`new_file_mode = "perl-mode"; new_file(); same(major_mode, "Perl");`],
  [
    '‸a',
    eel`stuff("x"); buffer_not_saveable = NOSAVE_SAVEALL; save_all_buffers();`,
    { filesAfter: { 'case.txt': 'a' } },
  ],
  [
    '‸a\nb\nc\nd\ne',
    eel`set_list_keys(things_tab); mode_keys = things_tab;`,
    { with: 'keytable things_tab;', keys: '3 n <Space> p', after: 'a\nb\nc\n‸d\ne' },
  ],
  [
    '‸#if a\n # else\n#endif',
    eel`is(parse_string(1, PREPROC_IF), 3); point = 1; re_search(1, PREPROC_ELSE); is(point, 13); re_search(1, PREPROC_LINE); is(matches_at(matchstart, 1, PREPROC_ENDIF), 1);`,
  ],
  ...Object.entries({
    cxx: 'C',
    cc: 'C',
    hpp: 'C',
    hxx: 'C',
    cs: 'C',
    js: 'C',
    idl: 'C',
    y: 'C',
    htm: 'HTML',
    pm: 'Perl',
    cmd: 'Batch',
    inc: 'Asm',
    mak: 'Makefile',
    mk: 'Makefile',
    conf: 'Conf',
    tex: 'TeX',
    ltx: 'LaTeX',
    tcl: 'Tcl',
    bas: 'VBasic',
    vbs: 'VBasic',
    vhd: 'VHDL',
    ps: 'PostScript',
  }).map(([suffix, mode]): EelCase => ['‸', `major_mode = "Mine"; suffix_${suffix}(); same(major_mode, "${mode}");`]),
];

const modeNames =
  'fundamental c conf asm batch css gams html xml ini makefile perl php postscript python shell tcl tex latex vbasic vhdl';
modes.push(['‸', modeNames.replace(/\w+/g, '$&_mode(); same(major_mode, _$&_mode_name);')]);

const text: EelCase[] = [
  [
    '‸abc',
    eel`mark = 2; _region_type = REGRECT; is(region_type(), REGRECT); _highlight_control = 1; is(is_highlight_on(), 1);`,
  ],
  ['‸cats cat', eel`is(word_search(0, "cat"), 1); is(matchstart, 5); is(point, 8); is(word_search(REVERSE, "at"), 0);`],
  ['aaa bbb ccc‸', eel`margin_right = 8; maybe_break_this_line();`, { after: 'aaa bbb\nccc‸' }],
  [
    '‸',
    eel`fundamental_mode(); suffix_none(); same(major_mode, "Mine");`,
    { with: 'suffix_default() { major_mode = "Mine"; }' },
  ],
  [
    '‸',
    eel`int b = zap("o"); buf_printf(b, "abc"); set_buf_point(b, 1); is(get_buf_point(b), 1); is(buffer_size("o"), 3);`,
  ],
  ['‸one two', eel`is(give_position(forward_word), 3); is(point, 0);`],
  ['§ab‸c', eel`is(delete_if_highlighted(), 1); is(delete_if_highlighted(), 0);`, { after: '‸c' }],
  ['abc\na‸bc', eel`mark = 3; rectangle_standardize(); is(mark, 1); is(point, 7);`],
  [
    '‸ab\ncd;ef;g',
    eel`char *p = 0; is(grab_line_offset(bufnum, s, 1), 3); same(s, "b"); point = 3; is(grab_string(bufnum, s, ';'), 1); same(s, "cd");
      is(grab_string_expanding(bufnum, &p, ';', 0), 1); same(p, "ef"); is(grab_string(bufnum, s, ';'), 0);`,
  ],
  [
    'a       b\tc‸',
    eel`tab_size = 8; tab_convert(0, size(), 1); grab(0, size(), s); same(s, "a\tb\tc"); tab_convert(0, 2, 0); point = size() - 1; hack_tabs(-1);`,
    { after: 'a       b       ‸c' },
  ],
  ['‸aa bb cc', eel`margin_right = 5; region_fill(0, size()); grab(0, size(), s); same(s, "aa bb\ncc");`],
  [
    '‸ab cd',
    eel`is(is_word_char(0), 1); is(is_word_char(2), 0); is(check_buffer_word(0, 2), 1); is(check_buffer_word(1, 2), 0);`,
  ],
  [
    '‸',
    eel`case_fold = 1; is(default_fold(REGEX), REGEX | FOLD); case_fold = 0; is(default_fold(0), 0); same(get_search_string("Find: ", 0), "ab"); same(default_search_string(0), "ab");`,
    { keys: 'a b <Enter>' },
  ],
  [
    '‸a1 b22',
    eel`is(simple_re_replace(1, "[0-9]+", "<#0>"), 2); is(point, 0); show_replace("b", "c", 0); point = 0;`,
    { after: '‸a<1> c<22>', says: /1 replaced/ },
  ],
  ['‸a /* a */', eel`c_mode(); is(do_color_searching(REGEX, "<c:c-comment>a"), 1); is(point, 6);`],
  [
    '‸',
    eel`is(string_matches_regex("Abc", "a.c", 1), 1); is(string_matches_regex("Abc", "a.c", 0), 0); is(string_matches_pattern("abc", "x"), 0);
      is(word_in_list("IF", "|if|else|", 1), 1); is(word_in_list("i", "|if|", 0), 0); is(starts_with_in_list("ifdef", "|if|", 0), 1);
      is(ends_with_in_list("a.c", "|.h|.c|", 0), 1); is(evaluate_numeric_expression("2*(3+4)"), 14); is(exptoi("x"), 0); is(got_bad_number, 1);`,
  ],
  [
    '‸',
    eel`char t[9]; memset(t, 'x', 3); memcpy(s, t, 4); same(s, "xxx"); is(memcmp("a\0b", "a\0c", 3), -1); is(memfcmp("aB", "Ab", 2), 0);
      same(strpbrk("a,b;c", ";,"), ",b;c"); same(strpbrk_cnt("a,b;c", ";,", 1), ";c"); is(!strpbrk("a", "b"), 1);`,
  ],
  ['‸', eel`char t[3]; memset(t, 0, 1000000000);`, { fails: /test_body/ }],
];

const comparing: EelCase[] = [
  [
    '‸abCd',
    eel`int b = zap("o"); buf_printf(b, "xabcd"); is(compare_buffer_text(bufnum, 0, b, 1, 0), 2); is(compare_buffer_text(bufnum, 0, b, 1, 1), 4); is(buffers_identical(b, bufnum), 0); is(buffers_identical(b, b), 1);`,
  ],
  ['‸a\na\nb\n', eel`do_uniq(1, 1, 0);`, { after: '‸a\nb\n' }],
  ['‸a\na\nb\n', eel`do_uniq(0, 1, 0);`, { after: '‸a\n' }],
  ['‸a\na\nb\n', eel`do_uniq(1, 0, 0);`, { after: '‸b\n' }],
  ['‸b\na\nb\n', eel`buf_sort_and_uniq(bufnum);`, { after: '‸a\nb\n' }],
  [
    '‸a\nb\n',
    eel`int b = zap("o"), *one = 0, *two = 0, n, m; buf_printf(b, "b\nc\n"); do_compare_sorted(bufnum, b, "first", NULL, "both");
      buf_grab_bytes(name_to_bufnum("first"), 0, 9, s); same(s, "a\n"); buf_grab_bytes(name_to_bufnum("both"), 0, 9, s); same(s, "b\n");
      is(tokenize_lines(bufnum, &one, &n, b, &two, &m), 3); is(one[1], two[0]); s[lcs(one, n, two, m, s)] = 0; same(s, "<=>");
      s[lcs_char(bufnum, 0, 3, b, 0, 1, s)] = 0; same(s, "<<=");`,
  ],
];

const files = { 'a.c': 'int a;', 'sub/b.c': 'int b;', 'sub/deep/c.txt': '' };

const filing: EelCase[] = [
  [
    '‸',
    eel`strcpy(compile_python_cmd, "exit 3"); find_it("a.py", FILETYPE_AUTO); concurrent_compile = 0; compile_buffer();`,
    { files: { 'a.py': '' }, fails: /^exit 3 failed/ },
  ],
  [
    '‸',
    eel`is(ask_line_translate(), FILETYPE_AUTO); has_arg = 1; is(ask_line_translate(), FILETYPE_UNIX); get_any_file(s, "File: ", NULL); ask_find_it(s);`,
    { files, keys: 'u a . c <Enter>', after: '‸int a;' },
  ],
  [
    '‸a',
    eel`is(buffer_unchanged(), 1); stuff("x"); is(buffer_unchanged(), 0); is(ask_save_buffer(), 0); is(make_backup("case.txt", "case.bak"), 0);`,
    { keys: 's', filesAfter: { 'case.bak': 'xa' } },
  ],
  [
    '‸',
    eel`is(warn_existing_file("new.c"), 0); warn_existing_file("a.c");`,
    { files, keys: 'n', fails: /Cancel|Abort/i },
  ],
  ['‸a', eel`zap("o"); to_buffer("o"); delete_user_buffer("o"); is(exist("o"), 0);`],
  [
    '‸',
    eel`build_filename(s, "%p%b.o", "sub/b.c"); same(s, "/project/sub/b.o"); abbreviate_file_name(s, 10); same(s, "...sub/b.o");
      same(look_on_path("b.c", 0, "/none:/project/sub"), "/project/sub/b.c"); is(!look_on_path("a.c", 0, "sub"), 1);
      same(look_on_path("a.c", PATH_ADD_CUR_DIR, "sub"), "/project/a.c"); is(path_list_char, ':');
      is(look_up_tree(s, "a.c", "sub/deep", NULL), 1); same(s, "/project/a.c"); is(look_up_tree(s, "a.c", "sub/deep", "sub"), 0);
      is(is_in_tree("sub/b.c", "/project"), 1); is(is_in_tree("a.c", "sub"), 0); is(is_remote_file("scp://h/a"), 1);
      is(is_remote_buffer(bufnum), 0); is(filename_rules("a.c") & FSYS_CASE_MASK, FSYS_CASE_SENSITIVE);
      get_customization_directory(s); is(s[strlen(s) - 1], '/');
      same(do_file_match("*.c", STARTMATCH), "/project/a.c"); is(!low_file_match("*.c", 0), 1);
      is(set_file_opsys_attribute("a.c", 0x124), 0); is(get_file_read_only("a.c"), 1);`,
    { files },
  ],
  [
    '‸',
    eel`is(is_dired_buf(), 0); is(dired_one("*.none"), 1); is(dired_one("*.c"), 0); is(is_dired_buf(), 1); is(get_dired_item(s, 0), 1);
      same(s, "/project/a.c"); is(create_dired_listing("sub"), 0); strcpy(s, "sub"); dired_standardize(s); same(s, "/project/sub/*");`,
    { files },
  ],
  [
    '‸',
    eel`is(do_dired("*.none"), 1); is(size(), 0); do_dired("*.c"); make_dired("sub/*.c"); do_remote_dired("*.c"); is(lines_between(0, size()), 3); point = 0; is(re_search(1, "a%.c\n.*b%.c"), 1);`,
    { files },
  ],
  [
    '‸',
    eel`struct url_parts p; is(parse_url("ftp://me:pw@host:2121/dir/a", &p), 1); is(p.service, URL_FTP); same(p.host, "host"); is(p.port, 2121);
      same(p.fname, "dir/a"); same(p.usr, "me"); same(p.pwd, "pw"); divide_url("http://h", &p); is(p.port, 80); is(!p.usr, 1); is(parse_url("/a", &p), 0);`,
  ],
  [
    '‸',
    eel`struct file_info a, b; a.year = b.year = 2020; a.month = 2; b.month = 1; b.day = 9; is(compare_dates(&a, &b), 1); is(compare_dates(&a, &a), 0);
      format_file_date(s, &b); same(s, "2020-01-09 00:00:00"); format_date(s, 1999, 12, 31, 23, 5, 0); same(s, "1999-12-31 23:05:00");`,
  ],
  [
    '‸ab',
    eel`int b = zap("o"); is(buf_pipe_text(bufnum, b, "upper", NULL, PIPE_SYNCH), 1); buf_grab_bytes(b, 0, 9, s); same(s, "AB");`,
  ],
  [
    '‸',
    eel`is(no_running(), 0); same(process_current_directory, ""); concur_shell("", "upper"); same(process_current_directory, "/project/"); no_running();`,
    { fails: /already running/ },
  ],
  ['‸', eel`copy_line_to_clipboard("hi", 0); insert_clipboard();`, { after: 'hi‸' }],
  ['‸', eel`show_url("file:///a");`, { fails: /not a web or mail address/ }],
  ['‸', eel`try_show_url("https://example.com");`, { fails: /no browser here/ }],
];

const prompting: EelCase[] = [
  [
    '‸',
    eel`zap("one"); zap("only"); same(b_match("on", STARTMATCH), "one"); same(b_match("on", 0), "only"); is(!b_match("on", 0), 1);
      same(cmd_match("open_li", STARTMATCH), "open-line"); same(func_match("strle", STARTMATCH), "strlen"); same(var_match("tab-siz", STARTMATCH), "tab-size");
      is(name_match("open_li", 1), find_index("open-line")); is(name_match("open_li", 0), 0);
      strcpy(s, "o"); is(complete(s, b_match, 0), 2); same(s, "on"); prompt_comp_read(s, "Which: ", b_match, MUST_MATCH, ""); same(s, "only");`,
    { keys: 'o n l <Enter>' },
  ],
  [
    '‸ab\ncd\n',
    eel`is(find_buffer_prefix(bufnum, "c"), 1); is(point, 3); build_prompt(s, "Name: ", "x", 0, 0); same(s, "Name [x]: "); get_strpopup(s, "Name", "y", NULL); same(s, "y");`,
    { keys: '<Enter>' },
  ],
  [
    '‸',
    eel`key_t k = key_value("C-X"); is(k, MAKE_CTRL('x')); is(_recording_macro, 0); same(version, "14.0"); set_name_user(find_index("mine"), 1); is(name_user(find_index("mine")), 1);
      set_name_debug(find_index("other"), 1); is(name_debug(find_index("other")), 1); is(name_debug(find_index("test_body")), 0);
      tab_size = 3; safe_copy_buffer_variables(zap("o"), bufnum);`,
    { with: 'int mine; other() {}' },
  ],
  [
    '‸',
    eel`int f = (short) open_line; set_range(tab, 'a', f, 3); tab[FKEY(2)] = f; is(get_range(tab, 'a', f), 3); is(find_next_entry(tab, -1, 1), 'a');
      is(find_next_entry(tab, 'c', 1), FKEY(2)); is(find_next_entry(tab, 'a', 0), 'd'); is(find_next_entry(tab, FKEY(2), 1), -1);
      tab[MOUSE_DBL_LEFT] = tab[GETFOCUS] = tab[NUMKEYS - 1] = f; is(IS_MOUSE_DOUBLE(MOUSE_DBL_LEFT), 1); is(IS_MOUSE_LEFT(MOUSE_RIGHT_DN), 0); is(IS_WIN_KEY(WIN_EXIT), 1);`,
    { with: 'keytable tab;' },
  ],
];

const windows: EelCase[] = [
  [
    'a\nb‸c',
    eel`int row, column; struct window_info w; is(text_width(), 80); is(window_content_width(), window_width); is(screen_cols, 80); is(screen_lines, text_height() + 2);
      is(window_left + window_top, 0); is(window_edge(VERTICAL, 1), 79); is(get_wattrib(window_handle, BBOTTOM), text_height());
      is(line_in_window, 1); is(column_in_window, 1); is(window_line_to_position(1), 2); is(get_window_pos(4, &row, &column), 0); is(row * 10 + column, 12);
      get_window_info(window_handle, &w); is(w.bufnum, bufnum); low_window_info(0, &w); is(w.point, 3); is(number_of_user_windows(), 1);
      make_title(s, "abcdef", 77); same(s, "abc"); is(GET_BORD(BTOP, TB_BORD(BDOUBLE) | LR_BORD(BSINGLE)), BDOUBLE);`,
  ],
  [
    '‸',
    eel`int w = add_popup(0, 0, 20, 5, 0, zap("o")); is(is_window(w), ISPOPUP); is(is_window(window_handle), ISTILED); is(number_of_popups(), 1);
      set_window_caption(w, "Hi"); is(window_to_screen(w), 0); remove_window(w); is(is_window(w), 0);`,
  ],
  [
    'a‸b',
    eel`struct screen_info before; save_screen(&before); zap("o"); to_buffer("o"); restore_screen(&before); same(bufname, "case.txt");`,
  ],
  [
    '‸',
    eel`beep_duration = 7; is(beep_duration, 7); strcpy(mode_end, " %p"); same(mode_end, " %p"); term_clear(); mouse_dbl_selects = 1; bufnum = zap("o"); is(mouse_dbl_selects, 0);`,
  ],
  [
    '‸',
    eel`is(python_indent, 2); is(tcl_indent, 4); is(name_user(find_index("python_indent")), 1);`,
    { with: 'user int python_indent = 2; int tcl_indent;' },
  ],
];

export const cases: EelCase[] = [...colouring, ...modes, ...text, ...comparing, ...filing, ...prompting, ...windows];
