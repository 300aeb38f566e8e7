// A program that stops at a fault leaves text and point as they were before it.
import { processIn } from '../../commands/programs/process-buffer';
import { isSystemBuffer } from '../../core/buffer-list';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { TextBuffer } from '../../core/text/buffer';
import { ChunkedText } from '../../core/text/chunked-text';
import type { Edit } from '../../core/text/edit';
import { Fault } from './fault';
import { noteProcessInput } from './process-input';

/** Past this many, one copy of the old text is cheaper than the edits. */
const mostEdits = 50_000;
const remark = ' Text and point are as they were.';

/** The one edit that turns `text` into `wanted`. */
function difference(text: string, wanted: string): Edit {
  const shorter = Math.min(text.length, wanted.length);
  let [start, end] = [0, 0];
  while (start < shorter && text[start] === wanted[start]) start++;
  while (start + end < shorter && text[text.length - 1 - end] === wanted[wanted.length - 1 - end]) end++;
  return { from: start, to: text.length - end, text: wanted.slice(start, wanted.length - end) };
}

/** One buffer as it was, and the way back there. */
class Earlier {
  private inverses: Edit[] = [];
  private text: ChunkedText | undefined;
  private readonly state;

  constructor(private readonly buffer: TextBuffer) {
    const { cursor, hiddenBefore, hiddenAfter, modified } = buffer;
    const { point, mark, hasMark, highlighted, regionType } = cursor;
    this.state = {
      point: point.position,
      mark: mark.position,
      region: { hasMark, highlighted, regionType },
      narrowing: { hiddenBefore, hiddenAfter },
      modified,
    };
  }

  /** Call before the edit is made. */
  note({ from, to, text }: Edit): void {
    if (this.text) return;
    if (this.inverses.length >= mostEdits) return this.keepWholeText();
    const last = this.inverses.at(-1);
    if (from === to && last?.to === from) last.to += text.length;
    else
      this.inverses.push({ from, to: from + text.length, text: from === to ? '' : this.buffer.text.slice(from, to) });
  }

  /** Returns whether anything differed. */
  restore(): boolean {
    const { buffer, state, text } = this;
    const { cursor } = buffer;
    const edits = text ? [difference(buffer.text.slice(), text.slice())] : this.inverses.toReversed();
    const hasMoved = buffer.point !== state.point;
    for (const edit of edits) buffer.applyUnchecked(edit);
    if (!buffer.document) buffer.modified = state.modified;
    Object.assign(buffer, state.narrowing);
    Object.assign(cursor, state.region);
    [cursor.point.position, cursor.mark.position] = [state.point, state.mark];
    return hasMoved || edits.length > 0;
  }

  private keepWholeText(): void {
    this.text = new ChunkedText(this.buffer.text);
    for (const { from, to, text } of this.inverses.toReversed()) this.text.replace(from, to, text);
    this.inverses = [];
  }
}

interface Attempt {
  /** Recursive edits in progress when it began. */
  depth: number;
  /** Undefined for a buffer that is left as it is. */
  buffers: Map<TextBuffer, Earlier | undefined>;
}

export class Rollback {
  private readonly attempts: Attempt[] = [];
  /** That of a command which is about to be repeated, until anything else changes text. */
  private paused: { attempt: Attempt; command: object; number: number; iter: number } | undefined;

  constructor(private readonly editor: Editor) {
    const watch = (buffer: TextBuffer) =>
      buffer.changing.listen((edit, byCommand) => {
        this.note(buffer, edit);
        if (byCommand && this.attempts.at(-1)?.depth === editor.loop.depth) noteProcessInput(editor, buffer, edit);
      });
    editor.buffers.all().forEach(watch);
    editor.buffers.added.listen(watch);
  }

  /** A program's own `error`, and the abort key, are no faults: what was done before them stays. */
  attempt<T>(work: () => T | Promise<T>, command?: object): T | Promise<T> {
    const { loop } = this.editor;
    const attempt = this.resumed(command) ?? this.begun();
    this.attempts.push(attempt);
    const end = () => void this.attempts.splice(this.attempts.lastIndexOf(attempt), 1);
    const fail = (error: unknown): never => {
      end();
      if (error instanceof Fault || !(error instanceof CommandError)) this.takeBack(attempt, error);
      throw error;
    };
    const succeed = (value: T) => {
      end();
      const repeats = command && loop.iter > 1;
      if (repeats) this.paused = { attempt, command, number: loop.commandNumber, iter: loop.iter - 1 };
      return value;
    };
    let result: T | Promise<T>;
    try {
      result = work();
    } catch (error) {
      return fail(error);
    }
    return result instanceof Promise ? result.then(succeed, fail) : succeed(result);
  }

  private begun(): Attempt {
    const { buffer, buffers, loop } = this.editor;
    return { depth: loop.depth, buffers: new Map(buffers.has(buffer) ? [[buffer, this.earlier(buffer)]] : []) };
  }

  /** A numeric argument makes one command of many runs. */
  private resumed(command: object | undefined): Attempt | undefined {
    const [{ paused }, { commandNumber, iter }] = [this, this.editor.loop];
    this.paused = undefined;
    const isNextRun = paused && paused.command === command && paused.number === commandNumber && paused.iter === iter;
    return isNextRun ? paused.attempt : undefined;
  }

  private earlier(buffer: TextBuffer): Earlier | undefined {
    return isSystemBuffer(buffer) || processIn(this.editor, buffer) ? undefined : new Earlier(buffer);
  }

  private note(buffer: TextBuffer, edit: Edit): void {
    const { reader, loop } = this.editor;
    this.paused = undefined;
    for (const { depth, buffers } of this.attempts) {
      // The user made this change, so taking the program's back could spoil it.
      if (reader.isIdle || loop.depth > depth) buffers.set(buffer, undefined);
      else if (!buffers.has(buffer)) buffers.set(buffer, this.earlier(buffer));
      buffers.get(buffer)?.note(edit);
    }
  }

  private takeBack({ buffers }: Attempt, error: unknown): void {
    const live = [...buffers].filter(([buffer]) => this.editor.buffers.has(buffer));
    const hasChanged = live.filter(([, earlier]) => earlier?.restore()).length > 0;
    const isWhole = live.every(([buffer, earlier]) => earlier || !buffer.document);
    if (hasChanged && isWhole && error instanceof Fault && !error.message.endsWith(remark)) error.message += remark;
  }
}
