// The primitives that need EEL's own values. Each row is statements, and the text that they leave in the buffer.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseKeys } from '../../../../src/core/keys/notation';
import { runEel, startWithEel } from '../../../support/eel';

const locals = 'char s[40], *p = NULL; int n[9], i; struct file_info f;';
const numbers = (...expressions: string[]) =>
  `bprintf("${expressions.map(() => '%d').join(' ')}", ${expressions.join(', ')});`;

const rows: [statements: string, after: string, before?: string][] = [
  [
    numbers('strlen("")', 'strlen("a\\0b")', 'strcmp("a", "b")', 'strcmp("b", "")', 'strncmp("ab", "ac", 1)'),
    '0 1 -1 1 0‸',
  ],
  [
    `case_fold = 1; ${numbers('strfcmp("É", "é")', 'stricmp("a", "B")', 'strnfcmp("Ab", "aC", 1)', "charfcmp('A', 'a')")}`,
    '0 -1 0 0‸',
  ],
  [`case_fold = 0; ${numbers('strfcmp("A", "a")', 'compare_chars("a\\0b", "A\\0c", 3, 1)')}`, '-1 -1‸'],
  ['strncpy(s, "abcd", 2); strcat(s, "-"); strncat(s, "xyz", 2); stuff(s);', 'ab-xy‸'],
  ['strcpy(s, "abc"); strcpy(s, s + 1); stuff(s);', 'bc‸'],
  ['i = sprintf(s, "%s:%03d:%x", "a", 7, 1 << 62); bprintf("%s %d", s, i);', 'a:007:4000000000000000 22‸'],
  [
    `strcpy(s, "a.b.c"); ${numbers("index(s, '.') - s", "rindex(s, '.') - s", 'strchr(s, 0) - s', "!strrchr(s, 'z')", 'strstr(s, "b.") - s', '!strstr(s, "z")')}`,
    '1 3 5 1 2 1‸',
  ],
  [
    numbers(
      'fpatmatch("else", "if|el?e", 0, 0)',
      'fpatmatch("IF", "if", 0, FPAT_FOLD)',
      'fpatmatch("iffy", "if", 0, 0)',
      'fpatmatch("iffy", "if", 1, 0)',
    ),
    '1 1 0 1‸',
  ],
  [
    numbers(
      'fpatmatch("a,b7", "*,[a-c][^a-z]", 0, 0)',
      'fpatmatch("ab", "*.*", 0, 0)',
      'fpatmatch("[a]", "[a]", 0, FPAT_IGNORE_SQUARE_BRACKETS)',
    ),
    '1 0 1‸',
  ],
  [
    numbers(
      'numtoi("0x1F")',
      'numtoi(" -12")',
      'got_bad_number',
      'strtoi("0b", 16)',
      'strtoi("129", 8)',
      'got_bad_number',
      'numtoi("")',
      'got_bad_number',
    ),
    '31 -12 0 11 10 1 0 1‸',
  ],
  [
    'p = strsave("ab"); p = realloc(p, 9); strcat(p, strkeep("cd")); bprintf("%s %d", p, ptrlen(p + 1)); free(p); free(NULL);',
    'abcd 8‸',
  ],
  ['copy_expanding("a", &p, 3); i = ptrlen(p); copy_expanding("longer", &p, 3); bprintf("%s %d", p, i);', 'longer 3‸'],
  ['grab_expanding(3, 1, &p, 0); stuff(p);', 'abcbc‸', 'abc‸'],
  ['grab_full_line(bufnum, &p); stuff(p);', 'a\nbbc‸c\n', 'a\nb‸c\n'],
  [`i = grab_numbers(bufnum, n); ${numbers('i', 'n[0]', 'n[1]')}`, '12 -3\n2 12 -3‸', '‸12 -3\n'],
  [
    `spot a = alloc_spot(), b = alloc_spot(1); stuff("xy"); ${numbers('*a', '*b')} *a = 99; point = *a;`,
    'axy1 3b‸',
    'a‸b',
  ],
  [
    `spot a = alloc_spot(); i = spot_to_buffer(a) == bufnum; free_spot(a); ${numbers('i', 'spot_to_buffer(a)')}`,
    '1 -2‸',
  ],
  [
    `i = bufnum; bufnum = n[0] = tmp_buf(); spot a = alloc_spot(); bufnum = i; buf_delete(n[0]); ${numbers('spot_to_buffer(a)')} free_spot(a);`,
    '-1‸',
  ],
  [`mark = 2; *point_spot = 1; ${numbers('*mark_spot', 'point_spot == point_spot')}`, 'a2 1‸b', 'ab‸'],
  [
    'bprintf("%s|%s|%s|%s", get_extension("a.b/c.d"), get_extension("a.b/c"), get_tail("a/b/", 0), get_tail("a/b/", 1));',
    '.d|||b/‸',
  ],
  [
    numbers(
      'check_file("data.txt", &f) == CHECK_FILE',
      'f.fsize',
      'f.attr & ATTR_DIRECTORY',
      'check_file("/project") == CHECK_DIR',
      'check_file("none")',
      'check_file("*.c") == CHECK_PATTERN',
    ),
    '1 6 0 1 0 1‸',
  ],
  [`i = new_file_read("data.txt", FILETYPE_UNIX, &f, 1, 2); ${numbers('i', 'f.fsize')}`, '0 6‸bc'],
  [
    `new_file_write("data.txt", FILETYPE_UNIX, NULL, 2, 1); i = new_file_write("data.txt", FILETYPE_UNIX, &f, FILE_IO_NEWFILE, -1); file_read("data.txt", FILETYPE_UNIX); ${numbers('i == EEXIST')}`,
    '1‸abXdef',
    'XY‸',
  ],
  ['new_file_write("data.txt", FILETYPE_UNIX, &f, FILE_IO_ATSTART, -1); bprintf("%d", f.fsize);', 'XY2‸', 'XY‸'],
  [
    'new_file_write("", FILETYPE_UNIX, &f, FILE_IO_TEMPFILE, -1); do_insert_file(get_tempfile_name(), FILETYPE_UNIX);',
    'XY‸XY',
    'XY‸',
  ],
  [
    `TIMER now, later, never; time_begin(&now, 0); time_begin(&later, 1000000); time_begin(&never, -1); ${numbers('time_done(&now)', 'time_remaining(&now)', 'time_done(&later)', '(time_remaining(&later) + 50000) / 100000', 'time_done(&never)')}`,
    '1 0 0 10 0‸',
  ],
  [
    numbers(
      'reg_tab[CTRL(\'O\')] == find_index("open-line")',
      'root_keys == reg_tab',
      "index_table(reg_tab[CTRL('X')]) == cx_tab",
      '!index_table(0)',
    ),
    '1 1 1 1‸',
  ],
  [
    `short *t = index_table(make_anon_keytable()); set_range(t, 'a', 9, 3); t['B'] = 9; set_case_indirect(t); t['a'] = -1; ${numbers('list_bindings(0, t, NULL, 9)', "list_bindings('c', t, NULL, 0)", "list_bindings('d', t, NULL, 9)")}`,
    '98 99 -1‸',
  ],
  [
    `short *t = index_table(make_anon_keytable()); fix_key_table(reg_tab, (short) normal_character, t, 9); ${numbers("t['q']", "t[CTRL('O')]")}`,
    '9 0‸',
  ],
  [
    `n[0] = 3; n[1] = '"'; n[2] = CTRL('B'); name_macro("m", n); stuff_macro(get_macro(find_index("m")), 1); try_calling("m");`,
    '"\\"C-B"‸"',
  ],
  [`int *keys = get_keycode(); ${numbers('keys[0]', 'keys[1]', 'keys[2]')}`, '"C-X\\""3 24 34‸', '‸"C-X\\""'],
  [
    `i = new_variable("made", NT_BUFVAR, TYPE_CARRAY, 9); strcpy(varptr(i), "hi"); stuff(get_str_var(i)); ${numbers('vartype(i) == TYPE_CARRAY', 'name_type(i) == NT_BUFVAR')}`,
    'hi1 1‸',
  ],
  [
    `i = new_variable("made", NT_VAR, TYPE_SHORT); *(short *) varptr(i) = 5; *(int *) varptr(find_index("point")) = 0; ${numbers('get_num_var(i)', 'vartype(i) == TYPE_SHORT', 'vartype(0)')}`,
    '5 1 0‸a',
    'a‸',
  ],
];

describe("EEL's own primitives", () => {
  for (const [statements, after, before] of rows) {
    it(statements.slice(0, 110), async () => {
      const files = { 'data.txt': 'abcdef', '/tmp/present': '' };
      assert.equal((await runEel(`${locals} ${statements}`, before, { files })).text(), after);
    });
  }

  it('time_and_day', async (context) => {
    const eel = await startWithEel('');
    context.mock.timers.enable({ apis: ['Date'], now: new Date(2024, 1, 29, 13, 4, 5, 670) });
    const members = ['year', 'month', 'day', 'hour', 'minute', 'second', 'hundredth', 'day_of_week'];
    await eel.run(`struct time_info t; time_and_day(&t); ${numbers(...members.map((member) => `t.${member}`))}`);
    assert.equal(eel.text(), '2024 2 29 13 4 5 67 4‸');
  });

  it('the key macros give the codes of the keys', async () => {
    const eel = await startWithEel('');
    const keys = {
      "CTRL('A')": 'C-A', "CTRL('z')": 'C-Z', "CTRL('?')": 'C-?', "CTRL(' ')": 'C-<Space>', "CTRL('.')": 'C-.',
      "ALT('x')": 'A-x', "ALT(CTRL('F'))": 'A-C-F', "CTRL(ALT('F'))": 'A-C-F', 'CTRL(KEYHOME)': 'C-<Home>',
      'FKEY(1)': 'F-1', 'FSHIFT(2)': 'S-F-2', 'FCTRL(3)': 'C-F-3', 'FALT(12)': 'A-F-12', 'NUMDIGIT(7)': 'N-7',
      'NUMSHIFT(KEYUP)': 'S-<Up>', 'NUMCTRL(KEYEND)': 'C-<End>', 'NUMALT(KEYLEFT)': 'A-<Left>',
    }; // prettier-ignore
    for (const [macro, key] of Object.entries(keys)) assert.equal(await eel.evaluate(macro), parseKeys(key)[0], macro);
    await eel.run(
      numbers(
        "IS_ALT_KEY(ALT('a'))",
        "IS_ALT_KEY('a')",
        "IS_CTRL_KEY(CTRL('A'))",
        'IS_CTRL_KEY(FCTRL(1))',
        'IS_CTRL_KEY(FKEY(1))',
        'ABS(-2)',
      ),
    );
    assert.equal(eel.text(), '1 0 1 1 0 2‸');
  });

  it('mode_keys and root_keys choose what keys do', async () => {
    const eel = await startWithEel(`keytable my_tab, my_prefix, other_root;
      shout() on my_tab['a'], my_prefix['b'], other_root['c'] { insert(toupper(key)); }
      when_loading() { my_tab['p'] = find_index("my_prefix"); mode_keys = my_tab; }`);
    await eel.press('a b p b');
    await eel.run('mode_keys = NULL;');
    await eel.press('a');
    await eel.run('root_keys = other_root;');
    await eel.press('c');
    assert.equal(eel.text(), 'AbBaC‸');
  });

  it('leave runs the functions named do_when_exiting_, and closes the window', async (context) => {
    const eel = await startWithEel('do_when_exiting_a() { stuff("a"); } do_when_exiting_b() { stuff("b"); }');
    const exit = context.mock.method(eel.host.workbench, 'exit');
    await eel.run('leave(0);');
    assert.deepEqual([eel.text(), exit.mock.callCount()], ['ab‸', 1]);
  });
});
