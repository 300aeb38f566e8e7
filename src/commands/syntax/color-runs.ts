import type { Edit, Range } from '../../core/text/edit';

export interface ColorRun extends Range {
  color: number;
}

export const noColor = -1;

/** The colours of a buffer's characters, as ordered runs that do not overlap. */
export class ColorRuns {
  private readonly runs: ColorRun[] = [];

  get isEmpty(): boolean {
    return this.runs.length === 0;
  }

  /** `noColor` removes. */
  set(from: number, to: number, color: number): void {
    if (from >= to) return;
    const { runs } = this;
    const first = this.firstEndingAfter(from - 1);
    let last = first;
    while (last < runs.length && runs[last].from <= to) last++;
    const [head, tail] = last > first ? [runs[first], runs[last - 1]] : [];
    const pieces = [{ from, to, color }];
    if (head && head.from < from) {
      if (head.color === color) pieces[0].from = head.from;
      else pieces.unshift({ ...head, to: from });
    }
    if (tail && tail.to > to) {
      if (tail.color === color) pieces[pieces.length - 1].to = tail.to;
      else pieces.push({ ...tail, from: to });
    }
    runs.splice(first, last - first, ...pieces.filter((piece) => piece.color !== noColor));
  }

  /** The run around the character after `position`. Between runs, that is the gap, with `noColor`. */
  at(position: number, size: number): ColorRun {
    const index = this.firstEndingAfter(position);
    const next = this.runs.at(index);
    if (next && next.from <= position) return { ...next };
    return { from: index > 0 ? this.runs[index - 1].to : 0, to: next?.from ?? size, color: noColor };
  }

  /** Copies of the runs, cut to the range. */
  within(from: number, to: number): ColorRun[] {
    const found: ColorRun[] = [];
    for (let index = this.firstEndingAfter(from); index < this.runs.length && this.runs[index].from < to; index++) {
      const run = this.runs[index];
      found.push({ from: Math.max(from, run.from), to: Math.min(to, run.to), color: run.color });
    }
    return found;
  }

  /** Colours stay with their characters. New text has none. */
  follow({ from, to, text }: Edit): void {
    const { runs } = this;
    this.set(from, to, noColor);
    let index = this.firstEndingAfter(from);
    if (index < runs.length && runs[index].from < from) {
      runs.splice(index, 1, { ...runs[index], to: from }, { ...runs[index], from });
      index++;
    }
    for (const growth = text.length - (to - from); index < runs.length; index++) {
      runs[index].from += growth;
      runs[index].to += growth;
    }
  }

  private firstEndingAfter(position: number): number {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.runs[middle].to > position) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
