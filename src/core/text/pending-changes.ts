import { ChangeSet } from '@codemirror/state';
import { ChunkedText } from './chunked-text';
import type { Edit } from './edit';

function changeSetOf(edits: Edit[], length: number): ChangeSet {
  return ChangeSet.of(
    edits.map(({ from, to, text }) => ({ from, to, insert: text })),
    length,
    '\n',
  );
}

/** In ascending order, each against the text before all of them. */
function editsOf(changes: ChangeSet): Edit[] {
  const edits: Edit[] = [];
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => edits.push({ from, to, text: inserted.toString() }));
  return edits;
}

/** The edits made to a copy that its document has not had yet. */
export class PendingChanges {
  /** The document's text. */
  readonly base: ChunkedText;
  /** Composed like a binary counter, so that n edits take n log n rather than n squared. */
  private runs: { changes: ChangeSet; count: number }[] = [];
  /** The latest edits, while each lies after the one before, as most of a bulk command's do. These need no composing. */
  private sweep: Edit[] = [];
  private sweepGrowth = 0;
  /** The text's length before the sweep. */
  private length: number;

  constructor(text: ChunkedText) {
    this.base = new ChunkedText(text);
    this.length = text.length;
  }

  add({ from, to, text }: Edit): void {
    if (from - this.sweepGrowth <= (this.sweep.at(-1)?.to ?? -1)) this.endSweep();
    this.sweep.push({ from: from - this.sweepGrowth, to: to - this.sweepGrowth, text });
    this.sweepGrowth += text.length - (to - from);
  }

  /** Takes on edits that were made to the copy after these. */
  append(later: PendingChanges): void {
    this.collapseTo(this.composed().compose(later.composed()));
  }

  /** What turns `base` into the copy: ascending, disjoint, and all in terms of `base`. */
  edits(): Edit[] {
    return this.runs.length === 0 ? this.sweep.slice() : editsOf(this.composed());
  }

  /** Where a place in `base` is in the copy. What was inserted there comes before it. */
  inCopy(offset: number): number {
    return this.composed().mapPos(Math.min(offset, this.base.length), 1);
  }

  /** Takes in a change to the document. Returns it as edits to the copy, to be applied in the order given. */
  rebase(edit: Edit): Edit[] {
    const ours = this.composed();
    const theirs = changeSetOf([edit], this.base.length);
    this.base.replace(edit.from, edit.to, edit.text);
    this.collapseTo(ours.map(theirs));
    return editsOf(theirs.map(ours, true)).reverse();
  }

  private endSweep(): void {
    if (this.sweep.length === 0) return;
    let run = { changes: changeSetOf(this.sweep, this.length), count: this.sweep.length };
    [this.length, this.sweep, this.sweepGrowth] = [run.changes.newLength, [], 0];
    for (let last = this.runs.at(-1); last && last.count < 2 * run.count; last = this.runs.at(-1)) {
      run = { changes: last.changes.compose(run.changes), count: last.count + run.count };
      this.runs.pop();
    }
    this.runs.push(run);
  }

  private composed(): ChangeSet {
    this.endSweep();
    return this.runs.reduceRight((later, run) => run.changes.compose(later), ChangeSet.empty(this.length));
  }

  private collapseTo(changes: ChangeSet): void {
    this.runs = [{ changes, count: Infinity }];
    this.length = changes.newLength;
  }
}
