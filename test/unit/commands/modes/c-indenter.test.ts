import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { cIndent, closeback, topindent } from '../../../../src/commands/modes/c-style';
import { outlineBefore } from '../../../../src/commands/syntax/c-outline-cache';
import { cDefinitions } from '../../../../src/commands/tags/c-definitions';
import { definitionsIn } from '../../../../src/commands/tags/definitions';
import { TextBuffer } from '../../../../src/core/text/buffer';
import { indentWithTabs } from '../../../../src/core/variables';
import { startInMemory } from '../../../support/memory-editor';

const samples: [title: string, name: string, text: string, zeroed?: typeof closeback][] = [
  [
    'bodies without braces',
    'a.c',
    'f()\n{\n  if (a)\n    while (b)\n      if (c)\n        d;\n      else\n        e;\n  else if (g)\n    h;\n  else\n  {\n    i;\n  }\n  j;\n}',
  ],
  [
    'cuddled braces',
    'a.c',
    'f() {\n  if (a &&\n      b) {\n    c;\n  } else if (d) {\n    e;\n  } else\n    g;\n  do {\n    h;\n  } while (i);\n  for (;;)\n    j;\n  k;\n}',
  ],
  [
    'a switch',
    'a.c',
    'f() {\n  switch (a) {\n    case 1: b;\n      c;\n    case X::Y: {\n      d;\n    }\n    default:\n      e;\n  }\nout:\n  g;\n}',
  ],
  [
    'continued statements',
    'a.c',
    'static int\nf(int a,\n  int b)\n{\n  int c,\n    d;\n  c = a +\n    b;\n  g(\n    c\n  );\n  d = a\n    ? b\n    : c;\n  *p = 1;\n}',
  ],
  ['lists', 'a.c', 'enum e {\n  A,\n  B = 2,\n  C\n};\nint t[] = {\n  { 1, 2 },\n  {\n    3\n  },\n  4\n};\nint u;'],
  ['brackets in strings and comments', 'a.c', 'f() {\n  a("{", \'{\'); // {\n  /* {\n   * b\n   */\n  c;\n}'],
  ['branches that each open a brace', 'a.c', 'f() {\n#if A\n  if (a) {\n#else\n  if (b) {\n#endif\n    c;\n  }\n}'],
  [
    'a class',
    'a.c',
    'template <class T>\nclass A : public B {\npublic:\n  A()\n    : x(1) {\n    y;\n  }\nprivate:\n  int x;\n};',
  ],
  [
    'JavaScript',
    'a.js',
    'const a = b\n// so\nc(d, () => {\n  e = /[{(]/\n  return {\n    f: 1,\n    g() {\n      h\n    },\n  }\n})\ni\n  .j(k => {\n    l\n  })\n  .m()\nn',
  ],
  ['closeback 0', 'a.c', 'f() {\n  if (a) {\n    b;\n    }\n  else\n    c;\n  d;\n  }', closeback],
  ['topindent 0', 'a.c', 'f()\n{\nif (a) {\n  b;\n}\n}\nstruct s {\n  int c;\n};', topindent],
];

describe('the C indenter', () => {
  for (const [title, name, text, zeroed] of samples) {
    it(`indents ${title}`, async () => {
      for (const margin of ['', '     ']) {
        const { editor, press } = await startInMemory(`§${text.replace(/^ */gm, margin)}‸`, { name });
        editor.set(cIndent, 2);
        editor.set(indentWithTabs, 0);
        if (zeroed) editor.set(zeroed, 0);
        await press('A-C-\\');
        assert.equal(editor.buffer.slice(), text);
      }
    });
  }

  it('leaves the insides of strings, macros and comments alone', async () => {
    for (const [name, text] of [
      ['a.js', 'a = `\n   {\n`;\nb;'],
      ['a.js', 'a = (\n   <b>\n      c\n   </b>\n);'],
      ['a.c', '#define A \\\n   {\nb = R"x(\n   {\n)x";\n/*\n     c\n */\nd;'],
    ]) {
      const { editor, press } = await startInMemory(`§${text}‸`, { name });
      await press('A-C-\\');
      assert.equal(editor.buffer.slice(), text);
    }
  });

  it('reads a buffer after edits as it would read it afresh', () => {
    const pieces = fc.constantFrom(
      '{',
      '}',
      '(',
      ')',
      '\n',
      '\n',
      ';',
      'if ',
      'else ',
      'a ',
      ' '.repeat(900),
      '/*',
      '*/',
      '\n#if\n',
      '\n#else\n',
    );
    const text = fc.array(pieces, { maxLength: 30 }).map((parts) => parts.join(''));
    const property = fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(5), text, fc.nat())), (edits) => {
      const buffer = new TextBuffer('edited');
      for (const [where, length, inserted, asked] of edits) {
        const from = where % (buffer.size + 1);
        buffer.replace(from, from + length, inserted);
        const fresh = new TextBuffer('fresh');
        fresh.reset(buffer.slice());
        const position = asked % (buffer.size + 1);
        assert.deepEqual(outlineBefore(buffer, position, 'c'), outlineBefore(fresh, position, 'c'));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('finding definitions', () => {
  const namesIn = (text: string) =>
    cDefinitions(text)
      .map(({ name }) => name)
      .join(' ');

  it('finds those of C, and passes over uses and declarations', () => {
    const text = `#include <a.h>
      #define MAX(a) { no
      /* int no; */ extern int no; int no(void); struct no;
      static char *first = "no;", second[2] = { no, no }, (*third)(int no);
      typedef struct node { int no; enum { RED, GREEN = no(1, no) } no; } node_t, *node_p;
      typedef void (*handler)(int no);
      static int
      work(struct no *no) { int no; if (no) { no(); } }
      command go() on reg_tab[CTRL('{')] { no; }`;
    assert.equal(namesIn(text), 'MAX first second third node RED GREEN node_t node_p handler work go');
  });

  it('looks inside classes and namespaces', () => {
    assert.equal(
      namesIn('namespace n { class A : public B { int no; void no(); int get() const { } }; A::A() : x(1) { } }'),
      'n A get A',
    );
    assert.equal(namesIn('import a.b; class A { @Test(x) void run() { } } class B { }'), 'A run B');
  });

  it('gives the line of each, in other languages too', () => {
    const found = (file: string, text: string) => definitionsIn(file, text)?.map(({ name, line }) => `${name}:${line}`);
    assert.deepEqual(found('a.py', 'class A:\n\n  async def b(): c()'), ['A:0', 'b:2']);
    assert.deepEqual(found('a.sh', 'a() {\n b\n}\nfunction c {'), ['a:0', 'c:3']);
    assert.equal(found('a.unknown', 'a'), undefined);
  });
});
