import { Automaton } from './automaton';
import { wordCharacters } from './character-sets';
import { fillSlots } from './groups';
import { parseLiteral, parsePattern } from './parser';
import { buildPrefilter, type Prefilter } from './prefilter';
import { buildProgram, type RegexProgram } from './program';
import { Scan } from './scan';
import { characterBeside, sourceOf, type Subject, type TextSource, widthOf } from './source';
import { type Direction, markerSlot, type MatchRule, type Node, RegexError, slotOf } from './syntax';
import { finish, type Work } from './work';

export const longestPattern = 10_000;
const matchesPerSlice = 500;
const charactersPerSlice = 1 << 16;

/** `firstEnd` and `shortest` give way to the pattern's own directives. */
export interface RegexOptions extends Partial<MatchRule> {
  foldCase?: boolean;
  /** The pattern is plain text, in which no character is special. */
  literal?: boolean;
  /** A match may neither begin nor end inside a word. */
  wholeWords?: boolean;
}

export interface SearchOptions {
  /** Where the search begins; by default, the edge of the text. */
  from?: number;
  direction?: Direction;
  /** No match extends past this. Assertions still see the text beyond it. */
  limit?: number;
  /** The match must begin at `from`. */
  anchored?: boolean;
  /** The edges of the text, for a narrowed buffer. */
  start?: number;
  end?: number;
  /** Work out `Match.groups`, which takes another pass over the match. */
  groups?: boolean;
  colorAt?: Subject['colorAt'];
}

export interface Span {
  from: number;
  to: number;
}

/** `from` is never after `to`, whichever way the search ran. */
export interface Match extends Span {
  /** Where the search leaves point: at the pattern's `!`, or else at the far end. */
  point: number;
  /** If asked for: the whole match, then each group, undefined if it took no part. */
  groups?: (Span | undefined)[];
}

/** What a search in one direction needs. Each part is built when first used. */
interface Machinery {
  program: RegexProgram;
  seeker?: { automaton: Automaton; prefilter: Prefilter | undefined };
  anchored?: Automaton;
  /** Runs back from the far end of a match that was found in the other direction. */
  retracer?: Automaton;
}

function withinWordEdges(root: Node): Node {
  const edge: Node = { kind: 'assertion', assertion: { test: 'notInsideRun', set: wordCharacters() } };
  return { kind: 'sequence', items: [edge, root, edge] };
}

/** One of Epsilon's regular expressions. A search takes time linear in the text that it reads. */
export class Regex {
  readonly groupCount: number;
  private readonly root: Node;
  private readonly hasMarker: boolean;
  private readonly rule: MatchRule;
  private readonly foldCase: boolean;
  private forward: Machinery | undefined;
  private backward: Machinery | undefined;

  /** Throws `RegexError` on a bad pattern. */
  constructor(
    readonly pattern: string,
    readonly options: RegexOptions = {},
  ) {
    const { foldCase = false, literal = false, wholeWords = false, firstEnd = false, shortest = false } = options;
    if (pattern.length > longestPattern) {
      throw new RegexError(`it is over ${longestPattern} characters long`, longestPattern);
    }
    const parsed = (literal ? parseLiteral : parsePattern)(pattern, foldCase);
    this.root = wholeWords ? withinWordEdges(parsed.root) : parsed.root;
    this.groupCount = parsed.groupCount;
    this.hasMarker = parsed.hasMarker;
    this.rule = { firstEnd, shortest, ...parsed.rule };
    this.foldCase = foldCase;
  }

  /** It tests colors, so a search should be given `colorAt`. Without that, text has no color. */
  get usesColor(): boolean {
    return this.machinery(1).program.usesColor;
  }

  /** The winning match, found without a pause. */
  find(text: string | TextSource, options?: SearchOptions): Match | undefined {
    return finish(this.search(text, options));
  }

  /** `find` in slices. The text must not change in between. */
  *search(text: string | TextSource, options: SearchOptions = {}): Work<Match | undefined> {
    let first: Match | undefined;
    yield* this.searchAll(text, options, (match) => {
      first = match;
      return false;
    });
    return first;
  }

  /**
   * Hands `visit` each match in turn, until it returns false. Matches do not overlap, and an empty one that touches the
   * match before it is passed over.
   */
  *searchAll(text: string | TextSource, options: SearchOptions, visit: (match: Match) => boolean | void): Work<void> {
    const source = sourceOf(text);
    const { direction = 1, start = 0, end = source.length, anchored = false, colorAt } = options;
    const subject: Subject = { source, start, end, colorAt };
    const clamp = (position: number) => Math.max(start, Math.min(position, end));
    const limit = clamp(options.limit ?? direction * Infinity);
    let position = clamp(options.from ?? -direction * Infinity);
    let lastEnd: number | undefined;
    let pausedAt = position;
    for (let count = 1; (limit - position) * direction >= 0; count++) {
      const outward = this.scanFrom(subject, position, limit, direction, anchored);
      while (!outward.proceed()) yield;
      const far = outward.found;
      if (far === undefined) return;
      let near = position;
      const openings = anchored ? undefined : this.machinery(direction).seeker?.prefilter?.openings;
      if (openings?.isExact) near = far - direction * openings.reach;
      else if (!anchored) {
        const back = new Scan(this.retracer(direction > 0 ? -1 : 1), subject, far, position);
        while (!back.proceed()) yield;
        near = back.found ?? far;
      }
      if (far !== lastEnd) {
        const match: Match = { from: Math.min(near, far), to: Math.max(near, far), point: far };
        if (options.groups || this.hasMarker) yield* this.addGroups(match, subject);
        if (visit(match) === false) return;
      }
      lastEnd = far;
      position = near === far ? far + direction * widthOf(characterBeside(subject, far, direction)) : far;
      if (count % matchesPerSlice === 0 || Math.abs(far - pausedAt) > charactersPerSlice) {
        pausedAt = far;
        yield;
      }
    }
  }

  private machinery(direction: Direction): Machinery {
    if (direction > 0) return (this.forward ??= { program: buildProgram(this.root, 1) });
    return (this.backward ??= { program: buildProgram(this.root, -1) });
  }

  private scanFrom(subject: Subject, from: number, limit: number, direction: Direction, anchored: boolean): Scan {
    const parts = this.machinery(direction);
    const { program } = parts;
    if (anchored) return new Scan((parts.anchored ??= new Automaton(program, this.rule, true)), subject, from, limit);
    parts.seeker ??= {
      automaton: new Automaton(program, this.rule, false),
      prefilter: buildPrefilter(program, this.machinery(direction > 0 ? -1 : 1).program, this.foldCase),
    };
    return new Scan(parts.seeker.automaton, subject, from, limit, parts.seeker.prefilter);
  }

  /** Of the matches with the far end that won, the longest begins first. Only first-end with shortest wants another. */
  private retracer(direction: Direction): Automaton {
    const parts = this.machinery(direction);
    const shortest = this.rule.firstEnd && this.rule.shortest;
    return (parts.retracer ??= new Automaton(parts.program, { firstEnd: false, shortest }, true));
  }

  private *addGroups(match: Match, subject: Subject): Work<void> {
    const { from, to } = match;
    const needsPass = this.groupCount > 0 || this.hasMarker;
    const slots = needsPass ? yield* fillSlots(this.machinery(1).program, subject, from, to) : [];
    match.point = slots[markerSlot] ?? match.point;
    match.groups = [{ from, to }];
    for (let group = 1; group <= this.groupCount; group++) {
      const [open, close] = [slots[slotOf(group, 'open')], slots[slotOf(group, 'close')]];
      match.groups.push(close === undefined ? undefined : { from: open, to: close });
    }
  }
}
