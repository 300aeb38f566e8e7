// What each variable does is recalled from Epsilon's manual. The named brace styles are as their own guides lay them out.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startWith } from '../../../support/customizing';

/** Settings are pairs such as `closeback=0`. */
async function startIn(name: string, settings: string, marked: string) {
  const pairs = `indent-with-tabs=0 c-indent=4 ${settings}`.trim().split(' ');
  const started = await startWith(pairs.map((pair) => `(set-variable ${pair.replace('=', ' ')})`).join('\n'), marked, {
    name,
  });
  if (name.endsWith('.java')) Object.assign(started.editor.buffer.document!, { language: 'java' });
  await started.press('C-X =');
  return started;
}

const allman = `struct s
{
    int a;
};
int f(void)
{
    if (a)
    {
        b;
    }
    else
        c;
    do
    {
        d;
    }
    while (e);
    switch (g)
    {
        case 1:
        {
            h;
        }
    }
}
int i;`;

const gnu = `struct s
{
  int a;
};
static int
f (void)
{
  if (a)
    {
      b;
    }
  else
    c;
  do
    {
      d;
    }
  while (e);
  switch (g)
    {
    case 1:
      h;
      break;
    }
}
int i;`;

const whitesmiths = `struct s
    {
    int a;
    };
int f(void)
    {
    if (a)
        {
        b;
        }
    else
        c;
    try
        {
        d;
        }
    catch (e)
        {
        }
    switch (g)
        {
        case 1:
            h;
        }
    }
int i;`;

const kernighan = `f(a, b)
    int a;
    char *b;
{
    if (a) {
        b;
    } else {
        c;
    }
}
int i;`;

// prettier-ignore
const layouts: [settings: string, text: string, name?: string][] = [
  ['', allman],
  ['c-indent=2 c-brace-offset=2 c-case-offset=-2', gnu],
  ['closeback=0 c-top-braces=4', whitesmiths],
  ['closeback=0 c-top-braces=4 topindent=0', whitesmiths],
  ['c-param-decl=4', kernighan],
  ['c-param-decl=2 c-top-braces=1', 'f(a)\n  int a;\n {\n     b;\n }\nint c;\nONE(x)\nint d;'],
  ['closeback=0', 'f()\n{\n    if (a)\n        {\n        b;\n        }\n}'],
  ['closeback=0', 'class A\n{\n    void f()\n        {\n        b;\n        }\n}', 'a.java'],
  ['c-top-braces=2 c-indent-after-namespace=0', 'namespace n\n{\nint A::f() const\n  {\n      a;\n  }\n}'],
  ['', 'namespace n {\n    extern "C" {\n        int a;\n    }\n}'],
  ['c-indent-after-extern-c=0', 'extern "C" {\nint a;\n}\nextern "C" int f() {\n    b;\n}'],
  ['c-label-indent=1', 'f() {\n    a;\n out:\n    b;\n}'],
  ['c-access-spec-offset=2', 'class A {\n  public:\n    int a;\n};'],
  ['c-access-spec-offset=-3', 'class A {\n public:\n    int a;\n};'],
  ['c-align-break-with-case=1', 'switch (a) {\n    case 1:\n        if (b)\n            break;\n    break;\n    case 2:\n        c;\n}'],
  ['c-block-macro-open="BEGIN_[A-Z]+" c-block-macro-close="END_[A-Z]+"', 'BEGIN_MAP(a)\n    ON(b)\n    ON(c)\nEND_MAP()\nBEGIN_MAP(d)\nEND_MAP()\nbegin_map(e);\nint f;'],
  ['indent-preprocessor-contin=1', '#define A(x) \\\n    if (x) { \\\n        b; \\\n    }\n#define B do { \\\n    c; \\\n} while (0)\n#define C 1 + \\\n    2\nint d;'],
  ['', 'f() {\n    if (a &&\n        b)\n        c = d +\n            e;\n}'],
  ['c-contin-offset=0', 'f() {\n    a = b +\n            c;\n    g(d,\n      e);\n}'],
  ['c-contin-offset=-6', 'f() {\n    a = b +\n      c;\n    g(\n      d\n    );\n}'],
  ['c-align-contin-lines=0', 'f() {\n    long_name(a,\n        b);\n}'],
  ['c-align-contin-lines=0 c-contin-offset=-2', 'f() {\n    long_name(a,\n      b);\n}'],
  ['c-align-contin-lines=14', 'f() {\n    long_name(a,\n              b);\n    longer_name(a,\n            b);\n}'],
  ['c-align-extra-space=2', 'f() {\n    if (a &&\n          b)\n        foo(c,\n            d);\n    while (a &&\n           b);\n}'],
  ['c-top-contin=3', 'int a =\n   1;\nstruct b :\n   c {\n};\nf() {\n    d =\n        1;\n}'],
  ['c-top-struct=6', 'class a :\n      public b\n{\n    int c;\n};\nint d =\n    1;'],
  ['', 'f() {\n    g\n    (\n        a\n    );\n    b;\n}'],
  ['c-align-open-paren=0', 'f() {\n    g\n        (\n            a\n        );\n    b;\n}'],
  ['java-indent=3 javascript-indent=1', 'class A {\n   int b;\n}', 'a.java'],
  ['java-indent=3 javascript-indent=1', 'if (a) {\n b;\n}', 'a.js'],
];

describe("C mode's style", () => {
  for (const [settings, text, name = 'a.c'] of layouts) {
    it(`${settings} lays out ${JSON.stringify(text.slice(0, 30))}, in a region and as it is typed`, async () => {
      for (const margin of ['', '     ']) {
        const { editor, press, problems } = await startIn(name, settings, `§${text.replace(/^ */gm, margin)}‸`);
        assert.deepEqual(problems(), []);
        await press('A-C-\\');
        assert.equal(editor.buffer.slice(), text);
      }
      const { editor, press } = await startIn(name, settings, '‸');
      const keyOf = (character: string) => ({ '\n': '<Enter>', ' ': '<Space>' })[character] ?? character;
      await press([...`${text.replace(/^ */gm, '')}\n`].map(keyOf).join(' '));
      assert.equal(editor.buffer.slice().trimEnd(), text);
    });
  }

  const mixed = '/* a */\n// b\n  #if C\nd;\n';
  const [region, yank] = ['A-C-\\', 'C-W C-Y'];
  // prettier-ignore
  const rows: [settings: string, before: string, keys: string, after: string][] = [
    ['', `{\n§${mixed}‸`, region, '{\n    /* a */\n    // b\n#if C\n    d;\n‸'],
    ['reindent-c-comments=0 reindent-c-preprocessor-lines=0', `{\n§${mixed}‸`, region, '{\n/* a */\n    // b\n  #if C\n    d;\n‸'],
    ['reindent-one-line-c-comments=0 reindent-c-preprocessor-lines=1', `{\n§${mixed}‸`, region, '{\n    /* a */\n// b\n#if C\n    d;\n‸'],
    ['reindent-c-comments=1 reindent-c-preprocessor-lines=1', `{\n§${mixed}‸`, yank, '{\n/* a */\n// b\n  #if C\n    d;\n‸'],
    ['reindent-c-comments=2 reindent-one-line-c-comments=2', `{\n§${mixed}‸`, yank, '{\n    /* a */\n    // b\n#if C\n    d;\n‸'],
    ['fill-c-comment-plain=1 c-fill-column=9', '/* ‸aaa bbb c */', 'A-q', '/* ‸aaa\n   bbb c\n   */'],
    ['indent-comment-as-code=0 comment-column=6', '{\n‸', 'A-;', '{\n      // ‸'],
    ['c-fill-column=9', '// aaa bbb‸', '<Space>', '// aaa bbb ‸'],
    ['c-fill-column=9 c-auto-fill-mode=1', '// aaa bbb‸', '<Space>', '// aaa\n// bbb ‸'],
    ['c-fill-column=9 c-auto-fill-mode=1', 'x; // a bb‸', '<Space>', 'x; // a bb ‸'],
    ['c-fill-column=9 c-auto-fill-mode=2', 'x; // a bb‸', '<Space>', 'x; // a\n   // bb ‸'],
    ['c-delete-trailing-spaces=1', ' \na; \t\n// \\ \n  \nb;‸ ', 'x C-X C-S', '\na;\n// \\ \n\nb;x‸'],
    ['', 'a; \n‸', 'x C-X C-S', 'a; \nx‸'],
  ];
  for (const [settings, before, keys, after] of rows) {
    it(`${settings} governs ${keys}`, async () => {
      const { press, text } = await startIn('a.c', settings, before);
      await press(keys);
      assert.equal(text(), after);
    });
  }
});
