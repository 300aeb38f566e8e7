import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;

/** Too long for one slice of a search. */
const longSearch = eel`int i; stuff("ab ab ab "); for (i = 0; i < 19; i++) buf_xfer(bufnum, 0, size()); point = 0;`;

export const cases: EelCase[] = [
  [
    '‸one Two two',
    eel`is(search(1, "two"), 1); is(matchstart, 4); is(matchend, 7); is(search(1, "six"), 0); is(point, 11);`,
  ],
  [
    'one Two two‸',
    eel`case_fold = 0; is(search(-1, "Two"), 1); is(matchstart, 7); is(matchend, 4); is(search(-1, "."), 0);`,
    { after: '‸one Two two' },
  ],
  [
    '‸x ab12 y',
    eel`is(re_search(1, "([a-z]+)([0-9]+)(z)?"), 1); is(find_group(1, 1), 2); is(find_group(2, 0), 6); is(find_group(3, 1), -1); is(find_group(9, 1), -1);`,
  ],
  [
    '‸aab',
    eel`re_search(RE_FORWARD | RE_SHORTEST, "a+"); is(point, 1); point = 3; re_search(RE_REVERSE, "a+"); is(point, 0); re_search(RE_FIRST_END, "aab|aa"); is(point, 2);`,
  ],
  ['‸ab', eel`re_search(1, "a!b"); is(point, 1); is(matchend, 2);`],
  ['a‸b', eel`is(re_search(1, "(b"), 0);`, { after: 'a‸b', fails: /^Bad pattern/ }],
  [
    '‸a1 b2',
    eel`is(re_compile(1, "[0-9]"), 0); is(re_match(), -1); point = 1; is(re_match(), 2); is(point, 1); is(re_compile(1, "["), 1); say("");`,
  ],
  ['‸', eel`re_match();`, { fails: /needs a pattern from re_compile/ }],
  [
    '‸ab12',
    eel`is(parse_string(1, "[0-9]+", s), 0); is(point, 0); is(parse_string(1, "[a-z]+", s), 2); same(s, "ab"); is(point, 2); is(parse_string(-1, "b"), 1); is(point, 2);`,
  ],
  [
    '‸ab12',
    eel`is(matches_at(2, 1, "1"), 1); is(matches_at(2, -1, "1"), 0); is(matches_at_length(4, -1, "[0-9]+"), 2); is(matches_in(0, 3, "b1"), 1); is(matches_in(0, 3, "2"), 0); is(point, 0);`,
  ],
  [
    '‸cats Cat cat',
    eel`do_searching(WORD | MODFOLD, "cat"); is(point, 12); do_searching(REVERSE | REGEX | FOLD, "c.t "); is(point, 5);`,
  ],
  ['‸a1 b2', eel`is(string_replace("([a-z])([0-9])", "#2#1", REGEX), 2);`, { after: '1a 2b‸' }],
  ['‸ab', eel`is(string_replace("", "x", 0), 0);`, { after: '‸ab' }],
  ['‸a a a', eel`string_replace("a", "b", QUERY);`, { keys: 'y n y', after: 'b a b‸' }],
  [
    '‸xa\nax\n\ta',
    eel`is(col_search("a", 0), 1); is(point, 3); is(col_search("a", 8), 1); point = 0; is(col_search("a", 5), 0);`,
  ],
  [
    '‸a a',
    eel`set_character_color(2, 3, color_class c_comment); is(re_search(1, "<c:*comment>a"), 1); is(point, 3);
      point = 0; is(re_search(RE_IGNORE_COLOR, "<c:*comment>a"), 1); is(point, 1);`,
  ],
  [
    '‸',
    eel`is(abort_searching, ABORT_JUMP); ${longSearch} abort_key_arrives(); re_search(1, "[a-z] [0-9]"); say("done");`,
    { fails: /Canceled/ },
  ],
  [
    '‸',
    eel`abort_searching = ABORT_ERROR; ${longSearch} abort_key_arrives(); is(re_search(1, "[a-z] [0-9]"), ABORT_ERROR);`,
  ],

  ['‸b\nC\na', eel`buffer_sort("out"); bufname = "out"; grab(0, size(), s); same(s, "a\nb\nC");`],
  ['‸1b\n2a\n3c\n', eel`do_buffer_sort("out", 1, 1); bufname = "out"; grab(0, size(), s); same(s, "3c\n1b\n2a\n");`],
  ['‸b\nC\na\n', eel`case_fold = 0; sort_another(bufname, 0, 0);`, { after: '‸C\na\nb\n' }],
  ['‸z\nc\nb\na\n', eel`do_sort_region(6, 2, 0, 0);`, { after: '‸z\nb\nc\na\n' }],
  [
    '‸',
    eel`abort_searching = ABORT_IGNORE; ${longSearch} stuff("a 1"); point = size(); abort_key_arrives(); is(re_search(-1, "[a-z] [0-9]"), 1);`,
  ],
];
