// Walks through the messages in a process buffer.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { absoluteName } from '../../core/file-names';
import { matchedAt, patternIn, patternVariable } from '../../core/find';
import { resolvePath } from '../../core/paths';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { type CompilerMessage, compilerMessages } from './compiler-messages';
import { unlessFileError } from '../file-patterns/file-patterns';
import { goTo, LastRun, showSource } from '../files/places';
import { type ProcessBuffer, Processes, processIn } from './process-buffer';
import { Progress } from '../../core/progress';

export const ignoreError = patternVariable({
  name: 'ignore-error',
  help: 'A regular expression. `next-error` passes over a message whose line starts with a match, such as of .*warning.',
});

/** The messages from `from` on, and the files that they name. */
export class ErrorList {
  readonly messages: CompilerMessage[];
  private readonly exists = new Map<string, boolean>();

  constructor(
    private readonly editor: Editor,
    private readonly process: ProcessBuffer,
    from = Math.min(process.commandStart.position, process.currentError?.position ?? Infinity),
  ) {
    const { text } = process.buffer;
    // A line that is still being written may have only half of its number.
    const messages = compilerMessages(
      text.slice(from, process.program ? Math.max(from, text.lineStartAt(text.length)) : text.length),
    );
    const ignored = patternIn(editor, ignoreError, true);
    this.messages = messages
      .map((message) => ({ ...message, offset: message.offset + from }))
      .filter(({ offset }) => matchedAt(ignored, text.slice(offset, text.lineEndAt(offset))) === 0);
  }

  /** Undefined if there is no such file: then the line only looked like a message, as a time of day does. */
  async fileOf({ name, directory = '.' }: CompilerMessage): Promise<string | undefined> {
    const { editor, exists } = this;
    const within = (base: string, given: string) =>
      editor.host.environment.platform === 'windows' ? absoluteName(editor, given, base) : resolvePath(base, given);
    const start = bufferDirectory(editor, this.process.buffer);
    for (const base of [within(start, directory), start, editor.directory]) {
      const file = within(base, name);
      if (!exists.has(file))
        exists.set(file, (await unlessFileError(editor.host.files.stat(file)))?.isDirectory === false);
      if (exists.get(file)) return file;
    }
    return undefined;
  }

  /** The first message that names a file. It leaves the abort key alone, and so may be asked between commands. */
  async first(): Promise<CompilerMessage | undefined> {
    for (const message of this.messages) if (await this.fileOf(message)) return message;
    return undefined;
  }

  /** The message `count` after the current one, or before it if `count` is negative. */
  async step(count: number): Promise<CompilerMessage | undefined> {
    const { buffer, currentError } = this.process;
    const current = currentError ? buffer.text.lineStartAt(currentError.position) : -1;
    const ahead =
      count < 0
        ? this.messages.filter(({ offset }) => offset < current).reverse()
        : this.messages.filter(({ offset }) => (count === 0 ? offset >= current : offset > current));
    const progress = new Progress(this.editor);
    let left = Math.abs(count);
    for (const message of ahead) {
      await progress.report(() => 'Looking for errors');
      if ((await this.fileOf(message)) && --left <= 0) return message;
    }
    return undefined;
  }

  /** Makes it the current message, and shows its place. Returns false if it names no file. */
  async visit(message: CompilerMessage): Promise<boolean> {
    const { editor, process } = this;
    const file = await this.fileOf(message);
    if (!file) return false;
    process.setCurrentError(message.offset);
    editor.state(Processes).latest = process;
    editor.state(LastRun).kind = 'error';
    const buffer = await showSource(editor, file, true);
    const inSameFile = () => this.messages.filter(({ name }) => name === message.name).map(({ line }) => line);
    const start = process.errorLines.startOf(buffer, message.line, inSameFile);
    goTo(buffer, Math.min(start + (message.column ?? 1) - 1, buffer.text.lineEndAt(start)));
    editor.echo.say(message.text);
    return true;
  }
}

/** The process buffer that errors are read from. */
export function errorSource(editor: Editor): ProcessBuffer {
  const process = processIn(editor, editor.buffer) ?? editor.state(Processes).latest;
  if (!process) throw new CommandError('No program has run yet. See make and start-process.');
  process.insertWaiting();
  return process;
}

export async function visitError(editor: Editor, count: number, moreMayCome: boolean): Promise<void> {
  const errors = new ErrorList(editor, errorSource(editor));
  editor.state(LastRun).kind = 'error';
  const message = await errors.step(count);
  if (!message && moreMayCome && count >= 0)
    throw new CommandError('No more errors so far. The build is still running.');
  if (!message) throw new CommandError(count < 0 ? 'No earlier errors.' : 'No more errors.');
  await errors.visit(message);
}

/** Visits the message on the current line of a process buffer. Returns whether there is one. */
export async function visitErrorOnLine(editor: Editor): Promise<boolean> {
  const process = processIn(editor, editor.buffer);
  if (!process) return false;
  const start = editor.buffer.lineStart();
  const errors = new ErrorList(editor, process, start < process.commandStart.position ? 0 : undefined);
  const message = errors.messages.find(({ offset }) => offset === start);
  return message !== undefined && errors.visit(message);
}
