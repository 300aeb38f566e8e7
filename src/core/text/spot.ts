/** Spots of a `SpotOrder` that move together. */
export interface Side {
  filings: Filing[];
  shift: number;
  /** Where a spot goes when it leaves. */
  loose: Spot[];
}

/** A spot's place in a `SpotOrder`. Once it is not the spot's `filing`, it is only waiting to be dropped. */
export interface Filing {
  spot: Spot;
  side: Side;
  offset: number;
}

/** A position that follows edits. */
export class Spot {
  /** While it has one, that holds its position. */
  filing: Filing | undefined;

  /** @param advances Text inserted exactly at the spot goes before it, as with point; else after it, as with mark. */
  constructor(
    private ownPosition: number,
    readonly advances: boolean,
  ) {}

  get position(): number {
    const { filing } = this;
    return filing ? filing.offset + filing.side.shift : this.ownPosition;
  }

  set position(position: number) {
    if (position === this.position) return;
    this.unfile();
    this.ownPosition = position;
  }

  unfile(): void {
    this.ownPosition = this.position;
    this.filing?.side.loose.push(this);
    this.filing = undefined;
  }

  follow(from: number, to: number, insertedLength: number, advances = this.advances): void {
    const at = this.position;
    if (at < from || (at === from && (to > from || !advances))) return;
    this.position = at >= to ? at + insertedLength - (to - from) : Math.min(at, from + insertedLength);
  }
}
