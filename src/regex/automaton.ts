// A deterministic automaton, built only as far as the text needs it. Each character costs one table look-up, or at
// worst one pass over the program, so a search is linear in the text.
import { newline } from './character-sets';
import { holds, type RegexProgram } from './program';
import { outside } from './source';
import type { Assertion, MatchRule } from './syntax';

/** A move is the next state's row in the table, plus these flags. */
export const rowMask = ~127;
/** A match ends before the character just read. */
export const matchedFlag = 1;
/** No better match can follow. */
export const finishedFlag = 2;
/** No match is under way. */
export const idleFlag = 4;
/** The move has not been worked out yet. */
export const unknownMove = 8;

export interface State {
  /** The instructions that wait for a character, in one list for each place where a match began, earliest first. */
  attempts: number[][];
  /** A match may still begin further on. */
  seeking: boolean;
  /** A character that no assertion can tell from the one last read. */
  previous: number;
}

/** How much may be remembered before all is forgotten, in table cells or the like. */
const memoryLimit = 1 << 20;

export class Automaton {
  /** The moves on ASCII characters: a row of 128 for each state. */
  table = new Int32Array(8 * 128).fill(unknownMove);
  /** Counts the instructions visited, so that a scan can tell when to pause. */
  effort = 0;
  readonly usesColor: boolean;
  private states: State[] = [];
  private otherMoves: Map<number | string, number>[] = [];
  private readonly rows = new Map<string, number>();
  private readonly firstRows = new Map<number, number>();
  private readonly lookalikes = new Map<string, number>();
  private readonly visited: Float64Array;
  private visit = 0;
  private memory = 0;

  constructor(
    readonly program: RegexProgram,
    private readonly rule: MatchRule,
    private readonly anchored: boolean,
  ) {
    this.visited = new Float64Array(program.instructions.length);
    this.usesColor = program.usesColor;
  }

  /** The row at which a scan starts, given the character behind it. */
  firstRow(previous: number): number {
    let row = this.firstRows.get(previous);
    if (row === undefined) {
      const attempts = this.anchored ? [[this.program.entry]] : [];
      row = this.rowOf({ attempts, seeking: !this.anchored, previous: this.lookalike(previous) });
      this.firstRows.set(previous, row);
    }
    return row;
  }

  stateAt(row: number): State {
    return this.states[row >> 7];
  }

  /** Rows last only until the next `move`, which may forget them. A state can always be given a row again. */
  rowOf(state: State): number {
    const key = `${state.seeking} ${state.previous} ${state.attempts.join(' ')}`;
    let row = this.rows.get(key);
    if (row !== undefined) return row;
    row = (this.states.push(state) - 1) << 7;
    this.otherMoves.push(new Map());
    this.rows.set(key, row);
    this.memory += 128 + key.length;
    if (row === this.table.length) {
      const larger = new Int32Array(2 * row).fill(unknownMove);
      larger.set(this.table);
      this.table = larger;
    }
    return row;
  }

  move(row: number, code: number, color: string): number {
    const inTable = code >= 0 && code < 128 && !this.usesColor;
    const key = this.usesColor ? `${code} ${color}` : code;
    const known = inTable ? this.table[row + code] : (this.otherMoves[row >> 7].get(key) ?? unknownMove);
    if (known !== unknownMove) return known;
    const state = this.stateAt(row);
    if (this.memory > memoryLimit) {
      this.forget();
      row = this.rowOf(state);
    }
    const move = this.workOutMove(state, code, color);
    if (inTable) this.table[row + code] = move;
    else this.otherMoves[row >> 7].set(key, move);
    this.memory += inTable ? 0 : 8;
    return move;
  }

  private forget(): void {
    this.table.fill(unknownMove);
    this.states = [];
    this.otherMoves = [];
    this.rows.clear();
    this.firstRows.clear();
    this.memory = 0;
  }

  private lookalike(code: number): number {
    const { assertions } = this.program;
    if (assertions.length === 0) return outside;
    if (code === outside || code === newline) return code;
    const traits = assertions.map((assertion) => ('set' in assertion && assertion.set.has(code) ? 1 : 0)).join('');
    if (!this.lookalikes.has(traits)) this.lookalikes.set(traits, code);
    return this.lookalikes.get(traits) ?? code;
  }

  private workOutMove(state: State, code: number, color: string): number {
    const { entry, direction } = this.program;
    const [before, after] = direction > 0 ? [state.previous, code] : [code, state.previous];
    let attempts: number[][] = [];
    let matched = false;
    // An instruction that an earlier attempt reaches is of no use to a later one.
    this.visit++;
    for (const attempt of state.seeking ? [...state.attempts, [entry]] : state.attempts) {
      const survivors = new Set<number>();
      matched = this.advance(attempt, code, (assertion) => holds(assertion, before, after, color), survivors);
      if (survivors.size > 0 && !(matched && this.rule.shortest)) attempts.push([...survivors].sort((a, b) => a - b));
      if (matched) break;
    }
    if (matched && this.rule.firstEnd) attempts = [];
    const seeking = state.seeking && !matched;
    const rest = attempts.length > 0 ? 0 : seeking ? idleFlag : finishedFlag;
    this.effort += 100;
    return this.rowOf({ attempts, seeking, previous: this.lookalike(code) }) | rest | (matched ? matchedFlag : 0);
  }

  /** Adds to `survivors` where the attempt stands after `code`. Returns whether it matches before `code`. */
  private advance(
    attempt: number[],
    code: number,
    isTrue: (assertion: Assertion) => boolean,
    survivors: Set<number>,
  ): boolean {
    let matched = false;
    const pending = attempt.slice();
    for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
      if (this.visited[at] === this.visit) continue;
      this.visited[at] = this.visit;
      this.effort += 30;
      const instruction = this.program.instructions[at];
      if (instruction.op === 'match') matched = true;
      else if (instruction.op === 'split') pending.push(...instruction.branches);
      else if (instruction.op === 'character') {
        if (code !== outside && instruction.set.has(code)) survivors.add(instruction.next);
      } else if (instruction.op === 'save' || isTrue(instruction.assertion)) pending.push(instruction.next);
    }
    return matched;
  }
}
