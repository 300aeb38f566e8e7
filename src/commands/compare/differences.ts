// Epsilon compares by reading on in both texts until enough in a row is equal again. That takes linear time.
import type { Work } from '../../regex';

const samplesPerSlice = 2000;

/** A place, and the few units of text that start there. Near the end they are fewer, and at the end none. */
export type Sample = [place: number, text: string];

/** The nearest two places where equal samples start. Undefined if the samples run out first. */
export function* resynchronize(one: Iterator<Sample>, other: Iterator<Sample>): Work<[number, number] | undefined> {
  const sides = [one, other].map((samples) => ({ samples, seen: new Map<string, number>() }));
  for (let count = 1, going = true; going; count++) {
    going = false;
    for (const [side, { samples, seen }] of sides.entries()) {
      const next = samples.next();
      if (next.done) continue;
      going = true;
      const [place, text] = next.value;
      const partner = sides[1 - side].seen.get(text);
      if (partner !== undefined) return side === 0 ? [place, partner] : [partner, place];
      if (!seen.has(text)) seen.set(text, place);
    }
    if (count % samplesPerSlice === 0) yield;
  }
  return undefined;
}

/** Lines `from` up to `to`, counted from 0. */
export interface LineRun {
  from: number;
  to: number;
}

export type Difference = [one: LineRun, other: LineRun];

function* lineSamples(lines: readonly string[], from: number, size: number): Iterator<Sample> {
  for (let at = from; at <= lines.length; at++)
    yield [
      at,
      lines
        .slice(at, at + size)
        .concat('')
        .join('\n'),
    ];
}

/** @param matchLines How many equal lines in a row end a difference. */
export function* lineDifferences(
  one: readonly string[],
  other: readonly string[],
  matchLines: number,
): Work<Difference[]> {
  const differences: Difference[] = [];
  for (let [here, there] = [0, 0]; here < one.length || there < other.length;) {
    if (one[here] === other[there]) {
      here++;
      there++;
      continue;
    }
    const found = yield* resynchronize(lineSamples(one, here, matchLines), lineSamples(other, there, matchLines));
    let [hereEnd, thereEnd] = found ?? [one.length, other.length];
    while (hereEnd > here && thereEnd > there && one[hereEnd - 1] === other[thereEnd - 1])
      [hereEnd, thereEnd] = [hereEnd - 1, thereEnd - 1];
    differences.push([
      { from: here, to: hereEnd },
      { from: there, to: thereEnd },
    ]);
    [here, there] = [hereEnd, thereEnd];
    yield;
  }
  return differences;
}
