// VS Code closes brackets, quotes, comments and tags as they are opened, but an Epsilon user types every closer.
// VS Code types over its own only until point leaves the line, so we keep track of them too.
import type { Editor } from '../../core/editor';
import { pause } from '../../core/progress';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit, Range } from '../../core/text/edit';

/** A closer that the user did not type. */
interface AddedCloser extends Range {
  /** Where the text that it encloses starts. */
  opened: number;
  /** How many brackets of its kind the user has opened inside it, in front of old text, and not yet closed. */
  owed: number;
}

const closerShape = /^(\s*)(<\/[^\s<>]*>|[^\w\s]{1,4})$/;
const quote = /^["'`]/;
const closerOf: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
export const closingBrackets = ')]}';
/** Long enough for VS Code to draw a frame. */
const frameMs = 50;
const longestAddition = 200;
/** Each closer adds a little to the cost of every edit. */
const mostCursors = 100;
const mostClosers = 500;

/** Whether a character may open or close something. Keys that are typed together must end at such a one. */
export function mayOpenOrClose(character: string): boolean {
  return /[()[\]{}<>"'`*/]/.test(character);
}

/** Where a position is after an edit that does not cover it. */
function shifted(position: number, { from, to, text }: Edit): number {
  return position >= to ? position + text.length - (to - from) : Math.min(position, from);
}

class AddedClosers {
  private closers: AddedCloser[] = [];
  /** While a key is typed: where the old text after each cursor now starts. */
  private typing: number[] | undefined;
  /** Where the latest key left point, until the text changes again. */
  private typedUpTo: number | undefined;
  /** What came in there afterwards. A language server takes a moment to close a tag. */
  private lateAddition: Range | undefined;

  constructor(private readonly buffer: TextBuffer) {
    buffer.changing.listen((edit, byCommand) => this.follow(edit, byCommand));
  }

  get isIdle(): boolean {
    return this.closers.length === 0 && !this.lateAddition;
  }

  /**
   * Types a bracket by removing the blanks up to its twin on a later line, and returns whether there was one.
   * To type it and then join the lines within one frame can send VS Code's parser of brackets into an endless loop.
   */
  stepOver(text: string): boolean {
    const { buffer } = this;
    const { point } = buffer;
    const closer = this.around(point).at(0);
    if (!closer || closer.owed > 0 || buffer.cursors.length > 1 || buffer.cursor.highlighted) return false;
    if (!closingBrackets.includes(text) || this.textOf(closer) !== text) return false;
    if (closer.from <= buffer.lineEnd() || !this.isBlank(point, closer.from)) return false;
    if (this.isBlank(buffer.lineStart(), point)) buffer.delete(buffer.lineStart(), buffer.lineStart(closer.from));
    else buffer.delete(point, closer.from);
    buffer.point = closer.to;
    this.closers = this.closers.filter(({ from }) => from >= closer.to);
    return true;
  }

  beforeTyping(text: string): void {
    const { cursors } = this.buffer;
    if (this.lateAddition) this.takeInLateAddition(this.lateAddition, text);
    const isFollowed = cursors.length <= mostCursors && !cursors.some((cursor) => cursor.highlighted);
    this.typing = isFollowed ? cursors.map(({ point }) => point.position) : undefined;
  }

  afterTyping(text: string): void {
    const { buffer, typing } = this;
    this.typing = undefined;
    if (typing?.length !== buffer.cursors.length) return;
    const last = text.slice(-1);
    // From the end, so that a deletion does not displace the cursors still to come.
    const typed = typing.map((to, index) => ({ from: buffer.cursors[index].point.position, to }));
    for (const added of typed.sort((one, other) => other.from - one.from)) {
      if (added.from > added.to) this.noteTypedOver(added.from);
      else if (!(mayOpenOrClose(last) && this.giveWay(added)) && !this.add(added)) this.noteOpener(last, added.from);
    }
    // To type on beyond a closer is to accept it.
    const first = typed[typed.length - 1].from;
    this.closers = this.closers.filter(({ from, to }) => from >= first && from < to);
    this.typedUpTo = buffer.cursors.length === 1 ? buffer.point : undefined;
  }

  /** For a line break that is a plain edit: it would take the closer along, and be indented as the closer's line. */
  removeAtPoint(): void {
    const closer = this.closers.find(({ from }) => from === this.buffer.point);
    if (closer) this.buffer.delete(closer.from, closer.to);
  }

  private follow(edit: Edit, byCommand: boolean): void {
    const { from, to, text } = edit;
    const isLate = !byCommand && !this.typing && from === this.typedUpTo && to === from;
    this.lateAddition = isLate && text.length <= longestAddition ? { from, to: from + text.length } : undefined;
    this.typedUpTo = undefined;
    this.typing &&= this.typing.map((position) => shifted(position, edit));
    if (this.closers.length === 0) return;
    this.closers = this.closers.filter((closer) => to <= closer.from || from >= closer.to);
    for (const closer of this.closers) {
      if (from < closer.opened) closer.opened = shifted(closer.opened, edit);
      if (to > closer.from) continue;
      closer.from += text.length - (to - from);
      closer.to += text.length - (to - from);
    }
  }

  /** After `</` the server writes the tag's name, and after `=` both quotes. These go if the user types them too. */
  private takeInLateAddition({ from, to }: Range, text: string): void {
    const { buffer } = this;
    const { point } = buffer;
    this.lateAddition = undefined;
    if (point < from || point > to) return;
    const written = buffer.slice(from, point);
    const isServers =
      (point === from + 1 && /^(""|'')$/.test(buffer.slice(from, to))) ||
      (buffer.slice(from - 2, from) === '</' && /^[^\s<>]+>$/.test(written));
    if (isServers && written[0] === text[0]) buffer.delete(from, to);
    else if (!isServers || !this.giveWay({ from: point, to })) this.add({ from: point, to });
  }

  /** Returns whether the text is a closer. */
  private add({ from, to }: Range): boolean {
    const shape = from < to && to - from <= longestAddition ? closerShape.exec(this.buffer.slice(from, to)) : null;
    if (!shape) return false;
    this.closers.push({ opened: from, from: from + shape[1].length, to, owed: 0 });
    if (this.closers.length > mostClosers) this.closers.shift();
    return true;
  }

  private noteTypedOver(point: number): void {
    for (const closer of this.closers)
      if (point > closer.from && point <= closer.to) closer.opened = closer.from = point;
  }

  /** VS Code does not close a bracket in front of a word, so the next such closer is that bracket's. */
  private noteOpener(character: string, point: number): void {
    const closer = closerOf[character];
    if (!closer || !/\w/.test(this.buffer.characterAfter(point))) return;
    const enclosing = this.around(point).find((one) => this.textOf(one) === closer);
    if (enclosing) enclosing.owed++;
  }

  /**
   * Deletes the closer that was just typed anew, with what lies between the two, and returns whether there was one.
   * Only blanks may lie between, and closers whose openers were never meant as such, as in `"{"`.
   * @param added From point to the end of what VS Code added to this very key.
   */
  private giveWay(added: Range): boolean {
    const { buffer } = this;
    const point = added.from;
    let reached = added.to;
    for (const closer of this.around(point)) {
      const text = this.textOf(closer);
      const start = point - text.length;
      const isTyped = start >= closer.opened && buffer.slice(start, point) === text && !this.isEscaped(start, text);
      if (isTyped && closer.owed > 0) {
        closer.owed--;
        return false;
      }
      if (!this.isBlank(reached, closer.from)) reached = -1;
      if (isTyped && reached !== -1) buffer.delete(point, closer.to);
      // A bracket inside a string closes nothing outside it.
      if (isTyped || quote.test(text)) return isTyped && reached !== -1;
      if (reached !== -1) reached = closer.to;
    }
    return false;
  }

  /** The innermost comes first. */
  private around(point: number): AddedCloser[] {
    const enclosing = this.closers.filter(({ opened, from, to }) => opened <= point && point <= from && from < to);
    return enclosing.sort((one, other) => one.from - other.from);
  }

  private textOf({ from, to }: Range): string {
    return this.buffer.slice(from, to);
  }

  private isBlank(from: number, to: number): boolean {
    return from !== -1 && to - from <= longestAddition && !/\S/.test(this.buffer.slice(from, to));
  }

  private isEscaped(position: number, closer: string): boolean {
    let start = position;
    while (this.buffer.characterBefore(start) === '\\') start--;
    return quote.test(closer) && (position - start) % 2 === 1;
  }
}

class ClosersByBuffer {
  readonly all = new WeakMap<TextBuffer, AddedClosers>();
}

/** Runs `type`, which types `text` at each cursor. If that ends in a closer, it replaces the one that VS Code added. */
export async function replacingAddedCloser(editor: Editor, text: string, type: () => unknown): Promise<void> {
  const { buffer } = editor;
  const { all } = editor.state(ClosersByBuffer);
  const closers = all.get(buffer) ?? new AddedClosers(buffer);
  all.set(buffer, closers);
  if (closers.stepOver(text)) return;
  closers.beforeTyping(text);
  await type();
  const { lineCount } = buffer.text;
  closers.afterTyping(text);
  // See `stepOver`.
  if (buffer.text.lineCount < lineCount) await pause(frameMs);
}

export function hasAddedClosers(editor: Editor): boolean {
  return editor.state(ClosersByBuffer).all.get(editor.buffer)?.isIdle === false;
}

export function removeAddedCloserAtPoint(editor: Editor): void {
  editor.state(ClosersByBuffer).all.get(editor.buffer)?.removeAtPoint();
}
