import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compile, formatDiagnostic, type ReadInclude } from '../../../../src/eel/compiler';
import { libraryOf } from '../../../../src/eel/compiler/library';
import { stockTopics } from '../../../../src/stock';

const library = libraryOf(stockTopics);
const check = (text: string, read?: ReadInclude) => compile({ file: 'x.e', text }, library, read, '#include "eel.h"\n');
const messages = async (text: string, read?: ReadInclude) =>
  (await check(text, read)).diagnostics.map(formatDiagnostic);

describe('EEL diagnostics', () => {
  // ‸ marks the place.
  const rows: [source: string, message: string][] = [
    ['f() {\n  say("a"‸)\n  say("b");\n}', 'error: Expected ";", but found "say".'],
    ['f() { int x = ‸; }', 'error: Expected an expression, but found ";".'],
    ['f() ‸{\n if (1) {\n}', 'error: This "{" is never closed.'],
    ['f() {\n  say(‸"abc);\n}', 'error: The closing " is missing.'],
    ['int x; ‸/* open', 'error: This comment never ends.'],
    ['f() { say(‸“a); }', 'error: The character “ (U+201C) is not EEL.'],
    ['int ‸window;', 'error: Expected a name, but found the keyword "window".'],
    ['int x = ‸12ab;', 'error: 12ab is not a number.'],
    ['int x = ‸18446744073709551616;', 'error: 18446744073709551616 does not fit in 64 bits.'],
    ["int x = ‸'ab';", "error: 'ab' must hold exactly one character."],
    ['char s[] = ‸"\\u{zz}";', 'error: \\u{zz} is not a character code in hexadecimal.'],
    ['#‸ifdef A\nint x;', 'error: This #ifdef has no #endif.'],
    ['#‸endif', 'error: This #endif has no #if.'],
    ['#‸error too old', 'error: #error too old'],
    ['#‸inclde "a.h"', 'error: #inclde is not a directive.'],
    ['#if 1 ‸/ 0\n#endif', 'error: Division by zero.'],
    ['#define F(a, b) a\n‸F(1)', 'error: The macro F takes 2 arguments, not 1.'],
    ['int n; int a[‸n];', 'error: n is not a constant.'],
    ['int a[2] = { 1, 2, ‸3 };', 'error: a has too many initializers.'],
    ['char s[2] = ‸"abc";', 'error: This string is too long for s.'],
    ['int x; char *‸x;', 'error: x is already declared as int.'],
    ['int x; ‸x() { }', 'error: x is already a variable.'],
    ['f() { int a, ‸a; }', 'error: a is declared twice.'],
    ['command ‸f(int n) { }', 'error: f cannot have parameters, since a key or Alt-x runs it.'],
    ['f() on ‸point[1] { }', 'error: point is not a key table.'],
    ['f() { ‸break; }', 'error: This break is outside any loop or switch.'],
    ['f() { goto ‸nowhere; }', 'error: No label is named nowhere.'],
    ['f() { switch (1) { case 1: ‸case 1: ; } }', 'error: This switch already has a case for 1.'],
    ['f() { on_exit ‸return; }', 'error: on_exit cannot contain return.'],
    ['f() { int n; save_var ‸n; }', 'error: save_var takes a global number or pointer, which n is not.'],
    ['f() { char s[4]; s ‸= "a"; }', 'error: An array cannot be assigned. To copy a string, use strcpy.'],
    ['f() { ‸1 = 2; }', 'error: This is not something that can be assigned or pointed to.'],
    ['f(n) { return ‸*n; }', 'error: "*" needs a pointer or array, not int.'],
    ['f(char *s) { return s ‸* 2; }', 'error: "*" needs a number, not char *.'],
    ['struct s { int a; } v; f() { return v.‸b; }', 'error: struct s has no member b.'],
    ['struct s { int a; } v; f() { return v->‸a; }', 'error: "->" needs a pointer to a struct, not struct s.'],
    ['struct s { int n; struct s ‸a[2]; } v = { 1, 2 };', 'error: struct s cannot contain itself.'],
    ['int g; f() { return ‸g.default; }', 'error: g has no default: it is not a buffer or window variable.'],
    ['f() { char *p = ‸5; }', 'warning: int cannot be converted to char *.'],
    ['f() { ‸strlen(); }', 'warning: strlen takes 1 argument, not 0.'],
    ['f() { } ‸f() { }', 'warning: f is defined twice. This definition wins.'],
    [
      'f() { return MAX(‸odd, 1); }',
      'warning: odd is not defined here. Unless another file defines it, reaching it fails.',
    ],
    ['f() { return color_class ‸odd; }', 'warning: The colour class odd is not declared here.'],
  ];
  for (const [marked, message] of rows) {
    it(message, async () => {
      const before = marked.slice(0, marked.indexOf('‸')).split('\n');
      const place = `x.e:${before.length}:${before.at(-1)!.length + 1}`;
      assert.deepEqual(await messages(marked.replace('‸', '')), [`${place}: ${message}`]);
    });
  }

  it('goes on after an error, to the next statement or definition', async () => {
    const found = await messages('f() {\n  a = ;\n  for (i = ; i; i++) { b; }\n  c = 1;\n}\nint 5;\ng() { ) }\n');
    assert.deepEqual(
      found.map((message) => message.split(':')[1]),
      ['2', '3', '6', '7'],
    );
  });

  it('places an error in the included file that has it', async () => {
    const read = async (name: string) => ({ file: `inc/${name}`, text: '\nint 5;' });
    assert.deepEqual(await messages('#include "a.h"', read), ['inc/a.h:2:5: error: Expected a name, but found "5".']);
  });

  it('lists definitions with their places and comments', async () => {
    const { definitions } = await check(
      '/* How\n * many. */\nuser int n;\n#define M 1\n// Goes.\ncommand go()\n{\n  char *p;\n}',
    );
    assert.deepEqual(
      definitions.map(({ kind, detail, place, comment, span }) => [kind, detail, place.line, comment, span?.lastLine]),
      [
        ['macro', '#define M 1', 4, undefined, undefined],
        ['variable', 'user int n', 3, 'How many.', undefined],
        ['command', 'command go()', 6, 'Goes.', 9],
        ['local', 'char *p', 8, undefined, 9],
      ],
    );
  });
});

/** Throws if JavaScript would not take the code. */
function assertParses(code: string): void {
  assert.equal(typeof new Function(`"use strict";return ${code}`)(), 'function');
}

describe('EEL limits', () => {
  const many = 20_000;
  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');
  const rows: [what: string, source: string, message: RegExp][] = [
    ['parentheses', `int x = ${'('.repeat(many)}`, /nested over 200/],
    ['blocks', `f() ${'{'.repeat(many)}`, /nested over 200/],
    ['prefix operators', `int x = ${'!'.repeat(many)}1;`, /nested over 200/],
    ['pointers', `int ${'*'.repeat(many)}p;`, /nested over 200/],
    ['initializers', `int a[] = ${'{'.repeat(many)}`, /nested over 200/],
    ['structs', 'struct {'.repeat(many), /nested over 200/],
    ['typedefs', `typedef int t0;\n${lines(300, (n) => `typedef t${n} t${n + 1}[1];`)}`, /type is nested over 200/],
    ['sums', `int x = 1${'+1'.repeat(many)};`, /Over 500 operators/],
    ['else-ifs', `f() { ${'if (1); else '.repeat(2000)}; }`, /Over 500 operators or branches/],
    ['arguments', `f() { say(1${',1'.repeat(300)}); }`, /over 255 arguments/],
    ['macro chains', `${lines(300, (n) => `#define M${n} M${n + 1}`)}\nM0`, /Macros are nested over 200/],
    ['macro calls', `#define F(x) x\n${'F('.repeat(300)}1${')'.repeat(300)}`, /Macros are nested over 200/],
    ['macro doubling', `#define D(x) x x\n${'D('.repeat(60)}1${')'.repeat(60)}`, /over 1000000 tokens/],
    [
      'empty macros',
      `#define E0\n${lines(60, (n) => `#define E${n + 1} ${`E${n} `.repeat(20)}`)}\nE60`,
      /over 1000000 tokens/,
    ],
    ['a long name', `int ${'a'.repeat(2000)};`, /over 1999 characters/],
    ['a large array', 'char a[5000][5000];', /over 16000000 elements/],
    ['large globals', lines(3, (n) => `char a${n}[15000000];`), /globals of this file have too many elements/],
    ['macro parameters', `#define F(a${',a'.repeat(300)})`, /over 255 parameters/],
    ['a long file', ' '.repeat(4_000_001), /over 4000000 characters/],
    ['errors', 'int 1;\n'.repeat(100), /Stopped after 50 errors/],
    ['includes', '#include "x.e"', /Includes are nested over 30/],
  ];
  for (const [what, text, message] of rows) {
    it(`refuses too much of: ${what}`, async () => {
      const { diagnostics, program } = await check(text, async (file) => ({ file, text }));
      assert.equal(program, undefined);
      assert.match(diagnostics.map(formatDiagnostic).join('\n'), message);
    });
  }

  it('writes code that JavaScript takes, right up to the limits', async () => {
    const bodies = [
      `for (;;) n = ${'f(1 + '.repeat(190)}n${'+n'.repeat(300)}${')'.repeat(190)};`,
      `for (;;) n = n${'*n'.repeat(495)};`,
      `${'if (n) n++; else '.repeat(495)};`,
      `${'while (n) '.repeat(190)} n--;`,
    ];
    for (const body of bodies) {
      const { program, diagnostics } = await check(`f(n) { ${body} }`);
      assert.deepEqual(diagnostics, []);
      assertParses(program!.functions[0].code);
    }
  });
});

describe('the EEL front end, on seeded random input', () => {
  const sample =
    `#define TWICE ( x ) ( ( x ) + ( x ) ) \n #if defined ( _EEL_ ) && 1 \n typedef struct node { int n ; struct node * next ; char s [ 4 ] ; } NODE ; \n #else \n junk \n #endif \n
    keytable t ; color_class c = 1 on 2 ; buffer int b = 3 ; char name [ ] = "a" "b" ; int ( * fp ) ( ) ; NODE all [ 2 ] = { { 1 } , { 2 , 0 , "x" } } ;
    old ( a , s ) char * s ; { jmp_buf j ; if ( setjmp ( & j ) ) goto out ; switch ( a ) { case 1 : a += s [ 2 ] ; break ; default : while ( a -- ) { case 'x' : continue ; } } out : return a ? * s : sizeof ( NODE ) ; }
    command f ( ) on t [ CTRL ( 'A' ) ] { NODE * p = all , q ; int i = - 1 ; save_var b . default = 2 , point ++ ; on_exit say ( "%d" , i ) ;
    for ( i = 0 ; i < 3 ; i ++ ) { do p -> n <<= ( char ) i % 2 ; while ( ! ( * fp ) ( color_class c ) ) ; q = * p ; } restore_vars ( ) ; }`.split(
      ' ',
    );
  const word = fc.constantFrom(
    ...sample,
    '#',
    '##',
    '\\',
    '"',
    "'",
    '/*',
    '__proto__',
    'constructor',
    '0x',
    '1e9',
    '\0',
    '😀',
  );
  const change = fc.tuple(fc.nat(sample.length), fc.nat(3), fc.array(word, { maxLength: 2 }));
  const mutated = fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const words = [...sample];
    for (const [at, removed, added] of changes) words.splice(at, removed, ...added);
    return words.join(' ');
  });
  const soup = fc.array(word, { maxLength: 60, size: 'max' }).map((words) => words.join(' '));

  it('always gives either an error in the file, or valid JavaScript', async () => {
    assert.deepEqual(await messages(sample.join(' ').replace('TWICE (', 'TWICE(')), []);
    let compiled = 0;
    const property = fc.asyncProperty(
      fc.oneof({ arbitrary: mutated, weight: 4 }, soup, fc.string({ unit: 'binary' })),
      async (text) => {
        const { program, diagnostics } = await check(text);
        assert.equal(
          program === undefined,
          diagnostics.some(({ severity }) => severity === 'error'),
        );
        for (const { place } of diagnostics)
          assert.ok(place.line >= 1 && place.line <= text.split('\n').length && place.column >= 1);
        for (const { code } of program?.functions ?? []) assertParses(code);
        if (program?.functions.length) compiled++;
      },
    );
    await fc.assert(property, {
      seed: Number(process.env.EEL_FUZZ_SEED ?? 6),
      numRuns: Number(process.env.EEL_FUZZ_RUNS ?? 800),
    });
    assert.ok(compiled > 10, `Only ${compiled} reached the code generator`);
  });
});
