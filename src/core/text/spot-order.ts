import type { Filing, Side, Spot } from './spot';

const positionOf = ({ side, offset }: Filing) => offset + side.shift;

/**
 * Moves many spots with each edit, at a cost that grows only with how many lie between one edit and the next.
 * They are kept in order on the two sides of the latest edit, and all those after it move by one addition.
 */
export class SpotOrder {
  /** Spots that have no place in the order yet, or have been moved out of theirs. */
  private readonly loose: Spot[];
  /** Each is a stack whose top is nearest the latest edit. */
  private readonly before: Side;
  private readonly after: Side;

  constructor(spots: Spot[]) {
    for (const spot of spots) spot.unfile();
    this.loose = spots;
    this.before = { filings: [], shift: 0, loose: spots };
    this.after = { filings: [], shift: 0, loose: spots };
  }

  follow(from: number, to: number, insertedLength: number, advances?: boolean): void {
    const { loose, before, after } = this;
    for (const spot of loose.splice(0).sort((one, other) => one.position - other.position)) {
      this.divide(spot.position, spot.position);
      this.file({ spot, side: before, offset: spot.position }, before);
    }
    // Only spots inside the edit, or exactly at an insertion, do not move with one side or the other.
    const [first, last] = to > from ? [from + 1, to - 1] : [from, from];
    this.divide(first - 1, first);
    for (let next; (next = after.filings.at(-1)) && positionOf(next) <= last; after.filings.pop()) {
      if (next.spot.filing === next) next.spot.unfile();
    }
    for (const spot of loose) spot.follow(from, to, insertedLength, advances);
    after.shift += insertedLength - (to - from);
  }

  /** Leaves no spot past `highest` on the side before, and none short of `lowest` on the side after. */
  private divide(highest: number, lowest: number): void {
    const { before, after } = this;
    for (let next; (next = before.filings.at(-1)) && positionOf(next) > highest; before.filings.pop()) {
      if (next.spot.filing === next) this.file(next, after);
    }
    for (let next; (next = after.filings.at(-1)) && positionOf(next) < lowest; after.filings.pop()) {
      if (next.spot.filing === next) this.file(next, before);
    }
  }

  private file(filing: Filing, side: Side): void {
    filing.offset = positionOf(filing) - side.shift;
    filing.side = side;
    filing.spot.filing = filing;
    side.filings.push(filing);
  }
}
