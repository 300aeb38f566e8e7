// A formatter or a reload replaces far more than it changes. These find the real changes, so that spots keep their text.
import { diffArrays } from 'diff';
import { type Edit, editBetween } from './edit';

/** Texts are lined up by the first of these, and what lies between by the next. Formatters leave words alone. */
const landmarks = [/[\p{L}\p{N}_]+/gu, /\S/gu, /\n/g];
const longestCompared = 2_000_000;
const longestWord = 100;
/** A comparison takes the square of the number of its differences. */
const mostDifferences = 300;
/** About a quarter of a second. What is left when they run out is replaced as it comes. */
const mostSteps = 3_000_000;

interface Token {
  from: number;
  text: string;
}

type Pair = [before: Token, after: Token];

function tokensOf(text: string, pattern: RegExp): Token[] {
  return Array.from(text.matchAll(pattern), (match) => ({ from: match.index, text: match[0] }));
}

/** The index of each token that occurs once; -1 for the others. */
function uniqueIndexes(tokens: Token[]): Map<string, number> {
  const indexes = new Map<string, number>();
  tokens.forEach(({ text }, index) => indexes.set(text, indexes.has(text) ? -1 : index));
  return indexes;
}

/** The indexes of a token near the middle that each list has just once. */
function sharedMiddle(one: Token[], other: Token[]): [number, number] | undefined {
  const partners = uniqueIndexes(other);
  const shared = [...uniqueIndexes(one)].filter(([text, index]) => index >= 0 && (partners.get(text) ?? -1) >= 0);
  const middle = shared.at(shared.length >> 1);
  return middle && [middle[1], partners.get(middle[0]) as number];
}

class Comparison {
  readonly edits: Edit[] = [];
  private stepsLeft = mostSteps;

  /** Adds the edits that turn `before`, which starts at `offset`, into `after`. */
  compare(before: string, offset: number, after: string, level = 0): void {
    if (before === after) return;
    if (level === landmarks.length || before === '' || after === '') {
      const { from, to, text } = editBetween(before, after);
      this.edits.push({ from: offset + from, to: offset + to, text });
      return;
    }
    let [here, there] = [0, 0];
    const pairs = this.pair(tokensOf(before, landmarks[level]), tokensOf(after, landmarks[level]));
    for (const [one, other] of pairs) {
      this.compare(before.slice(here, one.from), offset + here, after.slice(there, other.from), level + 1);
      [here, there] = [one.from + one.text.length, other.from + other.text.length];
    }
    this.compare(before.slice(here), offset + here, after.slice(there), level + 1);
  }

  private pair(one: Token[], other: Token[]): Pair[] {
    if (one.length === other.length && one.every(({ text }, index) => text === other[index].text))
      return one.map((token, index) => [token, other[index]]);
    if (one.length === 0 || other.length === 0 || this.stepsLeft <= 0) return [];
    const textsOf = (tokens: Token[]) => tokens.map(({ text }) => text);
    const runs = diffArrays(textsOf(one), textsOf(other), { maxEditLength: mostDifferences });
    if (!runs) return this.pairByHalves(one, other);
    const pairs: Pair[] = [];
    let [here, there] = [0, 0];
    for (const { added, removed, count } of runs) {
      if (added) there += count;
      else if (removed) here += count;
      else for (let left = count; left > 0; left--) pairs.push([one[here++], other[there++]]);
    }
    this.stepsLeft -= (one.length + other.length - 2 * pairs.length) ** 2 / 2;
    return pairs;
  }

  private pairByHalves(one: Token[], other: Token[]): Pair[] {
    this.stepsLeft -= mostDifferences ** 2 / 2 + one.length + other.length;
    const middle = sharedMiddle(one, other);
    if (!middle) return [];
    const [here, there] = middle;
    return [
      ...this.pair(one.slice(0, here), other.slice(0, there)),
      [one[here], other[there]],
      ...this.pair(one.slice(here + 1), other.slice(there + 1)),
    ];
  }
}

/** The small edits that turn `before` into `after`, last first, so that they can be applied in turn. */
export function editsBetween(before: string, after: string): Edit[] {
  const whole = editBetween(before, after);
  if (Math.max(whole.to - whole.from, whole.text.length) > longestCompared) return [whole];
  // What is alike at each end may stop inside a word.
  let { from, to } = whole;
  while (from > 0 && /\w/.test(before[from - 1]) && whole.from - from < longestWord) from--;
  while (to < before.length && /\w/.test(before[to]) && to - whole.to < longestWord) to++;
  const comparison = new Comparison();
  comparison.compare(before.slice(from, to), from, after.slice(from, to + after.length - before.length));
  return comparison.edits.reverse();
}

/** Whether a place between two characters goes with the second, when a formatter parts them. Empty is the text's end. */
export function belongsToNext(previous: string, next: string): boolean {
  if (previous.trim() === '') return next !== '' || previous !== '';
  return !/[\p{L}\p{N}_]/u.test(previous) && /[^\s)\]},;]/.test(next);
}
