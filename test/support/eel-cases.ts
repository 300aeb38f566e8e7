// An EEL case is: the text before, and statements that run as the command test-body. They check values with
// is(actual, expected) and same(string, string), and may use the array s.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { type Programs, programs } from '../../src/core/host/programs';
import { mainWindow } from '../../src/core/host/window-system';
import type { Editor } from '../../src/core/editor';
import { CannotStart } from '../../src/core/errors';
import { primitive } from '../../src/core/names/declarations';
import { modeLine } from '../../src/commands/display/mode-line';
import { casesIn } from './cases';
import { withEel } from './eel';
import { startWithViewer } from './memory-viewer';

export interface EelCaseOptions {
  /** Definitions to load with it. */
  with?: string;
  /** Keys that follow the command, in the same burst. */
  keys?: string;
  files?: Record<string, string>;
  /** Runs as a command afterwards, for what only the host can set off. */
  next?(editor: Editor): unknown;
  after?: string;
  filesAfter?: Record<string, string | null>;
  says?: RegExp;
  /** The error in the echo area. */
  fails?: RegExp;
  /** It ends before its last statement, and shows no error. */
  stopsEarly?: boolean;
  modes?: RegExp;
  /** The viewer's text. */
  shows?: RegExp;
  /** The VS Code commands that it must run, with their arguments. */
  runs?: unknown[][];
}

export type EelCase = [before: string, statements: string, options?: EelCaseOptions];

export function allEelCases(): [topic: string, cases: EelCase[]][] {
  return casesIn('eel');
}

/** The same on every system: echo, exit, printenv, and upper, which copies its input in capitals. */
const fakePrograms: Programs = {
  check() {},
  async start({ command, variables, onOutput, onErrorOutput = onOutput }) {
    if (command === 'unstartable') throw new CannotStart('It could not start.');
    let exit!: (code: number) => void;
    const exited = new Promise<number>((resolve) => (exit = (code) => setImmediate(resolve, code)));
    const [name, argument] = typeof command === 'string' ? command.split(' ') : [];
    const actions: Record<string, () => void> = {
      echo: () => onOutput(`${argument}\n`),
      printenv: () => onOutput(variables?.[argument] ?? ''),
      exit() {},
    };
    if (name !== 'upper') {
      setImmediate(() => {
        (actions[name] ?? (() => onErrorOutput(`unknown: ${String(command)}\n`)))();
        exit(name === 'exit' ? Number(argument) : 0);
      });
    }
    return {
      exited,
      write: (text) => void (name === 'upper' && setImmediate(() => onOutput(text.toUpperCase()))),
      endInput: () => void (name === 'upper' && exit(0)),
      interrupt: () => exit(130),
      kill: () => exit(137),
    };
  },
};

export async function runEelCase([before, statements, options = {}]: EelCase): Promise<void> {
  const ran: unknown[][] = [];
  const wrong: string[] = [];
  let [checks, finished] = [0, false];
  const check = (_editor: Editor, actual: unknown, expected: unknown) => {
    checks++;
    if (actual !== expected)
      wrong.push(`Check ${checks}: ${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
  };
  const started = await startWithViewer(before, {
    files: options.files,
    declarations: [
      primitive({ signature: 'is(int actual, int expected)', help: '', run: check }),
      primitive({ signature: 'same(char *actual, char *expected)', help: '', run: check }),
      primitive({ signature: 'finished()', help: '', run: () => (finished = true) }),
      primitive({
        signature: 'abort_key_arrives()',
        help: 'The key arrives at the first moment when long work looks for it.',
        run({ keyboard, reader }) {
          Object.defineProperty(reader, 'isOverdue', { get: () => true });
          reader.breathe = () => {
            delete (reader as any).breathe;
            keyboard.press([keyboard.abortKey]);
            return reader.breathe();
          };
        },
      }),
    ],
    prepare(editor, host) {
      const record = (id: string, ...args: unknown[]) => ({ count: ran.push([id, ...args]) });
      for (const [id] of options.runs ?? []) host.commands.set(id as string, record.bind(null, id as string));
      host.commands.set('some.command', record.bind(null, 'some.command'));
      editor.services.provide(programs, fakePrograms);
      editor.services.provide(mainWindow, { change: async (action: string) => void record(action) } as any);
    },
  });
  const { editor, host, screen } = started;
  const eel = withEel(started);
  await eel.load(`${options.with ?? ''}\ncommand test_body() { char s[300];\n${statements}\nfinished(); }`);
  await eel.press(`A-x test-body <Enter> ${options.keys ?? ''}`);
  if (options.next) await editor.loop.submit(() => options.next!(editor));

  // Timers and programs finish after the keys do.
  for (const deadline = Date.now() + 3000; options.after && eel.text() !== options.after && Date.now() < deadline;)
    await pause(5);
  await editor.reader.settled();
  assert.equal([...wrong, ...host.errors].join('; '), '');
  if (options.fails)
    assert.match(editor.echo.isError ? editor.echo.message : `(no error) ${editor.echo.message}`, options.fails);
  else assert.equal(editor.echo.isError && !options.stopsEarly ? editor.echo.message : '', '');
  if (!options.fails) assert.equal(finished, !options.stopsEarly, 'whether it reached its end');
  if (options.after !== undefined) assert.equal(eel.text(), options.after);
  if (options.says) assert.match(editor.echo.message, options.says);
  if (options.modes) assert.match(modeLine(editor), options.modes);
  if (options.shows) assert.match(screen.text ?? '', options.shows);
  assert.deepEqual(ran, options.runs ?? []);
  for (const [name, text] of Object.entries(options.filesAfter ?? {}))
    assert.equal(host.files.textOf(`/project/${name}`) ?? null, text, name);
  const expectations = ['after', 'filesAfter', 'says', 'fails', 'shows', 'runs'];
  assert.ok(checks > 0 || expectations.some((name) => name in options), 'The case checks nothing');
}
