import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { Builds } from '../../../../src/commands/programs/builds';
import { fillCommandLine } from '../../../../src/commands/programs/command-line';
import { Processes } from '../../../../src/commands/programs/process-buffer';
import { requirePlaceToRun } from '../../../../src/commands/programs/program-policy';
import { AddedEnvironment, programEncoding, runToEnd } from '../../../../src/commands/programs/running';
import { TerminalText } from '../../../../src/commands/programs/terminal-text';
import { modeLine } from '../../../../src/commands/display/mode-line';
import { programs } from '../../../../src/core/host/programs';
import { startLocalProgram } from '../../../../src/node/programs';
import { keysOf } from '../../../support/cases';
import { type MemoryOptions, startInMemory } from '../../../support/memory-editor';

const root = mkdtempSync(path.join(tmpdir(), 'epsilon-programs-'));
after(() => rmSync(root, { recursive: true, force: true }));

async function until(isMet: () => unknown, describe = () => '') {
  for (const deadline = Date.now() + 20_000; !isMet(); await pause(5))
    assert.ok(Date.now() < deadline, `${isMet} ${describe()}`);
}

/** An editor whose programs are real. They run in a directory that starts with the same files as /project. */
async function start(marked = '‸', options: MemoryOptions = {}) {
  const disk = mkdtempSync(path.join(root, 'project-'));
  for (const [name, text] of Object.entries(options.files ?? {})) {
    mkdirSync(path.dirname(path.join(disk, name)), { recursive: true });
    writeFileSync(path.join(disk, name), text);
  }
  const started: string[] = [];
  const session = await startInMemory(marked, {
    ...options,
    prepare: (editor) =>
      editor.services.provide(programs, {
        check() {},
        variableNames: () => ['HOME', 'HOSTNAME'],
        start(request) {
          started.push(`${request.directory}: ${request.command}`);
          return startLocalProgram({ ...request, directory: request.directory.replace('/project', disk) });
        },
      }),
  });
  const pidIn = async (name: string) => {
    const file = path.join(disk, name);
    await until(() => existsSync(file) && readFileSync(file, 'utf8').endsWith('\n'));
    return Number(readFileSync(file, 'utf8'));
  };
  /** Presses keys that start a build, and waits until its result is shown. */
  const build = async (keys: string) => {
    await session.press(keys);
    await until(() => !session.editor.state(Builds).running);
    await session.press('');
  };
  const write = (name: string) => writeFileSync(path.join(disk, name), '');
  return {
    ...session,
    started,
    pidIn,
    build,
    write,
    sees: (text: RegExp) => until(() => text.test(session.text()), session.text),
  };
}

const typed = (line: string) => `${line.replaceAll(' ', ' <Space> ')} <Enter>`;
const unix = { skip: process.platform === 'win32' };

function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, nothing may reap an orphan.
    return process.platform !== 'linux' || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

describe('where programs may run', () => {
  it("is on the workspace's machine, or nowhere", () => {
    requirePlaceToRun('/a', { isTrusted: true, isOnDisk: true });
    assert.throws(() => requirePlaceToRun('/a', { isTrusted: false, isOnDisk: true }), /only in a trusted workspace/);
    assert.throws(() => requirePlaceToRun('/a', { isTrusted: true, isOnDisk: false }), /not on a disk/);
  });

  it('says why a program did not start', async () => {
    const request = { command: [path.join(root, 'missing')], directory: root, onOutput() {} };
    await assert.rejects(startLocalProgram(request), /missing could not start/);
    await assert.rejects(startLocalProgram({ ...request, directory: path.join(root, 'gone') }), /gone: no such file/);
  });
});

describe('the environment of a program', unix, () => {
  it("has ours and the user's additions", async () => {
    const { editor } = await start();
    editor.state(AddedEnvironment).variables.set('ADDED', 'yes');
    const { output } = await runToEnd(editor, { command: 'echo $ADDED $EPSRUNS', directory: '/project' });
    assert.equal(output, 'yes Y\n');
  });
});

describe('file names in command lines', () => {
  it('reach the program unchanged, however the template quotes them', unix, async () => {
    const { editor } = await start();
    for (const name of ['a b.c', `it's "so".c`, '$(echo x)`echo y`$HOME;*.c', 'a\\b\nc!%r.c', '-rf.c']) {
      const command = fillCommandLine(`printf '[%%s]' %r "%r" '%r' \\"%b%e`, `/project/${name}`, '/project', 'unix');
      const passed = name.replace(/^-/, './-');
      const { output } = await runToEnd(editor, { command, directory: '/project' });
      assert.equal(output, `[${passed}][${passed}][${passed}]["${name}]`);
    }
  });

  it('stay names inside a command substitution', unix, async () => {
    const { editor } = await start();
    const outputOf = async (template: string, name: string) => {
      const command = fillCommandLine(template, `/project/${name}`, '/project', 'unix');
      return (await runToEnd(editor, { command, directory: '/project' })).output;
    };
    for (const name of ['a b.c', `it's "so").c`, '$(echo x)`echo y`.c']) {
      const template = `printf '%%s' "$(printf '[%%s]' %r "%r" "$( (printf '%%s' %r) )")" "(%r"`;
      assert.equal(await outputOf(template, name), `[${name}][${name}][${name}](${name}`);
    }
    assert.equal(await outputOf('printf %%s "`printf %%s %r`"', '$(echo x) y.c'), '$(echo x) y.c');
    await assert.rejects(outputOf('echo `echo %r`', '`echo y`.c'), /cannot go between backquotes/);
  });

  it('are quoted for cmd', () => {
    assert.equal(
      fillCommandLine('cl "%r" %b', 'C:/p/a&b %X%.c', 'C:/p', 'windows'),
      'cl "a&b "^%"X"^%".c" "a&b "^%"X"^%""',
    );
  });

  it('have backslashes for cmd, of which none escapes a quote', () => {
    const filled = (template: string, file: string) => fillCommandLine(template, file, 'C:/p', 'windows');
    assert.equal(filled('copy %f %r /y', 'C:/p/sub/a.c'), String.raw`copy C:\p\sub\a.c sub\a.c /y`);
    assert.equal(filled('cl /I %p "%p" %p%b.o', 'C:/a b/c.c'), String.raw`cl /I "C:\a b"\ "C:\a b\\" "C:\a b"\c.o`);
    assert.equal(filled('cl %f', 'C:/%X%.c'), String.raw`cl "C:"\^%"X"^%".c"`);
    assert.equal(filled('cl %r %f', '//host/share/a.c'), String.raw`cl \\host\share\a.c \\host\share\a.c`);
  });

  it('come back from a filter in the encoding that the user names', unix, async () => {
    const { editor, press, text } = await start('§é‸');
    const filter = (line: string) => press(`A-| ${typed(line)}`);
    await filter("printf 'J\\201rgen'");
    assert.deepEqual([text(), editor.echo.isError], ['§é‸', true]);
    editor.set(programEncoding, 'koi8-r');
    await filter('cat');
    assert.match(editor.echo.message, /a character that koi8-r lacks/);
    editor.set(programEncoding, 'nonsense');
    await filter('cat');
    assert.match(editor.echo.message, /no encoding named nonsense/);
    editor.set(programEncoding, 'cp437');
    await filter("tr '\\202' '\\201'");
    assert.equal(editor.buffer.slice(), 'ü');
  });
});

describe("a program's output", () => {
  it('loses its terminal codes wherever it is cut', () => {
    const written = '\x1b]0;title\x07\x1b[1;31mred\x1b[0m\x1b(B\r\nnext\r\r\n';
    for (let cut = 0; cut <= written.length; cut++) {
      const text = new TerminalText();
      assert.equal(text.take(written.slice(0, cut)) + text.take(written.slice(cut)), 'red\nnext\n');
    }
  });
});

describe('filter-region', unix, () => {
  const table: [before: string, keys: string, after: string, says?: RegExp][] = [
    ['§é\n‸x', `A-| ${typed('tr -d x')}`, 'é\n‸x'],
    ['‸ab§c', `A-| ${typed('tr ab AB')}`, '‸ABc'],
    ['§a‸', `A-| ${typed('echo half; echo why >&2; exit 3')}`, '§a‸', /exit code 3, so the region is unchanged. why/],
    ['§a‸', `A-| ${typed('no-such-program-here')}`, '§a‸', /exit code 127.*not found/],
    ['§a‸', `A-| ${typed('echo b; echo careful >&2')}`, 'b‸', /^careful$/],
    ['§a‸', `C-U A-| ${typed('echo b')}`, '‸b\n'],
    ['1‸b1\n2a2', `C-X # C-N C-F A-| ${typed('sort')}`, '1a1\n2b‸2'],
    ['‸a', 'A-|', '‸a', /No mark/],
  ];
  for (const [before, keys, after, says = /^$/] of table) {
    it(keys, async () => {
      const { editor, press, text } = await start(before);
      await press(keys);
      assert.equal(text(), after);
      assert.match(editor.echo.message, says);
    });
  }

  it('survives a command that does not read its input', async () => {
    const { press, text } = await start(`§${'x'.repeat(300_000)}‸`);
    await press(`A-| ${typed('echo y')}`);
    assert.equal(text(), 'y‸');
  });

  it('keeps text that changed while the command ran', async () => {
    const { editor, press, text, pidIn } = await start('§a‸');
    const { buffer } = editor;
    const pressing = press(`A-| ${typed('sleep 60 & echo $! >pid; wait; echo b')}`);
    const pid = await pidIn('pid');
    buffer.applyOutsideEdit({ from: 1, to: 1, text: 'new' });
    process.kill(pid);
    await pressing;
    assert.equal(text(), '§anew‸');
    assert.match(editor.echo.message, /changed meanwhile/);
  });
});

describe('make', unix, () => {
  const make = (line: string) => `C-U C-X m ${typed(line)}`;

  it("shows progress while it is waited for, and on Ctrl-g ends the command's children", async () => {
    const { editor, host, press, pidIn } = await start();
    editor.set(editor.variables.named('concurrent-make')!, 0);
    const shown: string[] = [];
    host.display.flush = async () => void shown.push(editor.echo.message);
    const pressing = press(make('echo working; sleep 60 & echo $! >pid; wait'));
    const pid = await pidIn('pid');
    await until(() => shown.some((message) => /: working \(Ctrl-g stops it\)/.test(message)));
    editor.keyboard.press(keysOf('C-G'));
    await pressing;
    assert.equal(editor.echo.message, 'Canceled.');
    await until(() => !isRunning(pid));
  });

  it('does not wait for a program that the command leaves running', async () => {
    const { editor, build, pidIn } = await start();
    await build(make('sleep 60 & echo $! >pid'));
    const pid = await pidIn('pid');
    assert.ok(isRunning(pid));
    process.kill(pid);
    assert.match(editor.echo.message, /no errors/);
  });

  it('offers to save, and remembers the command', async () => {
    const { host, build, started } = await start();
    await build(`x ${make('true')} n`);
    assert.equal(host.files.textOf('/project/case.txt'), '');
    await build('C-X m y');
    assert.equal(host.files.textOf('/project/case.txt'), 'x');
    assert.deepEqual(started, ['/project: true', '/project: true']);
  });

  it('runs in the nearest directory that has a makefile', async () => {
    const { press, started } = await start('‸', { name: 'lib/src/a.c', files: { 'lib/Makefile': 'all:\n' } });
    await press('C-X m');
    assert.deepEqual(started, ['/project/lib: make']);
  });

  it('shows the output of a failure that names no place', async () => {
    const { editor, build, text } = await start();
    await build(make(`printf '1%%\\r50%%\\rat 12:30:45\\n'; echo broken >&2; exit 2`));
    assert.match(text(), /\nat 12:30:45\nbroken\n\[Ended with exit code 2\]\n‸$/);
    assert.match(editor.echo.message, /failed with exit code 2. broken$/);
  });

  it('walks errors through edits and directories, and walks matches after a grep', async () => {
    const log = "make: Entering directory 'sub'\na.c:1: one\ngone.c:1: skipped\na.c:2: two\n";
    const { editor, build, press, text } = await start('‸', { files: { log, 'sub/a.c': 'a\nb\nc' } });
    await build(make('cat log'));
    await press('C-O C-O C-X C-N');
    assert.equal(text(), '\n\na\n‸b\nc');
    await press('C-X C-N');
    assert.equal(editor.echo.message, 'No more errors.');
    await press('A-x this-buffer-grep <Enter> c <Enter> C-X C-N');
    assert.equal(text(), '\n\na\nb\n‸c');
    await press('C-X b output <Enter> C-R : <Space> one <Enter> C-X C-L');
    assert.equal(text(), '\n\n‸a\nb\nc');
    await press('C-X C-N');
    assert.equal(text(), '\n\na\n‸b\nc');
  });

  it("compiles a C file with its language's command", async () => {
    const { editor, press, started } = await start('‸', { name: 'a b.c' });
    editor.set(editor.variables.named('compile-c-cmd-unix')!, 'true "%r"');
    await press('A-F-3');
    assert.deepEqual(started, [`/project: true ""'a b.c'""`]);
  });
});

describe('a build beside editing', unix, () => {
  const files = {
    'b.sh': 'echo a.c:2: first; while [ ! -e go ]; do sleep 0.02; done; echo a.c:3: second; exit 1',
    'a.c': 'one\ntwo\nthree\n',
  };
  const make = `C-U C-X m ${typed('sh b.sh')}`;

  async function startBuild(keys = make, name = 'case.txt', marked = '‸') {
    const session = await start(marked, { files, name });
    await session.press(keys);
    await until(() => /: a.c:2: first \(Ctrl-c Ctrl-c stops it\)/.test(session.editor.echo.message));
    const end = () => (session.write('go'), session.build(''));
    return { ...session, end };
  }

  it('leaves the cursor with someone who has typed, and keeps its result in view', async () => {
    const { editor, press, text, end } = await startBuild();
    await press('ab C-G');
    assert.match(modeLine(editor), /Building/);
    await end();
    assert.match(editor.echo.message, /ended with errors. Ctrl-x Ctrl-n goes to the first/);
    await press('c');
    assert.equal(text(), 'abc‸');
    assert.match(modeLine(editor), /Errors/);
    await press('C-X C-N');
    assert.equal(text(), 'one\n‸two\nthree\n');
    assert.doesNotMatch(modeLine(editor), /Errors/);
  });

  it('goes to the first error for someone who waited', async () => {
    const { text, end } = await startBuild(`F-8 push-cmd <Enter> ${typed('sh b.sh')} A-x make <Enter>`);
    await end();
    assert.equal(text(), 'one\n‸two\nthree\n');
  });

  it('leaves an open prompt alone', async () => {
    const { press, text, end } = await startBuild(make, 'case.txt', '‸a\nb');
    await press('C-X g');
    await end();
    await press('2 <Enter>');
    assert.equal(text(), 'a\n‸b');
  });

  it('walks the errors so far, through edits made before they were written', async () => {
    const { editor, press, text, end } = await startBuild(make, 'a.c', `‸${files['a.c']}`);
    await press('C-O C-X C-N C-O C-X C-N');
    assert.equal(text(), '\none\n‸\ntwo\nthree\n');
    assert.match(editor.echo.message, /No more errors so far/);
    await end();
    await press('C-X C-N');
    assert.equal(text(), '\none\n\ntwo\n‸three\n');
  });

  it('is stopped by stop-process, or by another build after a question', async () => {
    const { editor, press, build, started } = await startBuild();
    await press('C-X m n');
    assert.equal(started.length, 1);
    await press('C-X m y');
    assert.deepEqual([started.length, editor.state(Processes).live().length], [2, 1]);
    await build('C-C C-C');
    assert.deepEqual(editor.state(Processes).live(), []);
  });

  const slow = { 'a.c': files['a.c'], Makefile: 'all:\n\t@sleep 0.2; echo a.c:2: first; echo a.c:3: second' };
  const waiting = [
    ['a macro', 'C-X ( C-X m C-X ) A-< C-X e x'],
    ['a macro that is being recorded', 'C-X ( C-X m x C-X )'],
    ['EEL', `A-x eval <Enter> ${typed('make()')} x`],
    ['the user, if concurrent-make is 1 and no shell runs', 'F-8 concurrent-make <Enter> 1 <Enter> C-X m x'],
  ];
  for (const [who, keys] of waiting) {
    it(`is waited for by ${who}`, async () => {
      const { press, text } = await start('‸', { files: slow });
      await press(keys);
      assert.equal(text(), 'one\nx‸two\nthree\n');
    });
  }

  it('is waited for by work from outside, and by a macro that wants its errors', async () => {
    const { editor, press, text } = await start('‸', { files: slow });
    await editor.loop.submit(() => editor.loop.execute(editor.names.intern('make')));
    assert.equal(text(), 'one\n‸two\nthree\n');
    await press('C-X m C-X ( C-U 2 C-X C-N C-X )');
    assert.equal(text(), 'one\ntwo\n‸three\n');
  });
});

describe('the process buffer', unix, () => {
  async function startShell(files = {}) {
    const shell = process.env.SHELL;
    // The user's own shell would read their start-up files.
    process.env.SHELL = '/bin/sh';
    const session = await start('‸', { files });
    await session.press('C-X C-M').finally(() => (process.env.SHELL = shell ?? ''));
    await session.sees(/[$#] ‸$/);
    return session;
  }

  it('puts output before unsent input, and recalls earlier lines', async () => {
    const { editor, press, sees } = await startShell();
    await press(`${typed('echo $((6*7))')} unsent`);
    await sees(/\n42\n.*[$#] unsent‸$/);
    await press('A-p');
    await sees(/ echo \$\(\(6\*7\)\)‸$/);
    await press('A-n A-C-H A-C-H');
    await sees(/\n42\n.*[$#] ‸$/);
    await press('C-P C-P <Enter> <Enter>');
    await sees(/42\n.*\n42\n/);
    await press('A-x exit-process <Enter>');
    await sees(/exit code 0\]\n‸$/);
    assert.deepEqual(editor.state(Processes).live(), []);
  });

  it('completes names, and finds errors where cd has gone', async () => {
    const { editor, host, press, sees, text } = await startShell({ 'sub/my file.c': 'a\nb' });
    host.env.PATH = '/bin';
    host.files.put('/bin/echo', '');
    await press('cd <Space> s <Tab> <Enter>');
    await sees(/cd sub\/\n.*[$#] ‸$/);
    await press('ec <Tab> $HO <Tab>');
    assert.equal(editor.echo.message, '2 matches: HOME  HOSTNAME');
    await press('A-C-H <Backspace> m <Tab> <Backspace> :2:bad <Enter>');
    await sees(/echo my\\ file.c:2:bad\nmy file.c:2:bad\n/);
    await press('C-X C-N');
    assert.equal(text(), 'a\n‸b');
    await press('A-x kill-process <Enter>');
    assert.deepEqual(editor.state(Processes).live(), []);
  });

  it('drops the oldest of an endless output, and can stop it', async () => {
    const { editor, press, sees } = await startShell();
    await press(typed('yes 0123456789'));
    await until(() => editor.buffer.slice(0, 30).startsWith('[Earlier output was dropped]'));
    await press('C-C C-C');
    await sees(/[$#] ‸$/);
    assert.ok(editor.buffer.size <= 200_000);
    await press('C-X C-K y');
  });

  it('asks before it sends yanked lines', async () => {
    const { host, press, sees, text } = await startShell();
    host.clipboardText = 'echo $((1+1))\necho';
    await press('C-Y n');
    assert.doesNotMatch(text(), /echo/);
    await press('C-Y y');
    await sees(/\n2\n.*[$#] echo‸$/);
    await press('C-X C-K y');
  });

  it('interrupts a program but not the shell, and ends both with the buffer', async () => {
    const { editor, press, pidIn } = await startShell();
    await press(typed(`sh -c 'echo $$ >first; exec sleep 60'`));
    const first = await pidIn('first');
    await press('C-C C-C');
    await until(() => !isRunning(first));
    await press(typed(`sh -c 'echo $$ >second; exec sleep 60'`));
    const second = await pidIn('second');
    await press('C-U C-X C-M');
    assert.equal(editor.buffer.name, 'process-2');
    await press('C-X C-K y C-X k process <Enter> n');
    assert.equal(editor.state(Processes).live().length, 1);
    await press('C-X k process <Enter> y');
    await until(() => !isRunning(second));
  });
});
