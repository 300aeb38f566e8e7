// Results, effects on point, optional arguments and flags, as Lugaru's manual gives them. Recalled ones say so.
import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;
const handler = eel`int log; handle(int activity, int buf, int from, int to) { log = buf; buf_printf(create("case.txt"), activity == NET_RECV ? "%d-%d " : "exit %d", from, to); }`;

export const cases: EelCase[] = [
  ['‸f(a(b)c) d', eel`is(move_level(1, "(", ")", 0, 0), 1);`, { after: 'f(a(b)c)‸ d' }],
  ['a(b(c)d) x‸', eel`move_level(-1, ">])", "<[(", 0, 0);`, { after: 'a‸(b(c)d) x' }],
  ['‸a (b [c) d] e', eel`move_level(1, "([", ")]", 0, 0);`, { after: 'a (b [c)‸ d] e' }],
  ['(ab‸c) (d) e', eel`is(move_level(1, "(", ")", 0, 0), 1);`, { after: '(abc) (d)‸ e' }],
  // Recalled: with no opener it goes to the end, and with no partner it stays.
  ['a‸b) c', eel`is(move_level(1, "(", ")", 0, 0), 1); is(point, 5);`],
  [
    '‸a (b',
    eel`is(move_level(1, "(", ")", 0, 0), 0); is(point, 0); move_level(1, "(", ")", 1, 0);`,
    { fails: /^Unmatched/ },
  ],

  ['‸item one', eel`if (parse_string(1, "item")) stuff("- ");`, { after: '- ‸item one' }],
  ['‸item one', eel`is(parse_string(1, "it", NULL), 2); is(point, 0); is(matchend, 2);`],
  [
    '‸Cd',
    eel`is(do_searching(0, "cd"), 1); point = 0; is(string_replace("cd", "x", MODFOLD), 0); point = 0; is(string_replace("cd", "x", 0), 1);`,
  ],
  [
    '‸ab Cd cd',
    eel`do_searching(MODFOLD, "cd"); is(point, 8); point = case_fold = 0; do_searching(MODFOLD | FOLD, "cd"); is(point, 5); point = 0; do_searching(0, "cd"); is(point, 8);`,
  ],
  [
    'a‸b',
    eel`is(do_searching(0, "z"), 0); is(do_searching(REVERSE, "z"), 0); is(do_searching(REGEX, "(a"), DSBAD); is(point, 1); is(DSABORT, ABORT_ERROR); say("");`,
  ],

  ['‸', eel`is(pipe_text(NULL, "o", "exit 3", NULL, PIPE_SYNCH, 0), 1); bufname = "o"; is(process_exit_status, 3);`],
  [
    '‸',
    eel`pipe_text(NULL, "o", "echo hi", "", PIPE_SYNCH, handle); is(log, create("o"));`,
    { with: handler, after: '0-3 exit 0‸' },
  ],
  ['‸', eel`is(pipe_text(NULL, "o", "exit 4", "", 0, (int) handle), 1);`, { with: handler, after: 'exit 4‸' }],

  [
    '‸',
    eel`bufnum = tmp_buf(); stuff("x"); file_write("o", FILETYPE_UNIX); is(modified, 0); stuff("y"); new_file_write("o", FILETYPE_UNIX, NULL, FILE_IO_ATSTART, -1); is(modified, 0);`,
  ],
  [
    '‸abc',
    eel`stuff("x"); file_write("o", FILETYPE_UNIX); is(modified, 0); is(is_unsaved_buffer(), 1); stuff("y"); is(modified, 1); file_read("o", FILETYPE_UNIX); is(modified, 0); modified = 1; is(modified, 1);`,
  ],
  [
    '‸',
    eel`bufnum = zap("o"); new_file_read("i", FILETYPE_MSDOS, NULL, 3, 4); grab(0, size(), s); same(s, "b\nc\n");`,
    { files: { '/project/i': 'a\r\nb\r\nc\r\nd\r\n' } },
  ],
  [
    '‸',
    eel`bufnum = zap("o"); file_read("i", FILETYPE_MSDOS); is(size(), 3); file_read("i", FILETYPE_AUTO); is(size(), 4);`,
    { files: { '/project/i': 'a\rb\r\n' } },
  ],
  [
    '‸',
    eel`bufnum = create("o"); put_directory(s); same(s, ""); is(get_buffer_directory(s), 0); same(s, "/project/");`,
  ],

  [
    '‸b\na\n',
    eel`buf_printf(zap("o"), "keep\n"); buffer_sort("o"); bufname = "o"; grab(0, size(), s); same(s, "keep\na\nb\n");`,
  ],
  [
    '‸b\nC\na\n',
    eel`sort_case_fold = 1; case_fold = 0; do_buffer_sort("o", 0, 0); buffer_sort("p"); buf_grab_bytes(create("o"), 0, 1, s); same(s, "a"); buf_grab_bytes(create("p"), 0, 1, s); same(s, "C");`,
  ],

  [
    '‸',
    eel`v.default = 5; strcpy(w.default, "new"); is(v, 1); same(w, "old"); bufnum = create("o"); v.default = 6; is(v, 5); same(w, "new");`,
    { with: 'buffer int v = 1; buffer char w[9] = "old";' },
  ],
  [
    '‸',
    eel`int before = margin_right; margin_right.default = 41; is(margin_right, before); bufnum = create("o"); is(margin_right, 41);`,
  ],
  ['‸', eel`is(margin_right, 41);`, { with: 'when_loading() { margin_right.default = 41; }' }],
  ['‸', eel`undo_size = 77; bufnum = create("o"); is(undo_size != 77, 1);`],
  ['‸', eel`must_build_mode = 1; is(must_build_mode, 1); refresh(); is(must_build_mode, 0);`],

  [
    '‸',
    eel`_buf_readonly = 3; is(_buf_readonly, 3); _buf_readonly = 0; is(_buf_readonly, 0); change_read_only(); is(_buf_readonly, 1);`,
  ],
  [
    '‸abc',
    eel`_buf_readonly = call_on_modify = 1; buffer_on_modify = allow; stuff("x"); stuff("y"); is(calls, 2);`,
    { with: 'int calls; allow() { calls++; }', after: 'xy‸abc' },
  ],
  ['‸abc', eel`_buf_readonly = call_on_modify = 1; stuff("x");`, { fails: /read-only/, after: '‸abc' }],
  ['‸', eel`bufnum = create("o"); stuff("abc"); is(undo_op(1), 0); is(size(), 3);`],
  ['‸abc', eel`delete(0, size()); is(unsaved_buffers(), 0);`],
  ['‸', eel`concur_shell("", "upper", "", "p", 0); delete_buffer("p");`, { fails: /while a program is running/ }],

  [
    '‸',
    eel`is(all, 170); is(right, -4); is(BORD(BTOP, BSINGLE), 8); is(TITLELEFT(3), 4);`,
    { with: 'short all = ALL_BORD(BSINGLE), right = TITLERIGHT(3);' },
  ],
  [
    '‸',
    eel`window_title(window_number, BBOTTOM, TITLECENTER, "hi"); is(!_view_title, 1); _view_title = "a"; same(_view_title, "a"); _view_title = NULL; is(!_view_title, 1);`,
  ],
  [
    '‸',
    eel`is(STARTMATCH, 1); is(EXACTONLY, 2); is(CAUTIOUS, 0x100); is(COMP_FOLD, 0x200); is(MUST_MATCH, 0x400); is(NONE_OK, 0x800); is(find_index("RE_REVERSE"), 0);`,
  ],
  [
    '‸',
    eel`is(get_key_response("Pick:", "aA", 0, NULL), 'A'); is(get_key_response("Pick:", "aA", 0, NULL), 'a');`,
    { keys: 'A a' },
  ],
  ['‸', eel`is(button_dialog("t", "q", "Yes", "No", "", 1), 2);`, { keys: '<Esc>' }],

  [
    '‸',
    eel`is('\a', 'a'); is('\v', 'v'); is('\u[Superscript two]', 178); is(Q, 1);`,
    { with: '#if sizeof(int) == 8 && sizeof(char *) > 0\n#define Q 1\n#endif' },
  ],
  [
    '‸',
    eel`same(get_tail("/a/b.txt"), "b.txt"); sprintf(s, "%s%( 5%", "f"); same(s, "f%( 5%"); sprintf(s, "%b %k", 5, CTRL('A')); same(s, "101 Ctrl-a");`,
  ],

  [
    '‸kept',
    eel`is(pipe_text(NULL, bufname, "unstartable", NULL, PIPE_SYNCH | PIPE_CLEAR_BUF), 0); is(errno, ENOENT); is(shell("", "unstartable", ""), -1); is(concur_shell("", "unstartable"), ENOENT);`,
    { after: '‸kept' },
  ],

  // Recalled.
  [
    '‸(a) <b>',
    eel`mode_move_level = angles; is(move_level(1, "(", ")", 0, 0), 1);`,
    { with: 'angles(dir, stop) { return move_level(dir, "<", ">", 0, stop); }', after: '(a) <b>‸' },
  ],
  ['‸', eel`is(mkdir("a/b"), -1); is(mkdir("a/b", 1), 0); is(is_directory("a/b"), 1);`],
  ['‸', eel`bufnum = create("o"); is(read_file("new.c", FILETYPE_AUTO), ENOENT); same(filename, "/project/new.c");`],
  ['‸"<NoSuchKey>"', eel`is(!get_keycode(), 1);`],
  [
    'ab‸',
    eel``,
    {
      with: 'command again() on cx_tab[FKEY(5)] { key = FKEY(6); do_again(); } command other() on cx_tab[FKEY(6)] { stuff("!"); }',
      keys: 'C-X F-5',
      after: 'ab!‸',
    },
  ],
];
