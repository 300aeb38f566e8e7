import { quoteName } from '../commands/programs/command-line';
import {
  enterProcessMode,
  type ProcessBuffer,
  Processes,
  processIn,
  startInBuffer,
} from '../commands/programs/process-buffer';
import { AddedEnvironment, checkFilterOutput, runToEnd, startProgram } from '../commands/programs/running';
import type { Editor } from '../core/editor';
import { CannotStart, CommandError, FileError } from '../core/errors';
import { absoluteName } from '../core/file-names';
import { constant, primitive } from '../core/names/declarations';
import { parseSignature } from '../core/names/signature';
import type { TextBuffer } from '../core/text/buffer';
import { withPlainLineEnds } from '../core/text/edit';
import { BackgroundJob } from './background';
import {
  bufferNamed,
  bufferNumbered,
  bufferProperty,
  callIndex,
  constants,
  ensureBuffer,
  functionVariable,
  group,
  keepingBuffer,
} from './declaring';
import { errno, noteErrno } from './low-level/errno';
import { format } from './format';
import { splitWords } from '../core/quoted-words';

export const pipeBits = { PIPE_SYNCH: 1, PIPE_CLEAR_BUF: 2, PIPE_NOREFRESH: 4, PIPE_SKIP_SHELL: 8 };
const activities = { NOTIFY_OUTPUT: 1, NOTIFY_EXIT: 2, NET_RECV: 1, NET_DONE: 2 };
const keepEnvironment = 1;
const concurrent = 1;
const stillRunning = -32768;

const whenActivity = functionVariable(
  'when-activity',
  `A function to call between keys when this buffer's process has written something or ended. It is given \`NET_RECV\`, the
    buffer's number, and the start and end of the new text; or \`NET_DONE\`, the buffer's number and the exit code.`,
  (editor, buffer) => buffer && watch(editor, processIn(editor, buffer)),
);

class Watched {
  readonly processes = new WeakSet<ProcessBuffer>();
}

/** The exit codes of the programs that `pipe_text` has waited for, by their output buffers. */
class ExitCodes {
  readonly byBuffer = new WeakMap<TextBuffer, number>();
}

/** A handler with three parameters is not given the buffer, nor the exit code. */
function notify(editor: Editor, index: number, activity: number, from: number, to: number): unknown {
  const definition = editor.names.at(index)?.definition;
  const isShort = definition?.kind === 'subroutine' && parseSignature(definition.signature).parameters.length === 3;
  if (isShort) return callIndex(editor, index, activity, activity === activities.NET_DONE ? to : from, to);
  return callIndex(editor, index, activity, editor.buffer.number, from, to);
}

/** The result of `work`, or `failure` with `errno` set if its program cannot start. */
export async function unlessUnstarted(editor: Editor, failure: number, work: Promise<number>): Promise<number> {
  try {
    return await work;
  } catch (error) {
    noteErrno(editor, error instanceof CannotStart ? new FileError('ENOENT', '') : error);
    return failure;
  }
}

function watch(editor: Editor, process: ProcessBuffer | undefined): void {
  const { processes } = editor.state(Watched);
  if (!process || processes.has(process)) return;
  processes.add(process);
  const { buffer, typePoint } = process;
  const reported = buffer.createSpot(typePoint.position);
  let running = process.program;
  const job = new BackgroundJob(editor, false, async () => {
    const [from, to, hasEnded] = [reported.position, typePoint.position, running && !process.program];
    [reported.position, running] = [to, process.program];
    const index = editor.get(whenActivity, buffer);
    if (!index || !editor.buffers.has(buffer)) return;
    editor.buffer = buffer;
    if (from < to) await notify(editor, index, activities.NET_RECV, from, to);
    if (hasEnded) await notify(editor, index, activities.NET_DONE, process.exitCode ?? 0, to);
  });
  process.activity.listen(() => {
    running ??= process.program;
    if (editor.get(whenActivity, buffer)) job.request();
    else [reported.position, running] = [typePoint.position, process.program];
  });
}

/** An empty program is the shell, which gets the whole line. */
export function commandLine(editor: Editor, program: string, line: string): string {
  return program ? `${quoteName(program, '', editor.host.environment.platform)} ${line}` : line;
}

function outputBuffer(editor: Editor, name: string): TextBuffer | undefined {
  const buffer = name ? ensureBuffer(editor, name) : undefined;
  buffer?.checkWritable();
  return buffer;
}

function notifyOfWholeRun(editor: Editor, handler: number, output: TextBuffer, from: number, code: number) {
  return keepingBuffer(editor, async () => {
    editor.buffer = output;
    if (from < output.point) await notify(editor, handler, activities.NET_RECV, from, output.point);
    await notify(editor, handler, activities.NET_DONE, code, output.point);
  });
}

/** Returns the exit code, or 0 if it does not wait. */
export async function pipeText(
  editor: Editor,
  inputName: string,
  outputName: string,
  line: string,
  where: string,
  flags: number,
  { errorsName = '', handler = 0 } = {},
): Promise<number> {
  const input = inputName ? bufferNamed(editor, inputName).slice() : '';
  const [output, errors] = [outputName, errorsName || outputName].map((name) => outputBuffer(editor, name));
  const request = {
    command: flags & pipeBits.PIPE_SKIP_SHELL ? splitWords(line, { singleQuotes: true }) : line,
    directory: absoluteName(editor, where),
  };
  const clear = () => flags & pipeBits.PIPE_CLEAR_BUF && output?.delete(0, output.size);
  if (flags & pipeBits.PIPE_SYNCH) {
    const version = output?.version;
    const result = await runToEnd(editor, { ...request, input });
    if (flags & pipeBits.PIPE_CLEAR_BUF && output && output.version !== version) {
      throw new CommandError(`${output.name} changed while the program ran, so its text was not replaced.`);
    }
    if (inputName && output) checkFilterOutput(line, input, result.output);
    // Only now, so that a filter which cannot start, or is aborted, leaves the text as it was.
    clear();
    const from = output?.point ?? 0;
    output?.insert(withPlainLineEnds(result.output));
    errors?.insert(withPlainLineEnds(result.errors));
    if (output) editor.state(ExitCodes).byBuffer.set(output, result.exitCode);
    if (output && handler) await notifyOfWholeRun(editor, handler, output, from, result.exitCode);
    return result.exitCode;
  }
  if (output && !output.document) clear();
  if (output) editor.state(ExitCodes).byBuffer.delete(output);
  if (output && handler) editor.set(whenActivity, handler, output);
  const process = output && (await startInBuffer(editor, output, request, { remarksOnEnd: false }));
  const program = process ? process.program : await startProgram(editor, { ...request, onOutput() {} });
  watch(editor, process);
  program?.write(input);
  program?.endInput();
  return 0;
}

/** Makes the text from a position on the output of the latest command. A program that is running there keeps its own. */
function offerToNextError(editor: Editor, buffer: TextBuffer, from: number): void {
  if (buffer.document || processIn(editor, buffer)?.program) return;
  const process = enterProcessMode(editor, buffer);
  buffer.directory = editor.directory;
  process.typePoint.position = from;
  process.beginCommand();
  process.typePoint.position = process.outputEnd.position = buffer.size;
}

function processNumbered(editor: Editor, number: number | undefined): ProcessBuffer | undefined {
  const buffer = number ? bufferNumbered(editor, number) : editor.buffers.named('process');
  return buffer && processIn(editor, buffer);
}

export const processPrimitives = group('processes', [
  primitive({
    signature: 'int shell(char *program, char *cline, char *buf_or_none, ?int flags)',
    mayBeNull: ['program', 'cline', 'buf_or_none'],
    help: `Run a program with the arguments in cline, wait for it, and return its exit code. An empty program means that the shell
      runs cline. If a buffer is named, the output is inserted there. If it cannot start, the result is -1, with \`errno\` set.`,
    waits: true,
    run: (editor, program: string, line: string, output: string) =>
      unlessUnstarted(
        editor,
        -1,
        pipeText(editor, '', output, commandLine(editor, program, line), '', pipeBits.PIPE_SYNCH),
      ),
  }),
  primitive({
    signature: 'int pipe_text(char *input, char *output, char *cmdline, char *curdir, int flags, ...)',
    mayBeNull: ['input', 'output', 'curdir'],
    help: `Run a command line with one named buffer as its input and another for its output; any name may be null. With
      \`PIPE_SYNCH\` it waits. Returns 1, or 0 with \`errno\` set if the program cannot start; the exit code is the output buffer's
      \`process-exit-status\`. A sixth argument is a handler, as for \`when-activity\`, or the name of a buffer for error output.`,
    waits: true,
    run(editor, input: string, output: string, line: string, where: string, flags: number, last?: unknown) {
      const options = typeof last === 'string' ? { errorsName: last } : { handler: Number(last ?? 0) };
      const started = pipeText(editor, input, output, line, where, flags, options).then(() => 1);
      return unlessUnstarted(editor, 0, started);
    },
  }),
  primitive({
    signature: 'int do_push(char *cmdline, int cap, int show)',
    help: 'Run a command line and return its exit code. If cap is nonzero, the output goes to the end of the buffer process, where `next-error` finds it.',
    waits: true,
    async run(editor, line: string, captures: number, shows: number) {
      const buffer = captures ? ensureBuffer(editor, 'process') : undefined;
      if (buffer) buffer.point = buffer.end;
      const from = buffer?.point ?? 0;
      const exitCode = await pipeText(editor, '', buffer?.name ?? '', line, '', pipeBits.PIPE_SYNCH);
      if (buffer) offerToNextError(editor, buffer, from);
      if (buffer && shows) await editor.show(buffer);
      return exitCode;
    },
  }),
  primitive({
    signature: 'int concur_shell(char *program, char *cline, ?char *curdir, char *buf_or_none, int flags)',
    mayBeNull: ['program', 'cline', 'curdir', 'buf_or_none'],
    help: 'Start a program that goes on running in the named buffer, or in process. With no program or cline it is a shell. Returns 0, or a code as in `errno`.',
    waits: true,
    async run(editor, program: string, line: string, where: string = '', name: string = '', flags: number = 0) {
      const starting = startInBuffer(editor, ensureBuffer(editor, name || 'process'), {
        command: commandLine(editor, program, line) || undefined,
        directory: absoluteName(editor, where),
        keepEnvironment: (flags & keepEnvironment) !== 0,
      });
      const started = starting.then((process) => {
        editor.state(ExitCodes).byBuffer.delete(process.buffer);
        watch(editor, process);
        return 0;
      });
      return (await unlessUnstarted(editor, -1, started)) && editor.get(errno);
    },
  }),
  primitive({
    signature: 'short another_process()',
    help: 'How many programs are running in buffers.',
    run: (editor) => editor.state(Processes).live().length,
  }),
  primitive({
    signature: 'int is_process_buffer(int buf)',
    help: '`ISPROC_CONCUR` if a program is running in the buffer with that number, else 0.',
    run(editor, number: number) {
      const buffer = editor.buffers.numbered(number);
      return buffer && processIn(editor, buffer)?.program ? concurrent : 0;
    },
  }),
  primitive({
    signature: 'int halt_process(?int hard_kill, int buf)',
    help: 'Interrupt the program in a buffer, or kill it if hard_kill is nonzero. Returns whether one was running.',
    run(editor, kills: number = 0, number?: number) {
      const program = processNumbered(editor, number)?.program;
      program?.[kills ? 'kill' : 'interrupt']();
      return program !== undefined;
    },
  }),
  primitive({
    signature: 'int process_send_text(int buf, char *format, ...)',
    help: 'Send formatted text to the program in a buffer. Returns its length.',
    run(editor, number: number, template: string, ...args: unknown[]) {
      const program = processNumbered(editor, number)?.program;
      if (!program) throw new CommandError(`No program is running in buffer ${number}.`);
      const text = format(editor, template, args);
      program.write(text);
      return text.length;
    },
  }),
  bufferProperty(
    'type-point',
    "Where this buffer's program writes. The text after it is input. Whole lines that EEL inserts there are sent when it waits or ends.",
    (buffer, editor) => processIn(editor, buffer)?.typePoint.position ?? 0,
    (buffer, position, editor) => {
      const process = processIn(editor, buffer);
      if (process) process.typePoint.position = buffer.clamp(position);
    },
  ),
  bufferProperty(
    'process-exit-status',
    'The exit code of the program that ran in this buffer; `PROC_STATUS_RUNNING` until it has one.',
    (buffer, editor) =>
      processIn(editor, buffer)?.program
        ? stillRunning
        : (editor.state(ExitCodes).byBuffer.get(buffer) ?? processIn(editor, buffer)?.exitCode ?? stillRunning),
    () => {},
  ),
  whenActivity,
  ...constants(pipeBits, 'A flag for `pipe_text`: wait; empty the output buffer; do not redraw; use no shell.'),
  ...constants(activities, 'What `when-activity` is called for.'),
  constant(
    'SHELL_KEEP_ENV',
    keepEnvironment,
    'For `concur_shell`: do not add variables such as EPSRUNS to the environment.',
  ),
  constant('ISPROC_CONCUR', concurrent, 'A result of `is_process_buffer`.'),
  constant('PROC_STATUS_RUNNING', stillRunning, 'A value of `process-exit-status`.'),
  primitive({
    signature: 'char *getenv(char *name)',
    help: 'The value of an environment variable, or null.',
    run: (editor, name: string) =>
      editor.state(AddedEnvironment).variables.get(name) ?? editor.host.environment.variable(name) ?? null,
  }),
  primitive({
    signature: 'putenv(char *setting)',
    help: 'Set an environment variable, given as NAME=value, for `getenv` and for the programs that Epsilon starts.',
    run(editor, setting: string) {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
      if (!name) throw new CommandError(`putenv needs NAME=value, not "${setting.slice(0, 60)}".`);
      editor.state(AddedEnvironment).variables.set(name, value);
    },
  }),
]);
