import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cFamilySyntax } from '../../../../src/commands/syntax/languages';
import { type LexicalSyntax, LiteralScanner } from '../../../../src/commands/syntax/scanner';

const cases: [LexicalSyntax, string, string[]][] = [
  [cFamilySyntax('c'), 'f("/*\\"", \'"\'); /* a\n" */ // b\nx', ['"/*\\""', `'"'`, '/* a\n" */', '// b']],
  [cFamilySyntax('c'), 'R"x(a)" // b)x" /* open', ['R"x(a)" // b)x"', '/* open']],
  [cFamilySyntax('javascript'), 'a = /["]/; b = c / d / `\\`\n//`', ['/["]/', '`\\`\n//`']],
  [{ comments: { line: '#' }, quotes: `"'` }, 'echo $# "#" # it', ['"#"', '# it']],
  [{ comments: { line: '@REM' }, quotes: '"' }, 'remove\nRem it', ['Rem it']],
];

for (const [syntax, text, expected] of cases)
  test(`the comments and strings of ${JSON.stringify(text)}`, () => {
    assert.deepEqual(
      Array.from(LiteralScanner.for(syntax).all(text), ({ from, to }) => text.slice(from, to)),
      expected,
    );
  });
