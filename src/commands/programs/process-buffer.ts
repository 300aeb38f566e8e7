// A buffer that takes a program's output, and gives it input.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { ProgramRequest, RunningProgram } from '../../core/host/programs';
import { numberVariable } from '../../core/names/declarations';
import { Signal } from '../../core/signal';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit } from '../../core/text/edit';
import { LocalHistory } from '../../core/text/local-history';
import type { Spot } from '../../core/text/spot';
import { ownBuffer } from '../files/listing';
import { LastRun, ListedLines } from '../files/places';
import { pause } from '../../core/progress';
import { startProgram } from './running';
import { ShellDirectory } from './shell-directory';
import { InputEcho, TerminalText } from './terminal-text';

export const processMode = { name: 'Process', table: 'process-tab', language: 'epsilon-process' };

export const clearProcessBuffer = numberVariable({
  name: 'clear-process-buffer',
  help: 'If nonzero, a process buffer is emptied before a new program starts in it.',
  initial: 0,
});

/** Past this, the older half of the output is dropped. VS Code is sent all of a shown buffer at each large change. */
const mostKept = { byShell: 200_000, byCommand: 4_000_000 };
const [quickestRedrawMs, slowestRedrawMs] = [30, 1500];

export class ProcessBuffer {
  /** Undefined once it has ended. */
  program: RunningProgram | undefined;
  exitCode: number | undefined;
  /** Output goes in here. What follows is input that has not been sent yet. */
  readonly typePoint: Spot;
  /** Where the output of the latest command starts. */
  readonly commandStart: Spot;
  /** Where the output ended, once the program has. Our own last line follows. */
  readonly outputEnd: Spot;
  /** The line of the message that was visited last, if any since that command. */
  currentError: Spot | undefined;
  readonly errorLines = new ListedLines();
  /** Output has arrived, or the program has ended. */
  readonly activity = new Signal();
  mostKept = mostKept.byCommand;
  shell: ShellDirectory;
  readonly echo = new InputEcho();
  private waiting = '';
  private isRedrawing = false;

  constructor(
    private readonly editor: Editor,
    readonly buffer: TextBuffer,
  ) {
    this.shell = new ShellDirectory(editor, buffer);
    this.typePoint = buffer.createSpot(buffer.size);
    this.commandStart = buffer.createSpot(0);
    this.outputEnd = buffer.createSpot(0);
  }

  /** Errors are looked for from here on. */
  beginCommand(): void {
    this.commandStart.position = this.typePoint.position;
    this.setCurrentError(undefined);
    this.errorLines.clear();
    this.editor.state(Processes).latest = this;
    this.editor.state(LastRun).kind = 'error';
  }

  setCurrentError(position: number | undefined): void {
    if (this.currentError) this.buffer.freeSpot(this.currentError);
    this.currentError = position === undefined ? undefined : this.buffer.createSpot(position);
  }

  /** Adds text as output. A carriage return in it starts its line again. */
  append(text: string): void {
    this.waiting += text;
    if (this.waiting.length > 2 * this.mostKept) this.waiting = this.waiting.slice(-this.mostKept - 1);
    // Between commands it waits for the next redraw: in a text that is ahead of VS Code's, the cursor would be misplaced.
    if (!this.editor.reader.atTopLevel) this.insertWaiting();
    if (!this.isRedrawing) void this.redraw();
  }

  /** Adds lines of our own above the prompt, and leaves the input as it is. */
  showAbovePrompt(text: string): void {
    this.insertWaiting();
    const { position } = this.typePoint;
    this.append(`\r${text}\n${this.buffer.text.slice(this.buffer.text.lineStartAt(position), position)}`);
    this.insertWaiting();
  }

  /** Adds a line of our own. */
  remark(text: string): void {
    this.insertWaiting();
    const { position } = this.typePoint;
    this.append(`${this.buffer.text.lineStartAt(position) === position ? '' : '\n'}${text}\n`);
  }

  insertWaiting(): void {
    const { buffer, typePoint, waiting: text } = this;
    if (text === '') return;
    this.waiting = '';
    const to = typePoint.position;
    const from = /^[^\n]*\r/.test(text) ? buffer.text.lineStartAt(to) : to;
    const kept = text.includes('\r')
      ? text
          .split('\n')
          .map((line) => line.slice(line.lastIndexOf('\r') + 1))
          .join('\n')
      : text;
    const wasAtEnd = buffer.point === to;
    this.change({ from, to, text: kept });
    typePoint.position = from + kept.length;
    if (wasAtEnd) buffer.point = typePoint.position;
    if (typePoint.position > this.mostKept) {
      const cut = typePoint.position - this.mostKept / 2;
      this.change({ from: 0, to: cut, text: '[Earlier output was dropped]\n' });
    }
    this.activity.emit();
  }

  /** Rests for longer than each redraw took, so that a flood of output leaves time for the keys. */
  private async redraw(): Promise<void> {
    this.isRedrawing = true;
    for (let drawn, restMs = quickestRedrawMs; ;) {
      await pause(restMs);
      const { reader } = this.editor;
      if (reader.atTopLevel && !reader.isIdle) await Promise.race([reader.idle.next(), pause(slowestRedrawMs)]);
      this.insertWaiting();
      if (drawn === this.buffer.version) break;
      drawn = this.buffer.version;
      const started = performance.now();
      await reader.settled();
      restMs = Math.min(quickestRedrawMs + 2 * (performance.now() - started), slowestRedrawMs);
    }
    this.isRedrawing = false;
  }

  private change(edit: Edit): void {
    const { buffer } = this;
    buffer.applyOutsideEdit(edit);
    // The recorded edits hold positions that output has now moved.
    if (buffer.history instanceof LocalHistory) buffer.history.clear();
    buffer.undoLog.clear();
  }
}

export class Processes {
  readonly byBuffer = new Map<TextBuffer, ProcessBuffer>();
  /** The one that was last given a command. */
  latest: ProcessBuffer | undefined;

  constructor(editor: Editor) {
    editor.buffers.removed.listen((buffer) => {
      const process = this.byBuffer.get(buffer);
      process?.program?.kill();
      process?.errorLines.clear();
      this.byBuffer.delete(buffer);
      if (this.latest === process) this.latest = undefined;
    });
  }

  live(): ProcessBuffer[] {
    return [...this.byBuffer.values()].filter(({ program }) => program);
  }
}

export function processIn(editor: Editor, buffer: TextBuffer): ProcessBuffer | undefined {
  return editor.state(Processes).byBuffer.get(buffer);
}

/** Gives a buffer the keys of process mode, and a type point at its end if it has none. */
export function enterProcessMode(editor: Editor, buffer: TextBuffer): ProcessBuffer {
  const { name, table, language } = processMode;
  Object.assign(buffer, { mode: name, language, modeKeys: editor.names.table(table) });
  const process = processIn(editor, buffer) ?? new ProcessBuffer(editor, buffer);
  editor.state(Processes).byBuffer.set(buffer, process);
  return process;
}

/** The first of the buffers process, process-2 and so on in which nothing is running. */
export function freeProcessBuffer(editor: Editor, name = 'process'): TextBuffer {
  for (let number = 1; ; number++) {
    const buffer = ownBuffer(editor, number === 1 ? name : `${name}-${number}`, processMode.name);
    if (processIn(editor, buffer)?.program) continue;
    // What the last program left must not land among the next one's output.
    processIn(editor, buffer)?.insertWaiting();
    if (editor.get(clearProcessBuffer)) buffer.reset('');
    return buffer;
  }
}

/** bash and dash say this when they start without a terminal. */
const noTerminal = /^.*(?:cannot set terminal process group|no job control in this shell|can't access tty).*\n/gm;

/** Starts a program whose output goes to the end of `buffer`, which must be one of our own. */
export async function startInBuffer(
  editor: Editor,
  buffer: TextBuffer,
  request: Pick<ProgramRequest, 'command' | 'directory' | 'keepEnvironment'>,
  { remarksOnEnd = true } = {},
): Promise<ProcessBuffer> {
  if (buffer.document) throw new CommandError(`A program cannot run in ${buffer.name}, which VS Code holds.`);
  if (processIn(editor, buffer)?.program) throw new CommandError(`A program is already running in ${buffer.name}.`);
  const process = enterProcessMode(editor, buffer);
  process.typePoint.position = buffer.point = buffer.size;
  process.beginCommand();
  process.mostKept = request.command === undefined ? mostKept.byShell : mostKept.byCommand;
  process.shell = new ShellDirectory(editor, buffer);
  buffer.directory = request.directory;
  const terminalText = new TerminalText();
  let isStartingShell = request.command === undefined;
  const program = await startProgram(editor, {
    ...request,
    onOutput(output) {
      const text = process.echo.take(terminalText.take(output));
      if (request.command === undefined) process.shell.noteOutput(text);
      const shown = isStartingShell ? text.replace(noTerminal, '') : text;
      isStartingShell &&= shown === '';
      if (shown !== '') process.append(shown);
    },
  });
  Object.assign(process, { program, exitCode: undefined });
  void program.exited.then((exitCode) => {
    Object.assign(process, { program: undefined, exitCode });
    process.insertWaiting();
    process.outputEnd.position = process.typePoint.position;
    if (remarksOnEnd) process.remark(`[Ended with exit code ${exitCode}]`);
    else process.activity.emit();
  });
  return process;
}
