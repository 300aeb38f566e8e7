import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { command, numberVariable, primitive } from '../../../../src/core/names/declarations';
import { setVariable } from '../../../../src/core/set-variable';
import type { OutString } from '../../../../src/core/names/signature';
import { Runtime } from '../../../../src/eel/runtime/runtime';
import { helpMarkdown } from '../../../../src/help/markdown';
import { keysOf } from '../../../support/cases';
import { startWithEel } from '../../../support/eel';

describe('a fault ends the command with its place, and the editor goes on', () => {
  const faults: [statements: string, message: string][] = [
    ['int *p = 0; *p = 1;', 'A null pointer is used.'],
    ['char *p; say("%d", strlen(p));', 'A null pointer is used.'],
    ['int a[3]; a[3] = 1;', 'Index 3 is outside an array of 3.'],
    ['int a[3]; return a[-1];', 'Index -1 is outside an array of 3.'],
    ['int a[3]; return a[1 << 60];', 'Index 1152921504606847000 is outside an array of 3.'],
    ['char s[3]; strcpy(s, "abc");', 'A string of 3 characters and its final zero do not fit in an array of 3.'],
    ['char s[2]; grab(0, 2, s);', 'A string of 2 characters and its final zero do not fit in an array of 2.'],
    ['char s[2] = "ab"; stuff(s);', 'Index 2 is outside an array of 2.'],
    ['grab(0, 1, NULL);', 'grab was given a null pointer for to.'],
    ['stuff(NULL);', 'stuff was given a null pointer for str.'],
    ['buf_size(999);', 'No buffer has the number 999.'],
    ['stuff(5);', 'The number 5 is used as a pointer.'],
    ['insert("a");', 'A pointer is used as a number.'],
    ['int z = 0; return 1 / z;', 'Division by zero.'],
    ['int z; for (z = 1; ; z--) 1 % z;', 'Division by zero.'],
    ['char *p = malloc(4); free(p); *p = 1;', 'A pointer is used after its memory was freed.'],
    ['char *p = malloc(4); free(p); free(p);', 'Memory is freed twice.'],
    ['free("text");', 'Only a pointer from malloc can be freed or resized.'],
    ['char a[2], b[2]; return a < b;', 'Pointers into different arrays are subtracted or ordered.'],
    ['int (*g)() = 0; (*g)();', 'A null function pointer is called.'],
    ['int (*g)() = f; (*g)(1);', 'f takes 0 arguments, but got 1.'],
    ['int (*g)() = character; (*g)();', 'character needs 1 argument, but got 0.'],
    ['spot s = alloc_spot(); free_spot(s); return *s;', 'A spot is used after it was freed.'],
    ['jmp_buf j; longjmp(&j, 1);', 'longjmp was given a jmp_buf that setjmp has not set.'],
    ['return f() + 1;', 'Calls are nested over 10000 deep.'],
    ['say("%s", NULL);', '%s in the format "%s" was given a null pointer.'],
    ['char s[9]; sprintf(s, "%d");', '%d in the format "%d" has no argument.'],
    ['for (;;) malloc(4000000);', 'One command has allocated over 32000000 elements.'],
    ['malloc(1 << 40);', 'Cannot allocate 1099511627776 elements: a block holds from 0 to 16000000.'],
    ['for (;;) save_var case_fold;', 'Over 100000 saved values and on_exit actions are pending.'],
  ];
  for (const [statements, message] of faults) {
    it(statements, async () => {
      const eel = await startWithEel(`command f() on reg_tab[FKEY(12)]\n{\n${statements}\n}`, 'ab‸');
      await eel.press('F-12');
      assert.equal(eel.editor.echo.message, `test.e:3: in f: ${message}`);
      await eel.press('c');
      assert.equal(eel.text(), 'abc‸');
    });
  }

  it('names the innermost function, and the line of a loop test', async () => {
    const eel = await startWithEel(
      'inner(char *p)\n{\n  do\n    p++;\n  while (*p != 7);\n}\nouter() { inner("ab"); }',
    );
    await assert.rejects(eel.run('outer();'), { message: 'test.e:5: in inner: Index 3 is outside an array of 3.' });
  });

  it('stops recursion with large arrays before memory runs out', async () => {
    const eel = await startWithEel('f() { char big[12000000]; f(); }');
    await assert.rejects(eel.run('f();'), { message: 'test.e:1: in f: Local arrays hold over 32000000 elements.' });
    assert.equal(eel.editor.state(Runtime).localCells, 0);
  });

  it('stops a buffer that grows without end', async () => {
    const eel = await startWithEel(
      'f() { int from = tmp_buf(), to = tmp_buf(); buf_printf(from, "%999999s", ""); bufnum = from; for (;;) buf_xfer(to, 0, size()); }',
    );
    eel.editor.reader.sliceMs = 0;
    await assert.rejects(eel.run('f();'), /test\.e:1: in f: .* has grown by over 64000000 characters/);
  });

  it('stops recursion that passes through a primitive', async () => {
    const eel = await startWithEel('int depth; f() { save_var depth++; try_calling("f"); }');
    await assert.rejects(eel.run('f();'), /test\.e:1: in f: (Maximum call stack|Calls are nested)/);
    assert.equal(await eel.evaluate('depth'), 0);
  });

  it('refuses a jump into a function that has returned', async () => {
    const eel = await startWithEel('jmp_buf j; mark_it() { setjmp(&j); }');
    await assert.rejects(eel.run('mark_it(); longjmp(&j, 1);'), /has returned/);
  });

  it('runs every exit action, even after one fails', async () => {
    const eel = await startWithEel(
      'int g, ran; f() { save_var g = 1; on_exit ran = 1; on_exit g / 0; error("first"); }',
    );
    await assert.rejects(eel.run('f();'), /Division by zero/);
    assert.deepEqual([await eel.evaluate('ran'), await eel.evaluate('g')], [1, 0]);
  });
});

describe('the abort key', () => {
  /** Each call of press() presses the abort key. */
  async function abort(statements: string) {
    const press = primitive({
      signature: 'press()',
      help: '',
      run: ({ keyboard }) => keyboard.press([keyboard.abortKey]),
    });
    const source = `int g; spin(n) { return n ? spin(n - 1) + spin(n - 1) : 0; }
      heavy() { char big[2000000] = ""; }
      command f() on reg_tab[FKEY(12)] { save_var g = 1; on_exit stuff("!"); ${statements} }`;
    const eel = await startWithEel(source, '‸', { declarations: [press] });
    let failure = '';
    eel.editor.loop.failed.listen((error) => (failure = (error as Error).message));
    await eel.press('F-12');
    await eel.press('x');
    assert.equal(await eel.evaluate('g'), 0);
    return [eel.text(), failure];
  }
  const loops = [
    'for (;;);',
    'top: goto top;',
    'spin(99);',
    'do search(1, "z"); while (1);',
    'for (;;) refresh();',
    'for (;;) delay(1, 0);',
    'for (;;) heavy();',
  ];
  for (const loop of loops)
    it(`stops ${loop}`, async () => assert.deepEqual(await abort(`press(); ${loop}`), ['!x‸', 'Canceled.']));

  it('is left to a loop that watches user_abort', async () => {
    assert.deepEqual(
      await abort('if (!user_abort) press(); while (!user_abort); stuff("a"); check_abort(); stuff("b");'),
      ['a!x‸', 'Canceled.'],
    );
  });

  it('can be caught, but not for ever', async () => {
    const catching = 'jmp_buf j; save_var top_level = &j; if (setjmp(&j)) stuff("c"); press(); for (;;);';
    assert.deepEqual(await abort(catching), ['cc!x‸', 'Canceled.']);
  });

  it('gets out of a loop around getkey', async () => {
    assert.deepEqual(await abort('for (;;) press(), getkey(), stuff("k");'), ['kk!x‸', 'Canceled.']);
  });
});

describe('commands', () => {
  it('are repeated by the argument, unless they use it', async () => {
    const eel = await startWithEel(`command each() on reg_tab[FKEY(11)] { stuff("a"); end_of_line(); }
      command once() on cx_tab[ALT('j')], reg_tab[FKEY(12)] { bprintf("%d%d", has_arg, iter); iter = 0; }`);
    await eel.press('C-U 3 F-11 C-U - 2 F-12 C-X A-j');
    assert.equal(eel.text(), 'aaa1-201‸');
  });

  it('call stock commands, which move once after iter is zeroed', async () => {
    const eel = await startWithEel('command hop() { int n = iter; iter = 0; while (n--) forward_word(); }', '‸a b c d');
    await eel.press('C-U 3 A-x hop <Enter>');
    assert.equal(eel.text(), 'a b c‸ d');
  });

  it('stay in their scratch buffer when a stock command goes through the host', async () => {
    const viaHost = command({ name: 'via-host', help: '', run: ({ editor }) => editor.throughHost(async () => {}) });
    const eel = await startWithEel('', '‸mine', { declarations: [viaHost] });
    await eel.run('bufnum = create("scratch"); via_host(); stuff("x");');
    assert.deepEqual([eel.text(), eel.editor.buffers.named('scratch')?.slice()], ['‸mine', 'x']);
  });

  it('replace stock commands, keeping their keys', async () => {
    const eel = await startWithEel('command open_line() { stuff("mine"); }');
    await eel.press('C-O');
    assert.equal(eel.text(), 'mine‸');
  });

  it('wrap stock commands with REPLACE_FUNC, however often they are loaded', async () => {
    const source = 'REPLACE_FUNC("my", "open-line")\ncommand my_open_line() { stuff("<"); my_old_open_line(); }';
    const eel = await startWithEel(source);
    await eel.load(source);
    await eel.press('C-O');
    assert.equal(eel.text(), '<‸\n');
  });

  it('wait for keys and prompts in the middle of an expression', async () => {
    const eel = await startWithEel(`ask() { char s[20]; get_string(s, "Number: "); return numtoi(s); }
      command sum() on reg_tab[FKEY(12)] { bprintf("%d", ask() + getkey() * 100); }`);
    await eel.press('F-12 7 <Enter> a b');
    assert.equal(eel.text(), '9707b‸');
  });

  it('keep their argument across a prompt', async () => {
    const eel = await startWithEel(
      'command f() on reg_tab[FKEY(12)] { char s[9]; get_string(s, "? "); for (; iter > 0; iter--) stuff(s); }',
    );
    await eel.press('C-U 3 F-12 a <Enter>');
    assert.equal(eel.text(), 'aaa‸');
  });

  it('have the comment above them as their help', async () => {
    const { editor } = await startWithEel('/* Tidy up. */\ncommand Tidy_Up() on cx_tab[FKEY(1)] { }');
    assert.match(helpMarkdown(editor, 'tidy-up') ?? '', /Ctrl-x F1[^]*Tidy up\.|Tidy up\.[^]*Ctrl-x F1/);
  });

  it('work in a prompt, on its text', async () => {
    const eel = await startWithEel('command name() on reg_tab[FKEY(12)] { stuff("open-line"); }');
    await eel.press('A-x F-12 <Enter>');
    assert.equal(eel.text(), '‸\n');
  });

  it('run a recursive edit, until leave_recursion', async () => {
    const eel =
      await startWithEel(`command go() on reg_tab[FKEY(11)] { recursive_edit(); bprintf("%d", recursion_level); }
      command back() on reg_tab[FKEY(12)] { bprintf("%d", recursion_level); leave_recursion(0); }`);
    await eel.press('F-11 a F-12 F-12 b');
    assert.equal(eel.text(), 'a100b‸');
  });

  it('see a new definition of what they call', async () => {
    const eel = await startWithEel('part() { return 1; } whole() { return part(); }');
    assert.equal(await eel.evaluate('whole()'), 1);
    await eel.load('part() { return 2; }');
    assert.equal(await eel.evaluate('whole()'), 2);
  });

  it('call when_aborting after an error, and after quick_abort', async () => {
    const eel = await startWithEel('when_aborting() { stuff("!"); }');
    await assert.rejects(eel.run('error("%d%s", 4, "x");'), { message: '4x' });
    await assert.rejects(eel.run('quick_abort();'), { message: '' });
    assert.equal(eel.text(), '!!‸');
  });
});

describe('global variables', () => {
  it('keep their first value, unless they are volatile or change size', async () => {
    const eel = await startWithEel('int a = 1; volatile int b = 1; char c[2] = "x"; volatile buffer char d[2] = "x";');
    await eel.run('d[0] = 0;');
    await eel.load(
      'int a = 2; volatile int b = 2; char c[3] = "y"; volatile buffer char d[2] = "y"; int tab_size = 3;',
    );
    await eel.run('bprintf("%d%d%s%s%d", a, b, c, d, tab_size.default);');
    assert.equal(eel.text(), '12yy8‸');
  });

  for (const [declaration, set, show] of [
    ['buffer int v = 1;', (target: string, n: number) => `${target} = ${n};`, (target: string) => target],
    [
      'buffer int v[2] = { 1 };',
      (target: string, n: number) => `${target}[0] = ${n};`,
      (target: string) => `${target}[0]`,
    ],
  ] as const) {
    it(`${declaration} has a value for each buffer, and a default`, async () => {
      const eel = await startWithEel(declaration);
      const put = (target: string) => `buf_printf(home, "%d", ${show(target)});`;
      await eel.run(`int home = bufnum; ${set('v', 2)} bufnum = tmp_buf(); ${put('v')} ${set('v.default', 3)}
        bufnum = tmp_buf(); ${put('v')} bufnum = home; ${put('v')} save_var use_default = 1; ${put('v')}`);
      assert.equal(eel.text(), '1323‸');
    });
  }

  it('are restored in the buffer where they were saved', async () => {
    const eel = await startWithEel(
      'buffer int v; away() { save_var v = 5, point = 0; bufnum = tmp_buf(); v = 7; }',
      'ab‸',
    );
    await eel.run('int home = bufnum; away(); buf_printf(home, "%d", v); bufnum = home; bprintf("%d", v);');
    assert.equal(eel.text(), 'ab70‸');
  });

  it('save_spot follows edits, and save_var does not', async () => {
    const eel = await startWithEel('', 'a‸b');
    await eel.run('save_spot point = 0; stuff("12");');
    assert.equal(eel.text(), '12a‸b');
    await eel.run('save_var point = 0; stuff("34");');
    assert.equal(eel.text(), '341‸2ab');
  });

  it('are all copied by copy_buffer_variables', async () => {
    const eel = await startWithEel('buffer int n; buffer char s[4] = "old";');
    await eel.run(`int home = bufnum; bufnum = tmp_buf(); n = 1; strcpy(s, "new"); copy_buffer_variables(home, bufnum);
      bufnum = home; bprintf("%d%s", n, s); copy_buffer_variables(home, 0); bprintf("%d%s", n, s);`);
    assert.equal(eel.text(), '1new0old‸');
  });

  it('window variables have a default', async () => {
    const eel = await startWithEel('window short w = 4;');
    assert.equal(await eel.evaluate('w++, w * 10 + w.default'), 54);
  });

  it('can be set by the user, which runs when_setting_', async () => {
    const eel = await startWithEel(`user short n; user buffer char s[4]; user char *p; struct { int a; } hidden;
      when_setting_p() { bprintf("%d %s %s", n, s, p); }`);
    const set = (name: string, value: string) => setVariable(eel.editor, name, value);
    await set('n', '12');
    await set('s', 'abc');
    await assert.rejects(set('s', 'abcd'), /do not fit/);
    await assert.rejects(set('n', '40000'), /from -32768 to 32767/);
    await assert.rejects(set('hidden', '1'), /only EEL/);
    await set('p', 'text');
    assert.equal(eel.text(), '12 abc text‸');
  });

  it("the editor's strings act as arrays and as pointers", async () => {
    const eel = await startWithEel('char name[] = "Mine"; buffer char comment_begin[40];');
    await eel.run(`major_mode = name; strcpy(comment_begin, "#"); strcat(comment_begin, "x!"); comment_begin[1] = ' ';
      bprintf("%s %d %d", comment_begin, major_mode == name, major_mode == "Other");`);
    assert.equal(eel.text(), '# ! 1 0‸');
  });
});

describe('calls between EEL and the editor', () => {
  it('return at once when nothing waits, with text and bytes copied back', async () => {
    const { editor } = await startWithEel(
      `char *join(char *to, char *s, byte *b, n) { strcat(to, s); b[1] = n + 1; return n ? to : NULL; }`,
    );
    const [out, bytes] = [{ value: 'a' }, new Uint8Array(2)];
    assert.equal(editor.call('join', out, 'b', bytes, 4, 'extra'), 'ab');
    assert.deepEqual([out.value, [...bytes]], ['ab', [0, 5]]);
    assert.equal(editor.call('join', out, '', bytes), null);
  });

  it('give only the truth of a pointer that is not text', async () => {
    const { editor } = await startWithEel('spot here(n) { return n ? point_spot : 0; }');
    assert.deepEqual([editor.call('here', 1), editor.call('here', 0)], [1, 0]);
  });

  it('pass function pointers both ways', async () => {
    const pointer = numberVariable({ name: 'hook', help: '', initial: 0 });
    const twice = primitive({
      signature: 'twice(int (*f)(char *s), out char *s, out int *n)',
      help: '',
      async run(_editor, callback: (text: string) => Promise<number>, text: OutString, count: { value: number }) {
        count.value += (await callback(text.value)) + (await callback('abc'));
        text.value = 'done';
      },
    });
    const eel = await startWithEel(
      'length(char *s) { return strlen(s) + getkey(); } via(int (*f)()) { return f(2); }',
      '‸',
      {
        declarations: [pointer, twice],
      },
    );
    const running = eel.run(
      'char s[9] = "a"; int n = 1; hook = length; twice(length, s, &n); bprintf("%s %d %d", s, n, (*hook)(s));',
    );
    eel.editor.keyboard.press(keysOf('0 0 0'));
    await running;
    assert.equal(eel.text(), 'done 101 52‸');
    assert.equal(
      eel.editor.call('via', (n: number) => n * 21),
      42,
    );
  });
});

describe('names that we lack', () => {
  const uses: [source: string, missing: string][] = [
    ['f() { lugaru_only(1); }', 'lugaru_only'],
    ['f() { return _secret_flag + 1; }', '_secret_flag'],
    ['f() { _secret_flag = 1; }', '_secret_flag'],
    ['f() { save_var _secret_flag = 1; }', '_secret_flag'],
    ['f() { strcpy(_secret_name, "x"); }', '_secret_name'],
    ['f() { return _table[2].x->y; }', '_table'],
    ['f() { return *give_text() == 0; }', 'give_text'],
    ['f() { return MARK; }', 'MARK'],
    ['f() { char s[SOME_SIZE]; s[0] = 0; }', 'SOME_SIZE'],
    ['char s[SOME_SIZE]; f() { return strlen(s); }', 'SOME_SIZE'],
    ['int n = SOME_FLAG; f() { return n; }', 'n'],
    ['f() { COOKIE c; c.size = 1; }', 'COOKIE'],
    ['f() { COOKIE *c = (COOKIE *) malloc(9); return c->size; }', 'COOKIE'],
    ['g(COOKIE *, int); COOKIE *h(COOKIE **all) { } f() { return *h(0); }', 'COOKIE'],
    ['f() { return ((HANDLE) 1)->next; }', 'HANDLE'],
    ['DECLARE_MODE("x", 2)\tf() on reg_tab[MOUSE_KEY(1)] { switch (2) { case MOUSE_KEY(2): ; } }', 'MOUSE_KEY'],
    ['f() { struct secret s; return s.n; }', 'struct secret'],
    ['f() { struct file_info i; return i.opaque; }', 'opaque in struct file_info'],
    ['f() { switch (2) { case SOME_KEY: case 1: return 0; } }', 'SOME_KEY'],
    ['f() on odd_tab[1], reg_tab[ODD_KEY] { odd_tab[1] = 0; }', 'odd_tab'],
  ];
  for (const [source, missing] of uses) {
    it(source, async () => {
      const eel = await startWithEel('');
      await eel.load(`${source}\nfine() { return 1; }`, /^\/project\/test\.e:1:\d+: warning: /);
      assert.equal(await eel.evaluate('fine()'), 1);
      await assert.rejects(eel.run('f();'), { message: `test.e:1: in f: ${missing} is not defined.` });
    });
  }

  it('work once another file defines them', async () => {
    const eel = await startWithEel('');
    await eel.load(
      '#include "secret.h"\nf() { return later() + count; }',
      /secret\.h was not found.*\n.*later.*\n.*count/,
    );
    await eel.load('int count = 2; later() { return 1; }');
    assert.equal(await eel.evaluate('f()'), 3);
  });
});

it("gives a window from a split the old one's values of window variables", async () => {
  const eel = await startWithEel('window short w = 4;');
  await eel.run('w = 7;');
  const { buffer } = eel.editor;
  Object.assign(eel.host.windows, { all: () => [buffer, buffer], indexOf: () => 1 });
  assert.equal(await eel.evaluate('w++'), 7);
  Object.assign(eel.host.windows, { indexOf: () => 0 });
  assert.equal(await eel.evaluate('w'), 7);
});
