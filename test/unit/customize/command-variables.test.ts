// Variables that tune the stock commands, set as a command file sets them. Their meanings are recalled from Epsilon's manual.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { Processes } from '../../../src/commands/programs/process-buffer';
import { type ProgramRequest, programs } from '../../../src/core/host/programs';
import { comparisonView } from '../../../src/core/host/windows';
import { startWith } from '../../support/customizing';
import type { MemoryOptions } from '../../support/memory-editor';

type Values = Record<string, number | string>;

/** Its shell only records what it is sent. A command prints `output`, and ends. */
async function start(values: Values, marked = '‸', options: MemoryOptions = {}, output = 'done\n') {
  const lines = Object.entries(values).map(([name, value]) => `(set-variable ${name} ${JSON.stringify(value)})`);
  const [started, sent]: [ProgramRequest[], string[]] = [[], []];
  const session = await startWith(lines.join('\n'), marked, {
    ...options,
    prepare: (editor) =>
      editor.services.provide(programs, {
        check() {},
        async start(request) {
          started.push(request);
          let exit!: (code: number) => void;
          const exited = new Promise<number>((resolve) => (exit = resolve));
          if (request.command) setImmediate(() => (request.onOutput(output), exit(0)));
          return { exited, write: (text) => void sent.push(text), endInput() {}, interrupt() {}, kill: () => exit(1) };
        },
      }),
  });
  assert.deepEqual(session.problems(), []);
  const print = (text: string) => {
    started[started.length - 1].onOutput(text);
    for (const process of session.editor.state(Processes).live()) process.insertWaiting();
  };
  return { ...session, started, sent, print, file: (name: string) => session.host.files.textOf(`/project/${name}`) };
}

async function until(isMet: () => unknown) {
  for (const deadline = Date.now() + 20_000; !isMet(); await pause(5)) assert.ok(Date.now() < deadline, String(isMet));
}

const run = (name: string) => `A-x ${name} <Enter>`;
const filling = { 'fill-mode': 1, 'margin-right': 8 };
const killLine = `${run('mark-line-region')} C-W`;
const undoHidden = `x C-F C-@ C-F ${run('narrow-to-region')} C-F-9 C-F-9 A-> !`;

/** The variables, the text, the keys, the text after, and the text after without the first variable. */
// prettier-ignore
const cases: [Values, string, string, string, string, MemoryOptions?][] = [
  [{ 'auto-fill-indents': 1, ...filling }, '  aaa bbbb‸', '<Space>', '  aaa\n  bbbb ‸', '  aaa\nbbbb ‸'],
  [{ 'auto-fill-indents': 0, 'auto-indent': 1, ...filling }, '  aaa bbbb‸', '<Space>', '  aaa\nbbbb ‸', '  aaa\n  bbbb ‸'],
  [{ 'mail-quote-text': '| ' }, 'a‸\nb', 'C-C >', '| a‸\n| b', '> a‸\n> b'],
  [{ 'mail-quote-text': '| ' }, '| a‸\n> b', 'C-C <', 'a‸\nb', '| a‸\nb'],
  [{ 'mail-quote-text': '| ' }, '| a‸\n| b', 'C-C A-q', '| a‸ b', '| a‸ | b'],
  [{ 'mail-quote-pattern': ' *[A-Z]+>' }, '> JB> a‸\n> JB> b', 'C-C A-q', '> JB> a‸ b', '> JB> a‸ JB> b'],
  [{ 'kill-rectangle-removes': 0 }, '‸ab\ncd', 'C-X # C-N C-F C-W', ' b\n‸ d', 'b\n‸d'],
  [{ 'mark-rectangle-expands': 1 }, '‸ab\ncd', 'C-X # C-N C-W', 'b\n‸d', 'ab\n‸cd'],
  [{ 'yank-line-retains-position': 1 }, '‸a\nbc', `${killLine} C-F C-Y`, 'a\nb‸c', 'a\n‸bc'],
  [{ 'yank-line-retains-position': 1 }, '‸a\nz\nbc', `${killLine} C-F ${killLine} C-F C-Y A-y`, 'a\nb‸c', 'a\n‸bc'],
  [{ 'typing-hides-highlight': 0, 'typing-deletes-highlight': 0 }, '‸ab', 'C-@ C-F xy', '§axy‸b', 'axy‸b'],
  [{ 'undo-keeps-narrowing': 0 }, '‸abc', undoHidden, 'abc!‸', 'ab!‸c'],
  [{ 'insert-file-remembers-file': 1 }, '‸', 'C-X i b <Enter> C-X i <Enter>', '‸BB', '‸B', { files: { b: 'B' } }],
  [{ 'all-read-only': 1 }, '‸', 'C-X C-F b <Enter> x', '‸B', 'x‸B', { files: { b: 'B' } }],
  [{ 'all-read-only': 1 }, '‸', 'C-X C-F b <Enter> C-X C-Q x', 'x‸B', '‸B', { files: { b: 'B' } }],
  [{ 'compare-files-ignore-spaces': 0 }, '‸', `${run('compare-files')} x <Enter> y <Enter>`, '‸Different:\n  x/a\n', '‸Same:\n  x/a\n', { files: { 'x/a': 'p q', 'y/a': 'p  q' } }],
];

describe('variables that tune editing', () => {
  for (const [values, before, keys, after, otherwise, options] of cases) {
    it(`${Object.keys(values)[0]}: ${keys}`, async () => {
      const texts = [];
      for (const given of [values, Object.fromEntries(Object.entries(values).slice(1))]) {
        const { press, text } = await start(given, before, options);
        await press(keys);
        texts.push(text());
      }
      assert.deepEqual(texts, [after, otherwise]);
    });
  }

  it('show-all-variables lets set-variable change a system variable', async () => {
    for (const shows of [0, 1]) {
      const { press, value } = await start({ 'show-all-variables': shows });
      await press('F-8 start-of-function <Enter> 7 <Enter>');
      assert.equal(value('start-of-function'), shows ? 7 : 0);
    }
  });

  it('near-pause says how long a partner is marked', async (context) => {
    const { press, editor } = await start({ 'near-pause': 300 }, '(a)‸');
    context.mock.timers.enable({ apis: ['setTimeout'] });
    await press('A-)');
    context.mock.timers.tick(2999);
    assert.ok(editor.buffer.highlights.has('flash'));
    context.mock.timers.tick(1);
    assert.ok(!editor.buffer.highlights.has('flash'));
  });

  it('merge-diff-var is offered, and keeps the answer', async () => {
    const { press, editor, text, value } = await start({ 'merge-diff-var': 'MINE' }, '‸a\n');
    const buffer = editor.buffers.add('other');
    editor.services.provide(comparisonView, { nextWindow: () => ({ buffer, point: 0 }) } as any);
    await press(`${run('merge-diff')} <Enter>`);
    assert.equal(text(), '‸#ifndef MINE\na\n#endif\n');
    await press(`${run('merge-diff')} NEW <Enter>`);
    assert.equal(value('merge-diff-var'), 'NEW');
  });
});

describe('variables that tune files', () => {
  it('save-all-without-asking, when zero, asks for the name of a new buffer but not of a scratch one', async () => {
    const { press, file, editor } = await start({ 'save-all-without-asking': 0 });
    await press(`C-X b pad <Enter> p ${run('new-file')} n C-X s new.txt <Enter>`);
    assert.deepEqual([file('new.txt'), editor.echo.message], ['n', '1 file written.']);
  });

  it('new-buffer-translation-type gives line ends to new files only', async () => {
    const { press, file } = await start({ 'new-buffer-translation-type': 1 }, '‸\n');
    await press(`a C-X C-S C-X C-F new <Enter> b <Enter> C-X C-S ${run('new-file')} c <Enter> C-X C-S other <Enter>`);
    assert.deepEqual([file('case.txt'), file('new'), file('other')], ['a\n', 'b\r\n', 'c\r\n']);
  });

  it('default-read-encoding is used for a file that names none', async () => {
    const { press, host, text } = await start({ 'default-read-encoding': 'latin1' });
    host.files.put('/project/b', Uint8Array.of(0xe9));
    host.files.put('/project/c', 'é -*- coding: utf-8 -*-');
    await press('C-X C-F b <Enter>');
    assert.equal(text(), '‸é');
    await press('C-X C-F c <Enter>');
    assert.match(text(), /^‸é /);
  });

  it('a safety copy is made after idle seconds, unless the buffer is too big', async () => {
    const values = { 'want-auto-save': 1, 'auto-save-idle-seconds': 1, 'auto-save-biggest-file': 3 };
    const { press, file } = await start(values, '‸long', { files: { b: 'B' } });
    await press('x C-X C-F b <Enter> y');
    await until(() => file('#b.asv#') === 'yB');
    assert.equal(file('#case.txt.asv#'), undefined);
  });

  it('session-restore-directory-buffers, when zero, leaves listings out', async () => {
    for (const wanted of [0, 1]) {
      const { press, editor } = await start({ 'session-restore-directory-buffers': wanted }, '‸', {
        files: { 'd/a': '' },
      });
      await press(
        `C-X C-F d <Enter> ${run('write-session')} /project/s <Enter> C-X C-K ${run('read-session')} /project/s <Enter>`,
      );
      assert.equal(editor.echo.message, wanted ? '2 files restored.' : '1 file restored, 1 skipped.');
    }
  });
});

describe('variables that tune programs', () => {
  const shell = 'C-X C-M';
  const inSub = { name: 'sub/a.c', files: { 'sub/dir/x': '', 'sub/dot': '' } };

  it('start-process-in-buffer-directory and use-process-current-directory', async () => {
    const usual = await start({}, '‸', inSub);
    await usual.press(`${shell} cd <Space> dir <Enter>`);
    assert.deepEqual([usual.started[0].directory, usual.editor.buffer.directory], ['/project/sub', '/project/sub/dir']);
    assert.equal(usual.value('can-get-process-directory'), 1);
    const own = await start({ 'start-process-in-buffer-directory': 0, 'use-process-current-directory': 0 }, '‸', inSub);
    await own.press(`${shell} cd <Space> sub <Enter>`);
    assert.deepEqual([own.started[0].directory, own.editor.buffer.directory], ['/project', '/project']);
    assert.equal(own.value('can-get-process-directory'), 0);
  });

  it('capture-output, compile-in-separate-buffer and clear-process-buffer', async () => {
    for (const clears of [0, 1]) {
      const values = { 'capture-output': 1, 'compile-in-separate-buffer': 0, 'concurrent-make': 0 };
      const { press, editor } = await start({ ...values, 'clear-process-buffer': clears });
      const commands = () =>
        editor.buffers
          .named('process')
          ?.slice()
          .match(/(?<=> )\w+(?=\ndone)/g)
          ?.join();
      await press('C-U C-X C-E first <Enter>');
      assert.deepEqual([editor.buffer.name, commands()], ['process', 'first']);
      await press('C-X m');
      await until(() => commands()?.endsWith('make'));
      assert.equal(commands(), clears ? 'make' : 'first,make');
    }
  });

  it('process-enter-whole-line', async () => {
    for (const [style, lines, after] of [
      [0, 'a\n', '$ \n‸a\nb'],
      [1, 'ab\n', '$ \n‸ab\n'],
      [2, 'ab\n', '$ ab\nab‸'],
    ] as const) {
      const { press, print, sent, text } = await start({ 'process-enter-whole-line': style });
      await press(shell);
      print('$ ');
      await press('ab C-B <Enter> A-< C-F C-F <Enter>');
      assert.deepEqual([sent, text()], [[lines], after]);
    }
  });

  it('process-prompt-pattern', async () => {
    const { press, print, text } = await start({ 'process-prompt-pattern': '[0-9]+: ' });
    await press(shell);
    print('12: ');
    await press('ls <Enter> C-P <Enter>');
    assert.equal(text(), '12: ls\nls‸');
  });

  it('process-yank-confirm', async () => {
    const { press, sent } = await start({ 'process-yank-confirm': 0 }, '‸ls\n');
    await press(`C-K C-K ${shell} C-Y`);
    assert.deepEqual(sent, ['ls\n']);
  });

  it('process-completion-dircmds', async () => {
    const { press, text } = await start({ 'process-completion-dircmds': '|cd|pushd|' }, '‸', inSub);
    await press(`${shell} ls <Space> d <Tab> ;cd <Space> d <Tab>`);
    assert.equal(text(), 'ls d;cd dir/‸');
  });

  it('process-warn-on-exit and process-warn-on-killing', async () => {
    const { press, host, editor } = await start({ 'process-warn-on-exit': 1, 'process-warn-on-killing': 0 });
    await press(`${shell} C-X C-C n`);
    assert.equal(host.exited, false);
    await press('C-X C-K');
    assert.equal(editor.buffers.named('process'), undefined);
    await press('C-X C-C');
    assert.equal(host.exited, true);
  });

  it('ignore-error passes over messages', async () => {
    const output = 'a.c:1: Warning: x\na.c:2: error: y\n';
    const { press, text } = await start({ 'ignore-error': '.*warning' }, '1\n2\n‸', { name: 'a.c' }, output);
    await press('C-X m');
    await until(() => text() !== '1\n2\n‸');
    assert.equal(text(), '1\n‸2\n');
  });

  it('ignore-error keeps the messages that only an empty alternative fits, as strcat leaves one', async () => {
    const values = { 'ignore-error': '|.*warning', 'concurrent-make': 0 };
    const { press, text, editor } = await start(values, '1\n2\n‸', { name: 'a.c' }, 'a.c:2: error: y\n');
    await press('C-X m');
    await until(() => editor.reader.atTopLevel);
    assert.equal(text(), '1\n‸2\n');
  });
});
