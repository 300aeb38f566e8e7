import type { TextHistory } from './local-history';
import { UndoFlags } from './undo-flags';

export interface UndoStep {
  kind: 'move' | 'edit';
  /** Steps of one command have the same number. */
  command: number;
  pointBefore: number;
  pointAfter: number;
  sizeBefore: number;
  /** How many steps of the text's history it spans. */
  span: number;
  /** The host made these changes and may have grouped them, so `span` is only a bound. */
  byHost: boolean;
  /** How many of them are our own edits, which the host never groups. */
  ownSpan: number;
  typing: boolean;
}

interface Undoable {
  point: number;
  readonly size: number;
  readonly version: number;
  readonly history: TextHistory;
  readonly modified: boolean;
}

const mostSteps = 10_000;

/**
 * Epsilon's undo, which also retraces movement and takes typing back by words.
 * It holds no text: it only knows how far to wind the text's own history.
 */
export class UndoLog {
  /** Commands have changed the text since the last checkpoint. */
  hasUnsentEdits = false;
  private readonly flags = new UndoFlags();
  private done: UndoStep[] = [];
  private undone: UndoStep[] = [];
  private open: Pick<UndoStep, 'sizeBefore' | 'span' | 'ownSpan' | 'byHost'> | undefined;
  private typing: 'starts' | 'continues' | undefined;
  private isSavedSinceTyping = false;
  private restingPoint = 0;
  private winding = false;
  /** The text's size after each step of its history that was wound ahead of ours, and after the latest that we took. */
  private ahead: { sizes: number[]; size: number } | undefined;

  constructor(private readonly buffer: Undoable) {}

  get nextUndo(): UndoStep | undefined {
    return this.done.at(-1);
  }

  get nextRedo(): UndoStep | undefined {
    return this.undone.at(-1);
  }

  /** Whether a character typed now would follow straight on from earlier typing. */
  get isAfterTyping(): boolean {
    const last = this.nextUndo;
    if (this.isSavedSinceTyping) return false;
    return last?.typing === true && last.pointAfter === this.buffer.point && this.undone.length === 0;
  }

  /** Whether the step being made is one of typing. */
  get isTyping(): boolean {
    return this.typing !== undefined;
  }

  /** Call before a command edits. */
  noteEdit(): void {
    if (this.hasUnsentEdits) return;
    this.hasUnsentEdits = true;
    this.extend(false);
  }

  /** Call before taking in a change that the host made. */
  noteHostChange(): void {
    if (!this.winding) this.extend(true);
  }

  /** The host's own Undo or Redo ran, so our steps no longer match its stack. */
  noteHostUndo(): void {
    if (!this.winding) this.clear();
    else this.ahead?.sizes.push(this.buffer.size);
  }

  /** The latest edits left the text as it was, so its history has no step for them. */
  noteNothingChanged(): void {
    const last = this.nextUndo;
    if (last && last.span > 0) last.span--;
    if (last && last.ownSpan > 0) last.ownSpan--;
  }

  /** Marks the coming step as typing, which joins the typing before it if it `continues` a word. */
  noteTyping(continues: boolean): void {
    this.typing = continues ? 'continues' : 'starts';
    if (!continues) this.isSavedSinceTyping = false;
  }

  /** Further typing starts a new step, so that undo can come back to the saved text. */
  noteSaved(): void {
    this.isSavedSinceTyping = true;
  }

  addFlag(value: number): void {
    this.flags.add(value, this.buffer.version);
  }

  /** The value of the flag that comes before the next step in that direction, if any. It is then behind. */
  passFlag(direction: 'undo' | 'redo'): number | undefined {
    return this.flags.pass(direction, this.done.length);
  }

  /** Makes a step of whatever has happened since the last one. */
  checkpoint(command: number): void {
    const { open, typing, restingPoint: pointBefore, nextUndo: last } = this;
    const pointAfter = (this.restingPoint = this.buffer.point);
    this.open = this.typing = undefined;
    this.hasUnsentEdits = false;
    const depthBefore = this.done.length;
    const common = { command, pointBefore, pointAfter };
    if (open) {
      this.buffer.history.seal();
      this.undone = [];
      if (typing === 'continues' && last?.typing && last.byHost === open.byHost) {
        last.span += open.span;
        last.ownSpan += open.ownSpan;
        last.pointAfter = pointAfter;
      } else this.done.push({ kind: 'edit', ...common, ...open, typing: typing !== undefined });
    } else if (pointAfter !== pointBefore) {
      // Looking around between undo and redo must not cost the redo.
      this.undone = this.undone.filter((step) => step.kind === 'edit');
      this.done.push({ kind: 'move', ...common, sizeBefore: 0, span: 0, ownSpan: 0, byHost: false, typing: false });
    }
    this.flags.place(depthBefore, this.done.length, this.buffer.version);
    if (this.done.length > 2 * mostSteps) {
      this.done = this.done.slice(-mostSteps);
      this.flags.clear();
    }
  }

  /** Returns whether there was anything to undo. */
  async undo(): Promise<boolean> {
    const step = this.done.pop();
    if (!step) return this.windBeyondSteps('undo');
    let span = 0;
    while (span < step.span && (await this.wind('undo'))) {
      span++;
      if (step.byHost && span > step.ownSpan && this.size === step.sizeBefore) break;
      // The host saved in the middle of this step, before we heard of it.
      const isAtSave = !this.ahead?.sizes.length && !this.buffer.modified;
      if (step.byHost && step.typing && span < step.span && isAtSave) return this.divide(step, span);
    }
    if (step.kind === 'edit' && this.size !== step.sizeBefore) {
      // The host grouped the changes in another way. Its stack is the truth, so fall back on that alone.
      this.clear();
      return span > 0;
    }
    this.undone.push({ ...step, span });
    this.restAt(step.pointBefore);
    return true;
  }

  /** Returns whether there was anything to redo. */
  async redo(): Promise<boolean> {
    const step = this.undone.pop();
    if (!step) return this.windBeyondSteps('redo');
    for (let left = step.span; left > 0; left--) await this.wind('redo');
    this.done.push({ ...step, typing: false });
    this.restAt(step.pointAfter);
    return true;
  }

  /** Takes that many steps with few waits for the history. Returns how many there were to take. */
  async retraceMany(direction: 'undo' | 'redo', count: number): Promise<number> {
    try {
      for (let taken = 0; taken < count; taken++) {
        if (!this.ahead?.sizes.length) await this.windAhead(direction, count - taken);
        if (!(await this[direction]())) return taken;
      }
      return count;
    } finally {
      this.ahead = undefined;
    }
  }

  /** Sets point without making a step of the move. */
  restAt(position: number): void {
    this.buffer.point = position;
    this.restingPoint = this.buffer.point;
  }

  clear(): void {
    [this.done, this.undone, this.open] = [[], [], undefined];
    this.flags.clear();
    this.hasUnsentEdits = false;
    this.restingPoint = this.buffer.point;
  }

  private get size(): number {
    return this.ahead?.size ?? this.buffer.size;
  }

  /** Winds the history as far as the next `count` steps are sure to. */
  private async windAhead(direction: 'undo' | 'redo', count: number): Promise<void> {
    const { history, size } = this.buffer;
    const steps = (direction === 'undo' ? this.done : this.undone).slice(-count);
    const least = steps.reduce(
      (sum, { span, byHost }) => sum + (byHost && direction === 'undo' ? Math.min(span, 1) : span),
      0,
    );
    this.ahead = undefined;
    if (!history.windMany || least < 2) return;
    this.ahead = { sizes: [], size };
    this.winding = true;
    try {
      await history.windMany(direction, least);
    } finally {
      this.winding = false;
    }
  }

  /** Makes two steps of one, of which the last `span` has just been undone. */
  private divide(step: UndoStep, span: number): true {
    const { point, size } = this.buffer;
    this.done.push({ ...step, span: step.span - span, ownSpan: 0, pointAfter: point });
    this.undone.push({ ...step, span, ownSpan: 0, pointBefore: point, sizeBefore: size });
    this.restAt(point);
    return true;
  }

  private extend(byHost: boolean): void {
    this.open ??= { sizeBefore: this.buffer.size, span: 0, ownSpan: 0, byHost };
    this.open.span++;
    if (!byHost) this.open.ownSpan++;
    this.open.byHost ||= byHost;
  }

  /** The text's history can reach further than our steps: to before the buffer was first used. */
  private async windBeyondSteps(direction: 'undo' | 'redo'): Promise<boolean> {
    const [sizeBefore, pointBefore] = [this.size, this.buffer.point];
    if (!(await this.wind(direction))) return false;
    const point = (this.restingPoint = this.buffer.point);
    const step = { kind: 'edit', command: NaN, span: 1, ownSpan: 1, byHost: false, typing: false } as const;
    if (direction === 'redo') this.done.push({ ...step, sizeBefore, pointBefore, pointAfter: point });
    else this.undone.push({ ...step, sizeBefore: this.size, pointBefore: point, pointAfter: pointBefore });
    return true;
  }

  private async wind(direction: 'undo' | 'redo'): Promise<boolean> {
    if (this.ahead?.sizes.length) {
      [this.ahead.size] = this.ahead.sizes.splice(0, 1);
      return true;
    }
    this.ahead = undefined;
    const { version } = this.buffer;
    this.winding = true;
    try {
      await this.buffer.history[direction]();
    } finally {
      this.winding = false;
    }
    return this.buffer.version !== version;
  }
}
