import { CommandError } from '../errors';
import type { KeyTable } from '../keys/key-table';
import { Signal } from '../signal';
import { characterEnd, characterStart } from './characters';
import { ChunkedText } from './chunked-text';
import { Cursor } from './cursor';
import type { Edit, Range } from './edit';
import { LocalHistory, type TextHistory } from './local-history';
import { Spot } from './spot';
import { SpotOrder } from './spot-order';
import { UndoLog } from './undo-log';

export interface Indentation {
  tabSize: number;
  useTabs: boolean;
}

/** The host's document behind a buffer. It owns the saved state and the history of the text. */
export interface BufferDocument {
  /** The host's name for the language, such as `c` or `plaintext`. */
  readonly language: string;
  readonly modified: boolean;
  readonly history: TextHistory;
  /** Known only while a window shows the document. */
  indentation: Indentation | undefined;
  /** It was opened for a file that did not exist, and has not been saved. */
  readonly isNew: boolean;
  /** Saves what it is a part of, such as a cell's notebook. Returns false if it stands alone. */
  saveContainer(): Promise<boolean>;
  /** A restored tab has no text until it is loaded. */
  load(): Promise<void>;
  text(): string;
}

export type HighlightStyle = 'match' | 'currentMatch' | 'flash';

/** Text with point, mark and spots. Positions are UTF-16 offsets, and a line end is one character. */
export class TextBuffer {
  /** The directory of a buffer that has no file, such as a listing. */
  directory: string | undefined;
  document: BufferDocument | undefined;
  readOnly = false;
  /** Its file was read-only when last looked at. */
  hasReadOnlyFile = false;
  /** Asked before a read-only buffer refuses a change. It may allow the change, or throw. */
  mayOverrideReadOnly: (() => boolean) | undefined;
  /** The name of the mode, where it is not the document's language. */
  mode: string | undefined;
  modeKeys: KeyTable | undefined;
  /** The VS Code language that colours a buffer of our own. */
  language: string | undefined;
  /** How many characters narrowing hides at the start and at the end. */
  hiddenBefore = 0;
  hiddenAfter = 0;
  /** The first is VS Code's primary cursor. */
  cursors: readonly Cursor[] = [new Cursor(0)];
  /** The cursor that commands act on, and its place in `cursors`. */
  cursor = this.cursors[0];
  cursorIndex = 0;
  /** Counts changes of the text. */
  version = 0;
  /** Values of per-buffer variables, by name table index. */
  readonly variables = new Map<number, number | string>();
  readonly highlights = new Map<HighlightStyle, Range[]>();
  readonly undoLog = new UndoLog(this);
  /** Before a command changes the text. A listener may throw to forbid it. */
  readonly willEdit = new Signal<[Edit]>();
  /** Before any change is made, from a command or from outside. */
  readonly changing = new Signal<[edit: Edit, byCommand: boolean]>();

  readonly fileChanged = new Signal();

  private ownFile: string | undefined;
  private readonly localHistory = new LocalHistory(this);
  private readonly spots = new Set<Spot>();
  /** The points and marks of several cursors, once an edit has had to move them. */
  private cursorSpots: SpotOrder | undefined;
  private copy: ChunkedText | undefined;
  private modifiedFlag: boolean | undefined;

  constructor(
    public name: string,
    readonly number = 0,
  ) {}

  get file(): string | undefined {
    return this.ownFile;
  }

  set file(file: string | undefined) {
    this.ownFile = file;
    this.fileChanged.emit();
  }

  /** The whole text, narrowing aside. A document is copied when it is first needed. Change it only by `replace`. */
  get text(): ChunkedText {
    return (this.copy ??= new ChunkedText(this.document?.text() ?? ''));
  }

  get hasCopy(): boolean {
    return this.copy !== undefined;
  }

  get history(): TextHistory {
    return this.document?.history ?? this.localHistory;
  }

  /** Assigning overrides the document's flag until the next change. */
  get modified(): boolean {
    return this.modifiedFlag ?? (this.undoLog.hasUnsentEdits || (this.document?.modified ?? false));
  }

  set modified(value: boolean | undefined) {
    this.modifiedFlag = value;
  }

  get size(): number {
    return this.text.length;
  }

  /** The first position that narrowing leaves accessible. */
  get start(): number {
    return this.hiddenBefore;
  }

  /** The last position that narrowing leaves accessible. */
  get end(): number {
    return this.text.length - this.hiddenAfter;
  }

  get point(): number {
    return this.cursor.point.position;
  }

  set point(position: number) {
    this.cursor.point.position = this.clamp(position);
  }

  get mark(): number {
    return this.clamp(this.cursor.mark.position);
  }

  set mark(position: number) {
    this.cursor.setMark(this.clamp(position));
  }

  clamp(position: number): number {
    return Math.max(this.start, Math.min(position, this.end));
  }

  /** The code unit after `position`; -1 outside the accessible text. */
  codeAt(position: number): number {
    return position < this.start || position >= this.end ? -1 : this.text.codeAt(position);
  }

  /** The whole character after `position`; empty at the end. */
  characterAfter(position: number): string {
    return this.slice(position, this.step(position, 1));
  }

  characterBefore(position: number): string {
    return this.slice(this.step(position, -1), position);
  }

  /** The position `count` characters away. A character is all that is seen as one. */
  step(position: number, count: number): number {
    const limit = count > 0 ? this.end : this.start;
    for (let left = Math.abs(count); left > 0 && position !== limit; left--)
      position = count > 0 ? characterEnd(this, position) : characterStart(this, position - 1);
    return position;
  }

  /** `position`, or if that is inside a character, the end of it that lies in `direction`. */
  outsideCharacter(position: number, direction: 1 | -1): number {
    const start = characterStart(this, position);
    return start === position || direction < 0 ? start : characterEnd(this, start);
  }

  slice(from = this.start, to = this.end): string {
    return this.text.slice(this.clamp(from), this.clamp(to));
  }

  lineStart(position = this.point): number {
    return this.clamp(this.text.lineStartAt(position));
  }

  lineEnd(position = this.point): number {
    return this.clamp(this.text.lineEndAt(position));
  }

  /** Lines count from 0. */
  lineAt(position = this.point): number {
    return this.text.lineAt(position);
  }

  startOfLine(line: number): number {
    return this.clamp(this.text.startOfLine(line));
  }

  insert(text: string): void {
    this.replace(this.point, this.point, text);
  }

  insertAfterPoint(text: string): void {
    const { point } = this;
    this.insert(text);
    this.point = point;
  }

  /** The ends may come in either order. */
  delete(one: number, other: number): void {
    this.replace(Math.min(one, other), Math.max(one, other), '');
  }

  /** The one way in which commands change text. It ends the highlight. */
  replace(from: number, to: number, text: string): void {
    const edit = { from: this.clamp(from), to: this.clamp(to), text };
    if (!Number.isInteger(edit.from) || !Number.isInteger(edit.to) || edit.from > edit.to) {
      throw new RangeError(`No text lies from ${from} to ${to}`);
    }
    if (edit.from === edit.to && text === '') return;
    this.checkWritable();
    this.willEdit.emit(edit);
    this.applyUnchecked(edit);
  }

  /** A command's edit that nothing may forbid, such as one that takes back another. */
  applyUnchecked(edit: Edit): void {
    this.undoLog.noteEdit();
    if (!this.document) this.localHistory.record(edit);
    this.apply(edit, true);
    this.cursor.highlighted = false;
  }

  checkWritable(): void {
    if (!this.readOnly || this.mayOverrideReadOnly?.()) return;
    throw new CommandError(this.number < 0 ? 'No text file is open here.' : `${this.name} is read-only.`);
  }

  /** Takes in a change that no command made: the host's own, or one from undoing. */
  applyOutsideEdit(edit: Edit): void {
    const growth = edit.text.length - (edit.to - edit.from);
    const { start, end } = this;
    if (edit.from < start) this.hiddenBefore = edit.to <= start ? start + growth : edit.from;
    if (edit.to > end) this.hiddenAfter = edit.from >= end ? this.hiddenAfter + growth : this.size - edit.to;
    this.apply(edit, false);
  }

  /** Fills a buffer that has no document, read-only or not, and forgets its history. */
  reset(text: string): void {
    if (this.document) throw new CommandError(`${this.name} is one of your documents, so it is not overwritten.`);
    this.hiddenBefore = this.hiddenAfter = 0;
    this.apply({ from: 0, to: this.size, text }, false);
    this.setCursors([new Cursor(0)]);
    this.localHistory.clear();
    this.undoLog.clear();
  }

  /** Release it with `freeSpot`: each spot adds a little to the cost of every edit. */
  createSpot(position = this.point, advances = false): Spot {
    const spot = new Spot(position, advances);
    this.spots.add(spot);
    return spot;
  }

  freeSpot(spot: Spot): void {
    this.spots.delete(spot);
  }

  setCursors(cursors: readonly Cursor[]): void {
    this.cursors = cursors;
    this.cursorSpots = undefined;
    this.useCursor(0);
  }

  useCursor(index: number): void {
    this.cursor = this.cursors[index];
    this.cursorIndex = index;
  }

  private apply(edit: Edit, byCommand: boolean): void {
    const { from, to, text, advances } = edit;
    this.changing.emit(edit, byCommand);
    this.text.replace(from, to, text);
    this.version++;
    this.modifiedFlag = this.document || !byCommand ? undefined : true;
    if (this.cursors.length > 1) {
      this.cursorSpots ??= new SpotOrder(this.cursors.flatMap(({ point, mark }) => [point, mark]));
      this.cursorSpots.follow(from, to, text.length, advances);
    } else {
      this.cursor.point.follow(from, to, text.length, advances);
      this.cursor.mark.follow(from, to, text.length, advances);
    }
    for (const spot of this.spots) spot.follow(from, to, text.length, advances);
  }
}
