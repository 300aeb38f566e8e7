import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compilerMessages } from '../../../../src/commands/programs/compiler-messages';

// prettier-ignore
const table: [tool: string, output: string, messages: string[]][] = [
  ['gcc', "In file included from a.c:1:\n                 from b.h:2,\nsrc/my b.h:3:7: error: no 'x'\n    3 | int y = x;\nmake: *** [Makefile:2: all] Error 1", ["src/my b.h|3|7|error: no 'x'"]],
  ['gcc on Windows', 'C:\\p\\a.c:12: warning: odd', ['C:\\p\\a.c|12||warning: odd']],
  ['gcc, quoting a call', 'a.c:3:1: note: in f(2): here', ['a.c|3|1|note: in f(2): here']],
  ['tsc', 'app/(shop)/a.ts(4,9): error TS2304: No name at 1:2: x.', ['app/(shop)/a.ts|4|9|error TS2304: No name at 1:2: x.']],
  ['tsc --pretty', 'src/a.ts:4:9 - error TS2304: No name.', ['src/a.ts|4|9|error TS2304: No name.']],
  ['MSVC', 'a.c(7) : error C2065: x\n1>C:\\Program Files (x86)\\b.h(8,2): warning C4101: y', ['a.c|7||error C2065: x', 'C:\\Program Files (x86)\\b.h|8|2|warning C4101: y']],
  ['Python', 'Traceback (most recent call last):\n  File "a.py", line 5, in <module>\n    f()\n  File "b.py", line 2, in f\n    1/0\nZeroDivisionError: division by zero', ['a.py|5||ZeroDivisionError: division by zero', 'b.py|2||ZeroDivisionError: division by zero']],
  ['rustc', 'error[E0425]: no value `x`\n --> src/main.rs:2:5\n  |\n2 |     x', ['src/main.rs|2|5|error[E0425]: no value `x`']],
  ['a very long line', `${' '.repeat(1_000_000)}(`, []],
];

describe('compiler messages', () => {
  for (const [tool, output, expected] of table) {
    it(tool, () => {
      const found = compilerMessages(output).map(({ name, line, column, text }) =>
        [name, line, column, text].join('|'),
      );
      assert.deepEqual(found, expected);
    });
  }

  it("follow make's directories", () => {
    const output = "make[1]: Entering directory '/p/sub'\na.c:1: x\nmake[1]: Leaving directory '/p/sub'\nb.c:1: y";
    assert.deepEqual(
      compilerMessages(output).map(({ directory }) => directory),
      ['/p/sub', undefined],
    );
  });
});
