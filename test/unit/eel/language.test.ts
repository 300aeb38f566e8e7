// Each row is a program, and what its main() returns.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type EelEditor, startWithEel } from '../../support/eel';

type Row = [source: string, result: number | bigint | string];

const expressions: Row[] = [
  ['1 + 2 * 3 - 4 / 2', 5],
  ['-7 / 2', -3],
  ['-7 % 2', -1],
  ['-4 % 2', 0],
  ['0 * -1', 0],
  ['0x1F + 0o17 + 0b11 + 010 + 1_000', 1059],
  ["'a' + '\\n' + '\\101' + '\\x41' + '\\u0041' + '\\u{1F600}'", 97 + 10 + 65 * 3 + 0x1f600],
  ['1 < 2 == 1 && !0 || 1 / 0', 1],
  ['(5 & 3) + (5 | 3) * 10 + (5 ^ 3) * 100 + ~5', 665],
  ['0 ? 1 : 2 ? (3, 4) : 5', 4],
  ['- -3 + +2', 5],
  ['1 << 40', 2 ** 40],
  ['1 << 62', 1n << 62n],
  ['(1 << 62) + 1 - (1 << 62)', 1],
  ['9007199254740991 + 2', 9007199254740993n],
  ['94906267 * 94906267', 94906267n * 94906267n],
  ['0x7fffffffffffffff + 1', -(1n << 63n)],
  ['0xffffffffffffffff', -1],
  ['9223372036854775807 / 10', 922337203685477580n],
  ['9223372036854775807 % 10', 7],
  ['0x123456789 & 0xffffffff', 0x23456789],
  ['-1 ^ 0xffffffff', -(2 ** 32)],
  ['-(1 << 40) >> 3', -(2 ** 37)],
  ['(1 << 60) > (1 << 60) - 1', 1],
  ['(char) -1', 65535],
  ['(short) 0x18000', -32768],
  ['(byte) 0x1ff + (int32) 0x1ffffffff', 254],
  ['(char) ((1 << 60) + 65)', 65],
  ['sizeof(int) * 1000 + sizeof(char) * 100 + sizeof(byte) * 10 + sizeof(int32)', 8214],
  ['sizeof "abc"', 8],
  ['"one " "two"', 'one two'],
  ['"abc"[1] + 1["abc"]', 196],
  ['"`${x}` \\\\ \\" */ </script>"', '`${x}` \\ " */ </script>'],
];

const programs: Record<string, Row[]> = {
  preprocessor: [
    ['#define SQUARE(x) ((x) * (x))\nmain() { return SQUARE(1 + SQUARE(2)); }', 25],
    ['#define A 1 + \\\n 2\nmain() { return A; }', 3],
    [
      "#define A 1\n#undef A\n#ifdef A\nnonsense ' @\n#elif !defined(A) && defined _EEL_\nmain() { return 2; }\n#else\n#error no\n#endif",
      2,
    ],
    [
      '#if 0\n#if 1\n#else\n#endif\nbad\n#elif EELVERSION >= 90 && UNICODE && !UNHEARD_OF\nmain() { return 1; }\n#endif',
      1,
    ],
    ['#define S(x) #x\n#define J(a, b) a ## b\nchar *main() { char *xy = S(a + "b"); return J(x, y); }', 'a + "b"'],
    ['int self = 4;\n#define self (self + 1)\nmain() { return self; }', 5],
    ['#define F G\n#define G(x) x * 2\nmain() { int G = 1; return F(4) + G; }', 9],
    ['#define X 3\nchar *main() { return "X"; } // X', 'X'],
    ['#tryinclude "none.h"\n#include <colcode.h>\n#include "c.h"\n\nmain() { return __LINE__; }', 5],
    ['#define NONE()\nmain() { NONE() return MAX(2, MIN(7, 5)); }', 5],
  ],
  functions: [
    ['old(a, s, c) char *s; char c; { return a + s[1] + c; }\nmain() { return old(1, "ab", 0x10002); }', 101],
    ['int ansi(int a, char s[]) { return a + *s; }\nmain(void) { return ansi(1, "a"); }', 98],
    [
      'untyped(a, b);\nvoid nothing() { }\nmain() { nothing(); return untyped(5, 3); }\nuntyped(a, b) { return a - b; }',
      2,
    ],
    ['mixed(char *s, n) { return s[n]; } main() { return mixed("ab", 1); }', 98],
    ['fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); } main() { return fib(15); }', 610],
    ['down(n) { return n ? 1 + down(n - 1) : 0; } main() { return down(5000); }', 5000],
    ['char narrow() { return 0x10041; } main() { return narrow(); }', 65],
    ['twice(x) { return 2 * x; } main() { int (*f)() = twice, (*g)(int) = &twice; return (*f)(2) + g(3); }', 10],
    ['one() { return 1; } two() { return 2; } int (*table[])() = { one, two }; main() { return (*table[1])(); }', 2],
    [
      'five() { return 5; } main() { short s = (short) five; return (*(int (*)()) s)() + (s == find_index("five")); }',
      6,
    ],
    ['inc(x) { return x + 1; } int (*pick())() { return inc; } main() { return (*pick())(1); }', 2],
    ['apply(f, x) int (*f)(); { return (*f)(x); } main() { return apply(toupper, 97); }', 65],
    ['char *(named)(int (n)) { return "ab" + n; } char *main() { char *named(); return named(1); }', 'b'],
  ],
  variables: [
    ['main() { int double = 2, size = 3, filename = 4, long = 1; return double * size * filename * long; }', 24],
    ['int x = 1; main() { int y = x; int x = 2; { int x = 3; y += x; } return y * 10 + x; }', 42],
    ['main() { char c = 65535; byte b = 255; short s = 32767; c++; b += 2; ++s; return c + b + s; }', -32767],
    ['main() { int i = 5, j = i++ + 10 * i--; return j * 10 + --i; }', 654],
    ['main() { int a = 7; a *= 3; a -= 1; a /= 3; a %= 4; a <<= 4; a >>= 1; a |= 3; a &= 14; a ^= 1; return a; }', 3],
    ['int big = 1 << 60; buffer int also; main() { also = ++big; return also; }', (1n << 60n) + 1n],
    ['user n = 3; static unsigned int u = 4; zeroed z; main() { return n + u + z; }', 7],
    ['int twice; int twice; char a[]; char a[] = "x"; main() { return twice + sizeof(a); }', 4],
    ['int word = 2; reverse() { return 3; } main() { return word * reverse() + !REVERSE; }', 6],
    [
      'main() { int constructor = 1, __proto__ = 2, arguments = 3, yield = 4, rt = 5, t0 = 6, v0 = 7; return constructor + __proto__ + arguments + yield + rt + t0 + v0; }',
      28,
    ],
  ],
  'pointers, arrays and structs': [
    [
      'main() { int a[5], *p, sum = 0; for (p = a; p < a + 5; p++) *p = p - a; while (p > a) sum += *--p; return sum; }',
      10,
    ],
    [
      'swap(int *a, int *b) { int t = *a; *a = *b; *b = t; } f(x) { int y = 2; swap(&x, &y); return x * 10 + y; } main() { return f(1); }',
      21,
    ],
    ['int g; main() { int *p = &g, **q = &p; **q = 4; return g + (p == *q) + (p != 0) + !p; }', 6],
    [
      'int m[2][3] = { { 1, 2 }, { 4, 5, 6 } }, n[][2] = { 1, 2, 3 }; main() { return m[1][2] * 100 + m[0][2] + sizeof n / sizeof n[0]; }',
      602,
    ],
    ['char names[][4] = { "ab", "cde" }; char *main() { return names[1]; }', 'cde'],
    ['char *words[] = { "a", "bc" }; char *main() { return words[1]; }', 'bc'],
    ['main() { int i, sum = 0; for (i = 0; i < 2; i++) { int a[3] = { 1 }; sum += a[0] + a[2]++; } return sum; }', 2],
    ['main() { int a[3], i = 0; a[0] = 5; a[i++] += 2; return a[0] * 10 + i; }', 71],
    ['char *main() { char to[4], *d = to, *s = "abc"; while (*d++ = *s++); return strsave(to); }', 'abc'],
    [
      `typedef struct node { int value; struct node *next; } NODE;
      main() {
        NODE *head = NULL, *n; int i, digits = 0;
        for (i = 1; i < 4; i++) { n = (NODE *) malloc(sizeof(NODE)); n->value = i; n->next = head; head = n; }
        for (n = head; n; n = n->next) digits = digits * 10 + (*n).value;
        return digits;
      }`,
      321,
    ],
    [
      `struct in { char name[4]; short n; }; struct out { int a; struct in parts[2]; } v = { 1, { { "x", 2 }, { "yz", 3 } } };
      main() { struct in *p = v.parts, copy; p++; copy = *p; p->n = 9; return copy.n * 1000 + copy.name[1] + (p - v.parts) + sizeof v; }`,
      3000 + 122 + 1 + 28,
    ],
    ['union u { int n; char *s; }; main() { union u x; x.s = "a"; x.n = 5; return x.n + sizeof x; }', 13],
    [
      'typedef int row[3]; typedef char *text; main() { row r; row *p = &r; int text = 2; (*p)[text] = 7; return r[2]; }',
      7,
    ],
  ],
  statements: [
    ['main() { int i = 0, n = 0; do { if (++i == 2) continue; n += i; } while (i < 4); return n; }', 8],
    [
      'main() { int n = 0; for (int i = 0; ; i++) { if (i > 3) break; else if (i == 1) continue; else n += i; } return n; }',
      5,
    ],
    [
      `f(x) { int n = 0; switch (x) { int unused; case 1: n += 1; case 'a': case -2: n += 10; break; default: n += 100; case 3: n += 1000; } return n; }
      main() { return f(1) + f(-2) + f(9) + f(3); }`,
      2121,
    ],
    [
      'main() { int i, n = 0; for (i = 0; i < 4; i++) { switch (i) { case 1: continue; case 2: break; } n += i; } return n; }',
      5,
    ],
    ['main() { switch (1 << 60) { case 1 << 60: return 1; } return 0; }', 1],
    ['main() { int i = 0; again: if (++i < 5) goto again; return i; }', 5],
    [
      'main() { int i, j; for (i = 0; ; i++) for (j = 0; j < 3; j++) if (i * j == 4) goto out; out: return i * 10 + j; }',
      22,
    ],
    [
      'main() { int i = 7, n = 0; goto in; for (i = 0; i < 9; i++) { n += 100; in: n++; if (i == 8) break; } return n; }',
      102,
    ],
    ['main() { int n = 0; if (n) { yes: n += 10; } else { n++; goto yes; } return n; }', 11],
    ['main() { int n = 0; do { top: n++; if (n == 1) continue; if (n == 2) goto top; } while (n < 3); return n; }', 3],
    [
      'main() { int n = 0; switch (1) { case 1: n++; goto two; case 3: n += 100; case 2: two: n += 10; break; default: n = -1; } return n; }',
      11,
    ],
    [
      'main() { int left = 5, n = 0; switch (left % 2) { case 0: do { n++; left--; case 1: n += 10; } while (--left > 0); } return n; }',
      32,
    ],
  ],
  'saving and jumping': [
    ['int g = 1; f() { save_var g = 2; { save_var g += 5, g++; } return g; } main() { return f() * 10 + g; }', 81],
    ['int g = 1; f(x) { if (x) save_var g; g = 5; } main() { f(1); int first = g; f(0); return first * 10 + g; }', 15],
    ['int g; main() { save_var g = 3; restore_vars(); return g; }', 0],
    [
      'int g; f() { int n = 1; on_exit g = g * 10 + n; save_var g = 7; on_exit { n = g - 5; } } main() { f(); return g; }',
      2,
    ],
    ['char *s; f() { save_var s = "in"; } char *main() { s = "out"; f(); return s; }', 'out'],
    [
      'jmp_buf j; int g; f() { save_var g = 9; longjmp(&j, 4); } main() { int r; if ((r = setjmp(&j)) != 0) return r * 10 + g; f(); return -1; }',
      40,
    ],
    [
      'main() { jmp_buf j; int n = 0; switch (setjmp(&j)) { case 0: n++; longjmp(&j, 2); case 2: n += 10; longjmp(&j, 0); case 1: n += 100; } return n; }',
      111,
    ],
    ['main() { jmp_buf j; int n = 0; while (setjmp(&j) < 3) longjmp(&j, ++n); return n; }', 3],
    [
      `fails(how) { if (how) error("no"); return 1 / how; }
      caught(how) { jmp_buf here; save_var top_level = &here; if (setjmp(top_level)) return 1; fails(how); return 0; }
      main() { return caught(0) + caught(1); }`,
      2,
    ],
    [
      `inner() { jmp_buf j, *old = top_level; top_level = &j; if (setjmp(&j)) { top_level = old; longjmp(top_level, 7); } quick_abort(); }
      main() { jmp_buf j; int r; save_var top_level = &j; if (r = setjmp(&j)) return r; inner(); }`,
      7,
    ],
  ],
  colours: [
    [
      'color_class default, main = color_class c_comment; main() { return color_class main != color_class default; }',
      1,
    ],
    [
      `color_class a { color_scheme "one" = yellow on black; color_scheme "two" 0x102030 on MAKE_RGB(1, 2, 3); };
      color_scheme "three" { color_class b = color_class a; }; color_scheme "four"; color_class c color_scheme "one" red;
      int chosen = color_class b; main() { int red = 0; return red + (chosen == color_class b); }`,
      1,
    ],
  ],
};

describe('EEL expressions', () => {
  let eel: EelEditor;
  for (const [source, result] of expressions) {
    it(source, async () => assert.equal(await (eel ??= await startWithEel('')).evaluate(source), result));
  }
});

for (const [subject, rows] of Object.entries(programs)) {
  describe(`EEL ${subject}`, () => {
    for (const [source, result] of rows) {
      it(source.replace(/\s+/g, ' ').slice(0, 100), async () => {
        assert.equal(await (await startWithEel(source)).evaluate('main()'), result);
      });
    }
  });
}
