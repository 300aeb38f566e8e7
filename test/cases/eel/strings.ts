import { runStartUpHooks } from '../../../src/eel/pointer-primitives/control';
import type { EelCase } from '../../support/eel-cases';

const eel = String.raw;

export const cases: EelCase[] = [
  [
    '‸',
    eel`is(strlen("abc"), 3); is(strcmp("a", "b") < 0, 1); is(strncmp("abc", "abd", 2), 0); is(compare_chars("a\0b", "a\0c", 3, 0) < 0, 1);`,
  ],
  [
    '‸',
    eel`is(strfcmp("a", "A") | stricmp("a", "A") | strnfcmp("ab", "Ac", 1) | charfcmp('a', 'A'), 0); case_fold = 0; is(strfcmp("a", "A") > 0, 1);`,
  ],
  [
    '‸',
    eel`strcpy(s, "ab"); strcat(s, "cd"); strncat(s, "efg", 2); same(s, "abcdef"); strncpy(s, "xyz", 2); same(s, "xy"); is(sprintf(s, "%03d", 7), 3); same(s, "007");`,
  ],
  [
    '‸',
    eel`same(index("abab", 'b'), "bab"); same(rindex("abab", 'a'), "ab"); same(strstr("abcd", "bc"), "bcd"); is(strstr("a", "b") == NULL, 1);`,
  ],
  ['‸', eel`is(fpatmatch("a.c", "*.[ch]", 0, 0), 1); is(fpatmatch("a.o", "*.c", 0, 0), 0);`],
  [
    '‸',
    eel`is(numtoi("0x1f"), 31); is(got_bad_number, 0); is(strtoi("11", 2), 3); numtoi("x"); is(got_bad_number, 1);`,
  ],
  [
    '‸',
    eel`char *p = malloc(3); strcpy(p, "ab"); p = realloc(p, 9); same(p, "ab"); is(ptrlen(p + 1), 8); free(p); p = 0; copy_expanding("long", &p, 1); same(p, "long");`,
  ],
  ['‸', eel`strcpy(s, "a"); char *one = strsave(s), *other = strkeep(s); *s = 'b'; same(one, "a"); same(other, "a");`],
  ['‸', eel`is(MIN(2, 3), 2); is(MAX(2, 3), 3);`],

  [
    '‸',
    eel`error("No %d.", 5); stuff("x");`,
    { with: 'when_aborting() { stuff("!"); }', fails: /^No 5\.$/, after: '!‸' },
  ],
  ['‸', eel`quick_abort(); stuff("x");`, { after: '‸', stopsEarly: true }],
  ['‸', eel`check_abort(); stuff("a"); user_abort = 1; check_abort(); stuff("b");`, { fails: /Canceled/, after: 'a‸' }],
  [
    '‸',
    eel`is(abort_key, CTRL('G')); abort_key = CTRL('Q'); get_string(s, "Text: ");`,
    { keys: 'C-Q', fails: /Canceled/ },
  ],
  [
    '‸',
    eel`jmp_buf here; int n = setjmp(&here); bprintf("%d", n); if (n < 2) longjmp(&here, n + 1);`,
    { after: '012‸' },
  ],
  [
    '‸',
    eel`jmp_buf here; save_var top_level = &here; if (setjmp(&here)) stuff("caught"); else quick_abort();`,
    { after: 'caught‸' },
  ],
  [
    '‸',
    eel`recursive_edit(); bprintf("%d", recursion_level);`,
    {
      with: eel`command out() on reg_tab[FKEY(5)] { bprintf("%d", recursion_level); leave_recursion(0); }`,
      keys: 'x F-5',
      after: 'x10‸',
    },
  ],
  [
    '‸',
    eel``,
    { with: 'start_up() { stuff("2"); } when_restoring() { stuff("1"); }', next: runStartUpHooks, after: '12‸' },
  ],
  ['‸', eel`leave();`, { with: 'when_exiting() { stuff("bye"); }', after: 'bye‸' }],
];
