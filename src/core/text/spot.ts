/** A position that follows edits. */
export class Spot {
  /** @param advances Text inserted exactly at the spot goes before it, as with point; else after it, as with mark. */
  constructor(
    public position: number,
    readonly advances: boolean,
  ) {}

  follow(from: number, to: number, insertedLength: number): void {
    const at = this.position;
    if (at < from || (at === from && (to > from || !this.advances))) return;
    this.position = at >= to ? at + insertedLength - (to - from) : Math.min(at, from + insertedLength);
  }
}
