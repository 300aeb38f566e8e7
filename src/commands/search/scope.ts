import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit, Range } from '../../core/text/edit';
import { regionRanges } from '../../core/text/region';
import { Spot } from '../../core/text/spot';
import { tabSize } from '../../core/variables';
import type { Match, Regex, SearchOptions, Work } from '../../regex';
import type { Direction } from '../text/boundaries';
import { loadRules } from '../syntax/buffer-modes';
import { abortably } from '../../core/long-work';
import { colorsOf } from '../syntax/colors';
import { inBuffer } from '../../core/find';

/** Where a position is after an edit. See `Spot` for `advances`. */
export function positionAfter({ from, to, text }: Edit, position: number, advances = false): number {
  const spot = new Spot(position, advances);
  spot.follow(from, to, text.length);
  return spot.position;
}

/** The range after an edit. It takes in text that is inserted at its ends. */
export function rangeAfter(edit: Edit, { from, to }: Range): Range {
  return { from: positionAfter(edit, from), to: positionAfter(edit, to, true) };
}

/** The part of a buffer that a search or a replacement covers: all of it, or a region of any type. */
export class SearchScope {
  /** Ascending. A rectangle has one for each line. */
  private ranges: Range[] | undefined;

  constructor(
    private readonly editor: Editor,
    readonly buffer: TextBuffer,
    readonly isRegion = false,
  ) {
    if (isRegion) this.ranges = regionRanges(buffer, editor.get(tabSize, buffer));
  }

  private get parts(): Range[] {
    return this.ranges ?? [{ from: this.buffer.start, to: this.buffer.end }];
  }

  /** The edge from which a search in that direction covers all of it. */
  edge(direction: Direction): number {
    const { parts } = this;
    return direction > 0 ? parts[0].from : parts[parts.length - 1].to;
  }

  /** Where a search starts: at point, or at the region's edge. */
  origin(direction: Direction): number {
    return this.isRegion ? this.edge(direction) : this.buffer.point;
  }

  /** Call it for each edit that is made while the scope is in use. */
  follow(edit: Edit): void {
    this.ranges = this.ranges?.map((range) => rangeAfter(edit, range));
  }

  /** Hands `visit` each match from `options.from` on, until it returns false. */
  *visitMatches(regex: Regex, options: SearchOptions, visit: (match: Match) => boolean | void): Work<void> {
    const { buffer, parts } = this;
    const { from: origin = buffer.point, direction = 1, limit: bound = direction * Infinity } = options;
    const [low, high] = direction > 0 ? [origin, bound] : [bound, origin];
    const colorAt = regex.usesColor ? colorsOf(this.editor, buffer) : undefined;
    let stopped = false;
    for (const part of direction > 0 ? parts : parts.toReversed()) {
      const [first, last] = [Math.max(low, part.from), Math.min(high, part.to)];
      if (first > last) continue;
      const [from, limit] = direction > 0 ? [first, last] : [last, first];
      yield* regex.searchAll(buffer.text, inBuffer(buffer, { ...options, from, limit, colorAt }), (match) => {
        stopped = visit(match) === false;
        return !stopped;
      });
      if (stopped) return;
    }
  }

  /** `visitMatches` as a command does it: the abort key stops it. */
  async search(regex: Regex, options: SearchOptions, visit: (match: Match) => boolean | void): Promise<void> {
    const { editor } = this;
    if (regex.usesColor) await loadRules(editor);
    // The time spent on earlier keys must not let an abort key that is waiting its turn end a short search.
    if (!editor.keyboard.inMacro) editor.reader.beginWork();
    await abortably(editor, this.visitMatches(regex, options, visit), this.buffer);
  }

  /** The first match that is `wanted`. */
  async find(regex: Regex, options: SearchOptions, wanted?: (match: Match) => boolean): Promise<Match | undefined> {
    let found: Match | undefined;
    await this.search(regex, options, (match) => {
      if (wanted?.(match) ?? true) found = match;
      return !found;
    });
    return found;
  }

  /** The next match that would move point, so that repeating a search such as `^` gets somewhere. */
  findOnward(regex: Regex, direction: Direction): Promise<Match | undefined> {
    const from = this.buffer.point;
    return this.find(regex, { from, direction }, (match) => match.point !== from);
  }
}
