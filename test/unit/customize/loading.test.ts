import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { ALT, characterKey, functionKey, keypadDigit, SHIFT, special, withCtrl } from '../../../src/core/keys/codes';
import { parseKeys } from '../../../src/core/keys/notation';
import { primitive } from '../../../src/core/names/declarations';
import { searchPath } from '../../../src/core/search-path';
import { quotedKeys } from '../../../src/commands/editing/macros';
import { statementsIn } from '../../../src/customize/syntax';
import { einit, startWith } from '../../support/customizing';
import { startInMemory } from '../../support/memory-editor';

function assertAllMatch(actual: string[], expected: RegExp[]) {
  assert.equal(actual.length, expected.length, actual.join('\n'));
  expected.forEach((pattern, index) => assert.match(actual[index], pattern));
}

describe('a command file', () => {
  // prettier-ignore
  const cases: [file: string, before: string, keys: string, after: string][] = [
    ['(bind-to-key "end-of-line" "C-XC-J")', '‸ab', 'C-X C-J', 'ab‸'],
    ['(Bind_To_Key end_of_line "F-11") ; note', '‸ab', 'F-11', 'ab‸'],
    ['~cx-tab "C-J": end-of-line  ', '‸ab', 'C-X C-J', 'ab‸'],
    ['(bind-to-key "end-of-line" "Ctrl-x Ctrl-j")(bind-to-key "beginning-of-line" "Alt-F3")', '‸ab', 'C-X C-J x A-F-3', '‸abx'],
    ['(define-macro "m" "(a\n(b \\"c\\")\n+d e") ; note\n(bind-to-key "m" "F-11")', '‸', 'F-11', '(a\n(b "c")\n+d e‸'],
    ['(bind-to-key "end-of-line" "C-[j")', '‸ab', 'A-j', 'ab‸'],
    ['(bind-to-key "end-of-line" "A-S-j")', '‸ab', 'A-J', 'ab‸'],
    ['(bind-to-key "end-of-line" "C-<Minus>")', '‸ab', 'C-_', 'ab‸'],
    ['(bind-to-key "end-of-line" "C-\\\\")', '‸ab', 'C-\\', 'ab‸'],
    ['(bind-to-key "end-of-line" "A-\\"")', '‸ab', 'A-"', 'ab‸'],
    ['(bind-to-key "end-of-line" "C-M")', '‸ab', '<Enter>', 'ab‸'],
    ['(bind-to-key "end-of-line" "N-<Enter>")', '‸ab', 'N-<Enter> <Enter>', 'ab\n‸'],
    ['(create-prefix-command "C-Z")\n(bind-to-key "end-of-line" "C-Ze")', '‸ab', 'C-Z e', 'ab‸'],
    ['~reg-tab "C-Z": my-tab\n~my-tab "e": end-of-line', '‸ab', 'C-Z e', 'ab‸'],
    ['(define-macro "m" "C-E; #(\\"\\\\\\<b>\\C-x")\n(bind-to-key "m" "C-CA-j")', '‸a', 'C-C A-j', 'a; #("\\<b>C-x‸'],
    ['(define-macro "m" "<Comma><Langle><#65><Superscript two><Space>")', '‸', 'A-x m <Enter>', ',<A² ‸'],
    ['(bind-to-key "m" "F-11")\n(define-macro "m" "<!n>!")\n(define-macro "n" "<!end-of-line>")', '‸a', 'F-11', 'a!‸'],
    ['(bind-to-key "m" "F-11")\n(bind-to-key "end-of-line" "F-11")\n(define-macro "m" "x")', '‸a', 'F-11', 'a‸'],
    ['(define-macro "m" ; two lines\n  "a\nb")\n(m 2)', '‸', '', 'a\nba\nb‸'],
    ['(change-name "end-of-line" "old")(define-macro "end-of-line" "<!old>.")', '‸a', 'A-x end-of-line <Enter>', 'a.‸'],
    ['(bind-to-key "end-of-line" "A-F")\n~reg-tab "A-F": case-indirect', '‸a b', 'A-F', 'a‸ b'],
    ['(cua-keyboard)(bind-to-key "end-of-line" "C-XC-J")', '§a‸b', 'C-X C-X C-J C-V', 'ba‸'],
  ];
  for (const [file, before, keys, after] of cases) {
    test(JSON.stringify(file), async () => {
      const { press, text, problems } = await startWith(file, before);
      await press(keys);
      assert.deepEqual([problems(), text()], [[], after]);
    });
  }

  test('sets variables in both syntaxes, and the last line wins', async () => {
    const { value, problems } = await startWith(
      `(set-variable kill-buffers 3) (set-variable "kill_buffers" 0x10)
       (set-variable window-overlap '\\t')
       +want-backups buffer char variable: 0b10
       +backup-name char array variable: 128 "c:\\\\old\\\\%b \\<\\"x\\">"  `,
    );
    assert.deepEqual(problems(), []);
    assert.deepEqual(['kill-buffers', 'window-overlap', 'want-backups', 'backup-name'].map(value), [
      16,
      9,
      2,
      'c:\\old\\%b <"x">',
    ]);
  });

  test('calls subroutines by their signatures, and when_setting hooks', async () => {
    const calls: unknown[][] = [];
    const declarations = ['take(char *text, ?int number)', 'when_setting_kill_buffers()'].map((signature) =>
      primitive({ signature, help: '', run: (_editor, ...args) => calls.push(args) }),
    );
    const file =
      '(take "c:\\temp" LOWACC_R)\n(take 12)\n(take)\n(take "a" "b")\n(set-variable kill-buffers 2)\n(say "%d%s" 1 "x")';
    const { problems, editor } = await startWith(file, '‸', { declarations });
    assert.deepEqual(calls, [['c:\\temp', 4], ['12'], []]);
    assert.equal(editor.echo.message, '1x');
    assertAllMatch(problems(), [/^3 error: take cannot take 0 arguments/, /^4 error: take needs a number/]);
  });

  test('reports each bad line, applies the others, and leaves the keys working', async () => {
    const { problems, outcome, press, text, value } = await startWith(
      [
        '(bind-to-key "no-such" "C-H")',
        '(bind-to-key "end-of-line "F-11")',
        '(set-variable tab-size 0)',
        '(set-variable kill-buffers 4',
        '(set-variable kill-buffers 5)',
        '(bind-to-key "end-of-line" "C-Ba")',
        '(bind-to-key "end-of-line" "M-j")',
        '(bind-to-key "end-of-line" "<Nowhere>")',
        '(bind-to-key “end-of-line” “F-11”)',
        'stray words',
        '(bind-to-key "tab-size" "F-11")',
        '(define-macro "reg-tab" "x")',
        '(bind-to-key "end-of-line" "M-<Left>")',
        '&night color class for c-string: [0xFF00 on 0x0]',
        '+font-fixed char array variable: 80 "Consolas,10"',
        '+selected-color-scheme int variable: night',
        '+-hidden short variable: 1',
        '~no-tab "a": end-of-line',
        '(define-macro "m" "<!gone>")',
      ].join('\n'),
      'abc‸',
    );
    // prettier-ignore
    assertAllMatch(problems(), [
      /^1 error: No command is named no-such/, /^2 error: .*closing quote/, /^3 error: tab-size must be from 1/,
      /^4 error: The closing \) is missing/, /^6 error: Ctrl-b is not a prefix/, /^7 error: .*write A-/,
      /^8 error: No key is named <Nowhere>/, /^9 error: .*typographic/, /^10 error/, /^11 error: tab-size is a variable/,
      /^12 error: .*already the name of a table/, /^13 information: .*mouse/, /^14 information/, /^15 information: .*fonts/,
      /^16 information: .*theme/, /^17 warning: -hidden is a new variable/, /^18 warning: No key table/, /^19 warning: .*gone/,
    ]);
    assert.match(outcome!.message, /^einit.ecm: 11 lines could not be applied. Line 1: No command/);
    await press('<Backspace> <Left>');
    assert.deepEqual([text(), value('kill-buffers'), value('-hidden')], ['a‸b', 5, 1]);
  });

  test('loads alike however it is saved', async () => {
    const text = '; café\n(define-macro "m" "é€")\n+kill-buffers short variable: 7';
    const crlf = text.replaceAll('\n', '\r\n');
    const forms = [
      ...[text, `\ufeff${text}`, `${crlf}\r\n\x1a`, `${text}\x1a`, text.replaceAll('\n', '\r')].map((form) =>
        Buffer.from(form),
      ),
      Buffer.from(`\ufeff${crlf}`, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
      Buffer.concat([Buffer.from('; a stray \xe9\n', 'latin1'), Buffer.from(text)]),
      Buffer.from(crlf.replace('€', '\x80'), 'latin1'),
    ];
    for (const bytes of forms) {
      const started = await startWith(bytes);
      await started.press('A-x m <Enter>');
      assert.deepEqual([started.problems(), started.text(), started.value('kill-buffers')], [[], 'é€‸', 7]);
    }
  });

  test('is refused over 10 MB, or if it is something else', async () => {
    assert.match((await startWith(new Uint8Array(10 * 2 ** 20 + 1))).outcome!.message, /at most 10 MB/);
    assert.match(
      (await startWith(`(define-macro "m" "${'x'.repeat(1e6 + 1)}")`)).outcome!.message,
      /at most a million/,
    );
    assert.match((await startWith('words\n'.repeat(5000))).outcome!.message, /not a command file/);
  });

  test('loads others from beside itself, but not in a circle', async () => {
    const files = {
      '/home/user/.epsilon/more.ecm': '(load-file "einit.ecm")\n(set-variable kill-buffers 2)',
      'here.ecm': '',
    };
    const { problems, value } = await startWith('(load-file "more")\n(load-file "here.ecm")', '‸', { files });
    assertAllMatch(problems('/home/user/.epsilon/more.ecm'), [/^1 error: .*circle: einit.ecm → more.ecm → einit.ecm/]);
    assertAllMatch(problems(), [/^2 error: here.ecm is neither beside/]);
    assert.equal(value('kill-buffers'), 2);
  });

  test('never makes the reader throw or skip text', () => {
    const piece = fc.constantFrom(
      '(',
      ')',
      '"',
      '\\',
      '\n',
      '\r\n',
      ' ',
      ';',
      "'",
      '+a',
      '~b',
      ' variable:',
      ':',
      '1',
      'x',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
        let rest = pieces.join('');
        for (const { from, to } of [...statementsIn(rest)].reverse()) rest = rest.slice(0, from) + rest.slice(to);
        assert.match(rest.replace(/;.*/g, ''), /^\s*$/);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test('any keys that we write are read back', async () => {
  const { editor } = await startInMemory();
  const characters = Array.from('ACFMNS-<>!\\"1 #ab(é😄\t\n', characterKey);
  const base = fc.constantFrom(
    ...characters,
    ...Object.values(special),
    functionKey(1),
    functionKey(12),
    keypadDigit(5),
  );
  const modify = fc.constantFrom(
    (key: number) => key,
    (key: number) => key,
    withCtrl,
    (key: number) => key | ALT,
    (key: number) => withCtrl(key) | SHIFT,
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(base, modify).map(([key, change]) => change(key))), (keys) => {
      const [statement] = statementsIn(`(x ${quotedKeys(editor, keys)})`);
      assert.deepEqual(statement.kind === 'call' && parseKeys(statement.args[0].written), [...keys]);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('einit.ecm is the first along EPSPATH, which ignores relative entries', async () => {
  const files = { 'einit.ecm': '(set-variable kill-buffers 1)', '/b/einit.ecm': '(set-variable kill-buffers 2)' };
  const prepare = (_editor: unknown, host: any) => Object.assign(host.env, { EPSPATH: '.::/a:/b', EPSCUSTDIR: '/c' });
  const { editor, value } = await startWith('(set-variable kill-buffers 3)', '‸', { files, prepare });
  assert.deepEqual([searchPath(editor), value('kill-buffers')], [['/a', '/b', '/c'], 2]);
});

test("in a remote window, the search path is on the user's own machine", async () => {
  const { editor, host } = await startInMemory();
  Object.assign(host.environment, { platform: 'windows', homeDirectory: 'file:///C:/Users/me' });
  Object.assign(host.env, { APPDATA: 'C:\\Users\\me\\Data', EPSPATH: '~;D:\\Eps14' });
  assert.deepEqual(searchPath(editor), ['file:///C:/Users/me/Data/Lugaru/Epsilon', 'file:///D:/Eps14']);
});

test('-noinit skips einit.ecm', async () => {
  const prepare = (editor: any) => editor.set(editor.variables.named('load-customizations'), 0);
  const { outcome, value, host } = await startWith('(set-variable kill-buffers 3)', '‸', { prepare });
  assert.deepEqual([outcome, value('kill-buffers'), host.files.contents.has(einit)], [undefined, 10, true]);
});

test('tab-size and indent-with-tabs reach documents, old and new, but spare one that has its own', async () => {
  const { editor, host, press } = await startWith(
    '(set-variable tab-size 3)\n+indent-with-tabs buffer char variable: 0',
  );
  const first = editor.buffer;
  await press('C-U 0 F-8 tab-size <Enter> 5 <Enter> C-X C-F new.txt <Enter>');
  assert.deepEqual(host.shown!.document!.indentation, { tabSize: 3, useTabs: false });
  await press('F-8 tab-size <Enter> 2 <Enter> d');
  assert.deepEqual(
    [first, host.shown!].map(({ document }) => document!.indentation!.tabSize),
    [5, 2],
  );
});

test('einit.ecm loads EEL, binds its commands, and reports a failed load if the flags ask for that', async () => {
  const files = {
    '/home/user/.epsilon/mine.e': '#include "eel.h"\nint times;\ncommand shout() { while (times--) insert(33); }\n',
    '/home/user/.epsilon/bad.e': 'command broken( {',
  };
  const loads = ['"mine.e" 2', '"bad.e" 1', '"bad.e" 0', '"none.e" 2', '"none.e" 1'].map(
    (args) => `(load-eel-from-path ${args})`,
  );
  const file = ['~reg-tab "F-11": shout', '+times int variable: 2', ...loads].join('\n');
  const { press, text, problems } = await startWith(file, '‸', { files });
  await press('F-11');
  assert.equal(text(), '!!‸');
  assertAllMatch(problems(), [/^4 error: .*bad\.e/, /^6 error: .*none\.e/]);
});
