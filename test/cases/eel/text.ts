import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;

export const cases: EelCase[] = [
  ['a‸bc', eel`is(size(), 3); is(curchar(), 'b'); is(character(0), 'a'); is(character(3), -1); is(character(-1), -1);`],
  ['a‸b', eel`insert('x'); stuff("yz"); is(bprintf("%d%s", 12, "!"), 3); insert(0x1F600);`, { after: 'axyz12!😀‸b' }],
  [
    'a‸b',
    eel`stuff(NULL);`,
    { fails: /^test\.e:3: in test_body: stuff was given a null pointer for str/, after: 'a‸b' },
  ],
  ['abcd‸e', eel`delete(3, 1); replace(0, 'X'); replace(99, 'Y'); delete(-5, 0);`, { after: 'Xd‸e' }],
  ['a‸bc', eel`mark = 2; replace(1, 'X'); is(point, 1); is(mark, 2);`, { after: 'a‸Xc' }],
  ['‸abcd', eel`do_save_kill(1, 3); point = size(); yank();`, { after: 'adbc‸' }],
  ['‸abcd', eel`grab(3, 1, s); same(s, "bc"); buf_grab_bytes(bufnum, 0, 99, s); same(s, "abcd");`],
  ['‸abcd', eel`char small[3]; grab(0, 4, small);`, { fails: /test_body/ }],
  [
    'a‸b\ncd\n',
    eel`char *p = 0; grab_full_line(bufnum, &p); same(p, "ab"); grab_expanding(0, 5, &p, 1); same(p, "ab\ncd");`,
  ],
  ['a‸b\ncd', eel`grab_line(bufnum, s); same(s, "b");`, { after: 'ab\n‸cd' }],
  ['‸3 -4 15\n9', eel`int n[5]; is(grab_numbers(bufnum, n), 3); is(n[1], -4); is(n[2], 15);`],
  [
    '‸abcd',
    eel`int b = zap("other"), here = bufnum; xfer("other", 0, 2); buf_xfer(b, 2, 3); raw_xfer(b, 3, 4); is(bufnum, here);
      buf_stuff(b, "123", 2); buf_printf(b, "%x", 255); buffer_printf("other", "%c", '.'); is(buf_size(b), 9);
      bufnum = b; is(mark, 2); is(point, 9); bufnum = here; point = 1; grab_buffer(b); is(mark, 1);`,
    { after: 'aabcd12ff.‸bcd' },
  ],
  ['‸', eel`bprintf("%d", "x");`, { fails: /in test_body: %d .* needs a number/, after: '‸' }],
  ['‸', eel`buf_size(999);`, { fails: /in test_body: No buffer has the number 999/ }],
  ['‸a', eel`is(modified, 0); insert('x'); is(modified, 1); modified = 0; is(modified, 0);`],

  ['‸abc', eel`point = 99; is(point, 3); point = -1; is(point, 0); mark = 2; stuff("xx"); is(mark, 4);`],
  [
    'a‸b',
    eel`spot l = alloc_spot(1), r = alloc_spot(); stuff("xy"); is(*l, 3); is(*r, 1); is(spot_to_buffer(r), bufnum);
      free_spot(r); is(spot_to_buffer(r), -2); is(*point_spot, 3); *mark_spot = 2; is(mark, 2);`,
  ],
  [
    'a‸bc',
    eel`mark = 3; is(is_highlight_on(), 0); highlight_on(); is(is_highlight_on(), 1); is(region_type(), REGNORM);`,
    { after: 'a‸bc§' },
  ],
  ['§ab‸c', eel`highlight_off(); is(mark, 0);`, { after: 'ab‸c' }],
  ['a\nb‸c\nd', eel`mark_line_region(); is(region_type(), REGLINE); fix_region(); is(mark, 2); is(point, 5);`],
  ['‸abc', eel`mark_inclusive_region(); is(region_type(), REGINCL); point = 1; fix_region(); is(point, 2);`],
  ['‸abc', eel`mark_rectangle(); mark = 1; is(region_type(), REGRECT);`],

  [
    '‸abcdef',
    eel`narrow_start = 2; narrow_end = 1; is(point, 2); is(size(), 6); is(narrow_position(99), 5); is(character(1), -1);
      is(search(1, "f"), 0); is(point, 5); delete(0, 6); stuff("X");`,
    { after: 'abX‸f' },
  ],
  [
    '‸abc',
    eel`narrow_start = 99; narrow_end = 99; is(narrow_start, 3); is(narrow_end, 0); narrow_start = -1; is(narrow_start, 0);`,
  ],
  [
    'a‸bc',
    eel`save_var narrow_start = 1, narrow_end = 1; stuff("x"); restore_vars(); is(narrow_start + narrow_end, 0);`,
  ],

  [
    '‸abc',
    eel`undo_mainloop(); stuff("12"); undo_redisplay(); delete(0, 1); undo_redisplay(); replace(0, 'x'); undo_mainloop();
      point = 4; is(undo_op(1), UNDO_MOVE | UNDO_MAINLOOP); is(undo_op(1), UNDO_REPLACE | UNDO_REDISP);
      is(undo_op(1), UNDO_DELETE | UNDO_REDISP); is(undo_op(1), UNDO_INSERT | UNDO_MAINLOOP); is(undo_op(1), UNDO_END);
      is(undo_op(0) & UNDO_INSERT, UNDO_INSERT);`,
    { after: '12‸abc' },
  ],

  [
    'a‸b\ncd',
    eel`is(nl_forward(), 1); is(point, 3); is(nl_forward(), 0); is(point, 5); is(nl_reverse(), 1); is(point, 2); is(nl_reverse(), 0);`,
    { after: '‸ab\ncd' },
  ],
  ['‸a\nb\nc', eel`is(move_by_lines(2), 0); is(point, 4); is(move_by_lines(-5), -3); is(move_by_lines(9), 7);`],
  [
    'a\nb‸c\n',
    eel`is(give_begin_line(), 2); is(give_end_line(), 4); to_begin_line(); is(point, 2); to_end_line(); is(point, 4);`,
  ],
  [
    '‸a\nb\nc',
    eel`go_line(3); is(point, 4); buf_go_line(bufnum, 2); is(point, 2); is(lines_between(5, 1), 2); is(count_lines_in_buf(bufnum, 0), 2);`,
  ],
  ['‸a \t\nb', eel`is(all_blanks(1, 4), 1); is(all_blanks(1, 5), 0);`],
  [
    '(‸a (b) c) d',
    eel`is(move_to_delimiter(1, ")", "("), 1); is(point, 9); is(move_to_delimiter(1, ")", "("), 0); move_level(-1, ")", "(", 0, 0);`,
    { after: '‸(a (b) c) d' },
  ],
  [
    '  a‸b cd-ef',
    eel`forward_word(); is(point, 4); backward_word(); is(point, 2); point = 6; to_indentation(); is(point, 2);`,
  ],
  ['‸ab-cd ef', eel`word_pattern = "[a-z-]+"; forward_word();`, { after: 'ab-cd‸ ef' }],

  [
    '\ta‸b\tc',
    eel`is(current_column(), 9); is(get_column(4), 16); is(get_indentation(4), 8); is(horizontal(4), 8); is(display_width('\t', 3), 5); is(display_width('x', 3), 1); is(display_width(1, 0), 2); is(display_width(0x65e5, 0), 2);`,
  ],
  [
    '‸a\tb\nxyz',
    eel`is(column_to_pos(8), 2); is(give_position_at_column(5, 2), 6); move_to_column(99); is(point, 3); tab_size = 4; is(current_column(), 5);`,
  ],
  ['a  ‸b', eel`to_column(10);`, { after: 'a\t  ‸b' }],
  ['  a‸b', eel`indent_with_tabs = 0; indent_to_column(9);`, { after: '         ‸ab' }],
  ['\ta‸', eel`indent_to_column(8); is(modified, 0);`],
  ['‸', eel`insert_to_column(6, 10);`, { after: '\t  ‸' }],
  ['‸a\tb', eel`force_to_column(3);`, { after: 'a  ‸     b' }],
  ['‸a', eel`force_to_column(3);`, { after: 'a  ‸' }],
  ['‸a', eel`soft_tab_size = 3; indent_to_tab_stop();`, { after: '   ‸a' }],
  ['‸abc', eel`over_mode = 1;`, { keys: 'x', after: 'x‸bc' }],
  ['aa bb cc‸', eel`margin_right = 6; fill_mode = 1;`, { keys: '<Space>', after: 'aa bb\ncc ‸' }],

  [
    '‸',
    eel`is(isspace('\n') + isdigit('7') + isalpha(0xE9) + islower('a') + isupper(0xC9) + iscntrl(1), 6);
      is(isgraph('~') + ispunct('+') + isprint(' ') + isxdigit('F') + isalnum('1') + isident('_'), 6);
      is(isspace('a') + isdigit('a') + isalpha('1') + islower('A') + isupper('a') + iscntrl(' ') + isalpha(-1) + isalpha(KEYUP), 0);
      is(isgraph(' ') + ispunct('a') + isprint(1) + isxdigit('g') + isalnum('_') + isident('-'), 0);
      is(any_uppercase("aB"), 1); is(any_uppercase("ab"), 0); is(tolower(0xC9), 0xE9); is(toupper('a'), 'A'); is(toupper(0xDF), 0xDF); is(tolower(-1), -1);`,
  ],
];
