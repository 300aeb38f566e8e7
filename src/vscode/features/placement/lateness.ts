/** "Often" is this many late keys among the latest ones. */
export const often = { late: 10, among: 200 };
/** A key that waited out a stall arrives straight after it. */
const afterStallMs = 30;
/** About the least delay that a typist notices. */
const noticeableMs = 75;

/** Keeps how late the latest keys were. Times are in milliseconds. */
export class Lateness {
  /** For each key, the stall that it met or its slow round trip, and otherwise 0. */
  private readonly delays: number[] = [];
  private stall: { endedAt: number; length: number } | undefined;

  get keys(): number {
    return this.delays.length;
  }

  get lateKeys(): number {
    return this.delays.filter((delay) => delay > 0).length;
  }

  get longest(): number {
    return Math.max(0, ...this.delays);
  }

  get isOften(): boolean {
    return this.lateKeys >= often.late;
  }

  noteStall(length: number, now: number): void {
    this.stall = { endedAt: now, length };
  }

  /** A stall counts for one key only, so that a single long one is not taken for many. */
  noteKey(now: number): void {
    const { stall } = this;
    this.stall = undefined;
    if (this.delays.push(stall && now - stall.endedAt <= afterStallMs ? stall.length : 0) > often.among)
      this.delays.shift();
  }

  /** The time that VS Code took to confirm the latest key. */
  noteRoundTrip(length: number): void {
    if (length >= noticeableMs && this.keys > 0) this.delays[this.keys - 1] ||= length;
  }
}
