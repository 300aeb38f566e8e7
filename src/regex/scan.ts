import { type Automaton, finishedFlag, idleFlag, matchedFlag, rowMask, type State, unknownMove } from './automaton';
import { newline } from './character-sets';
import type { Prefilter } from './prefilter';
import { characterBeside, outside, type Subject, widthOf } from './source';
import type { Direction } from './syntax';

/** About how many characters are read between two chances to pause. */
const effortPerSlice = 1 << 18;
/** A call of the prefilter costs about as much as reading this many characters. */
const costOfSkip = 16;
const mostCredit = 1 << 19;

/** One run of an automaton over the text, which finds the far end of the winning match. It can pause. */
export class Scan {
  /** Where the best match so far ends. */
  found: number | undefined;
  private readonly direction: Direction;
  private row = 0;
  private paused: State | undefined;
  private finished = false;
  private idle = true;
  private nextEnding = -1;
  /** How much more skipping has saved than it has cost. The more it is, the longer the pieces that are asked for. */
  private credit = 0;

  constructor(
    private readonly automaton: Automaton,
    private readonly subject: Subject,
    private position: number,
    private readonly limit: number,
    private readonly prefilter?: Prefilter,
  ) {
    this.direction = automaton.program.direction;
  }

  /** Does a slice of the work. Returns whether the scan is over. */
  proceed(): boolean {
    const { automaton } = this;
    this.row = this.paused ? automaton.rowOf(this.paused) : this.firstRowAt(this.position);
    const pauseAt = automaton.effort + effortPerSlice;
    while (!this.finished && automaton.effort < pauseAt) {
      if (this.position === this.limit || automaton.usesColor) this.readOne();
      else this.readChunk(pauseAt);
    }
    this.paused = automaton.stateAt(this.row);
    return this.finished;
  }

  private firstRowAt(position: number): number {
    if (this.automaton.program.assertions.length === 0) return this.automaton.firstRow(outside);
    return this.automaton.firstRow(characterBeside(this.subject, position, this.direction > 0 ? -1 : 1));
  }

  /** Reads any character. At the limit it only looks at it, for the sake of assertions. */
  private readOne(): void {
    const { automaton, subject, position, direction } = this;
    const code = characterBeside(subject, position, direction);
    const color = automaton.usesColor ? (subject.colorAt?.(position) ?? '') : '';
    const move = automaton.move(this.row, code, color);
    if (move & matchedFlag) this.found = position;
    this.row = move & rowMask;
    this.position += direction * widthOf(code);
    this.finished = (move & finishedFlag) !== 0 || (this.position - this.limit) * direction > 0;
    automaton.effort += automaton.usesColor ? 100 : 10;
    this.idle = (move & idleFlag) !== 0;
  }

  /** Reads up to the end of a chunk, or until it is time to pause. */
  private readChunk(pauseAt: number): void {
    const { automaton, direction, limit } = this;
    const ahead = direction > 0 ? Math.max(0, Math.min(this.credit, limit - this.position)) : 0;
    const { text, start } = this.subject.source.chunkAt(direction > 0 ? this.position : this.position - 1, ahead);
    const stop = direction > 0 ? Math.min(start + text.length, limit) : Math.max(start, limit);
    automaton.effort += 20;
    // Skipping is given up for the rest of the chunk once it has cost more than it saved.
    if (this.prefilter) this.credit = Math.max(this.credit, 4 * costOfSkip);
    while (!this.finished && (stop - this.position) * direction > 0 && automaton.effort < pauseAt) {
      if (this.idle && this.credit > 0) {
        const skipped = this.skip(text, start, stop);
        this.credit = direction > 0 ? Math.min(this.credit + skipped - costOfSkip, mostCredit) : 0;
        automaton.effort += skipped >> 3;
        if (this.finished || this.position === stop) return;
      }
      // Near the edge of the chunk there is nothing left to skip.
      const heedsIdle = this.credit > 0 && (stop - this.position) * direction > costOfSkip;
      if (!this.readAscii(text, start, stop, heedsIdle)) this.readOne();
    }
  }

  /** Moves to where a match may next begin, or may cross the chunk's edge. Returns the distance. */
  private skip(text: string, start: number, stop: number): number {
    const { prefilter, position, direction } = this;
    if (!prefilter) return 0;
    const { openings } = prefilter;
    let target: number;
    if (direction > 0) {
      const opening = openings.find(text, this.firstHopefulLine(text, start));
      if (openings.isExact && opening >= 0 && start + opening + openings.reach <= stop) {
        this.found = start + opening + openings.reach;
        this.finished = true;
        return 0;
      }
      const edge = Math.max(0, text.length - openings.reach + 1);
      if (opening >= 0) target = Math.min(stop, start + Math.min(edge, opening));
      else target = stop <= start + edge || this.isSeamClear(openings, text.slice(edge), stop) ? stop : start + edge;
    } else {
      const opening = openings.find(text, 0);
      target = opening >= 0 && start + opening < position ? position : Math.max(stop, start + openings.reach - 1);
    }
    if ((target - position) * direction <= 0) return 0;
    // Never stop between the halves of a surrogate pair.
    if (target < this.subject.end && (this.subject.source.codeAt(target) & 0xfc00) === 0xdc00) target -= direction;
    this.position = target;
    this.row = this.firstRowAt(target);
    return (target - position) * direction;
  }

  /** Whether no opening begins in `tail`, which ends a chunk at `seam`, and goes on in the next chunk. */
  private isSeamClear(openings: Prefilter['openings'], tail: string, seam: number): boolean {
    if (seam === this.limit) return false;
    const { text, start } = this.subject.source.chunkAt(seam, 0);
    const head = text.slice(seam - start, seam - start + openings.reach - 1);
    return head.length === openings.reach - 1 && openings.find(tail + head, 0) < 0;
  }

  /** The offset in the chunk that lies past the whole lines in which no match can end. */
  private firstHopefulLine(text: string, start: number): number {
    const from = this.position - start;
    const endings = this.prefilter?.endings;
    if (!endings || this.position <= this.nextEnding) return from;
    const ending = endings.find(text, from);
    let at = ending < 0 ? text.length : ending;
    this.nextEnding = start + at;
    while (at > from && text.charCodeAt(at - 1) !== newline) at--;
    return at;
  }

  /** The inner loop. Returns false at a character that it has no move for. */
  private readAscii(text: string, start: number, stop: number, heedsIdle: boolean): boolean {
    const { direction } = this;
    const { table } = this.automaton;
    const notable = matchedFlag | finishedFlag | unknownMove | (heedsIdle ? idleFlag : 0);
    // Reading backward, the character to read lies before the position.
    const origin = direction > 0 ? start : start + 1;
    const last = stop - origin;
    let at = this.position - origin;
    let move = this.row;
    let known = true;
    while (at !== last) {
      const code = text.charCodeAt(at);
      const next = code < 128 ? table[(move & rowMask) + code] : unknownMove;
      if (next & notable) {
        known = next !== unknownMove;
        if (next & matchedFlag) this.found = origin + at;
        if (!known) break;
        if (next & notable & ~matchedFlag) {
          move = next;
          at += direction;
          break;
        }
      }
      move = next;
      at += direction;
    }
    this.automaton.effort += Math.abs(origin + at - this.position);
    this.position = origin + at;
    this.row = move & rowMask;
    this.idle = (move & idleFlag) !== 0;
    this.finished = (move & finishedFlag) !== 0;
    return known;
  }
}
