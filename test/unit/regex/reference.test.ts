// The engine against a matcher that tries every start and end, on seeded random patterns and texts.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { finish, Regex } from '../../../src/regex';

/** A pattern, and the set of places where it can end when it starts at `at`. */
interface Pattern {
  source: string;
  ends(text: string[], at: number, fold: boolean): number[];
}

const isWord = (character?: string) => character !== undefined && /[\p{L}_]/u.test(character);
const one = (source: string, members: string, negated = false): Pattern => ({
  source,
  ends(text, at, fold) {
    if (at === text.length) return [];
    const listed = [...members].some((c) => (fold ? c.toLowerCase() === text[at].toLowerCase() : c === text[at]));
    return listed !== negated ? [at + 1] : [];
  },
});
const assertion = (source: string, holds: (before?: string, after?: string) => boolean): Pattern => ({
  source,
  ends: (text, at) => (holds(text[at - 1], text[at]) ? [at] : []),
});

const letters = ['a', 'b', 'A', 'é', '😀', ' '].map((character) => one(character, character));
const leaves = [
  ...letters,
  ...letters.slice(0, 2),
  one('.', '\n', true),
  one('<Newline>', '\n'),
  one('[a-b]', 'ab'),
  one('[^a]', 'a', true),
  one('<alpha&!b>', 'aAéÉ'),
  assertion('^', (before) => before === undefined || before === '\n'),
  assertion('$', (_, after) => after === undefined || after === '\n'),
  assertion('<bob>', (before) => before === undefined),
  assertion('<eob>', (_, after) => after === undefined),
  assertion('<[word>', (before, after) => !isWord(before) && isWord(after)),
  assertion('<]word>', (before, after) => isWord(before) && !isWord(after)),
  assertion('</word>', (before, after) => isWord(before) !== isWord(after)),
];

const sequence = (items: Pattern[]): Pattern => ({
  source: items.map(({ source }) => source).join(''),
  ends: (text, at, fold) =>
    items.reduce((starts, item) => [...new Set(starts.flatMap((start) => item.ends(text, start, fold)))], [at]),
});
const choice = (items: Pattern[]): Pattern => ({
  source: `(${items.map(({ source }) => source).join('|')})`,
  ends: (text, at, fold) => items.flatMap((item) => item.ends(text, at, fold)),
});
const repeat = ([item, operator]: [Pattern, string]): Pattern => ({
  source: `(?:${item.source})${operator}`,
  ends(text, at, fold) {
    const ends = new Set(item.ends(text, at, fold));
    if (operator !== '?') for (const end of ends) item.ends(text, end, fold).forEach((next) => ends.add(next));
    return operator === '+' ? [...ends] : [at, ...ends];
  },
});

function patterns(depth: number): fc.Arbitrary<Pattern> {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = patterns(depth - 1);
  const several = fc.array(inner, { minLength: 2, maxLength: 3 });
  const repeated = fc.tuple(inner, fc.constantFrom('*', '+', '?')).map(repeat);
  return fc.oneof(leaf, several.map(sequence), several.map(sequence), several.map(choice), repeated);
}

function inChunks(text: string, size: number) {
  return {
    length: text.length,
    codeAt: (at: number) => text.charCodeAt(at),
    chunkAt: (at: number) => ({ text: text.substr(at - (at % size), size), start: at - (at % size) }),
  };
}

const searches = fc.record({
  pattern: patterns(3),
  text: fc.array(fc.constantFrom(...'aaabbA \néÉ😀'), { maxLength: 40, size: 'max' }),
  cuts: fc.tuple(fc.nat(12), fc.nat(12)),
  chunkSize: fc.constantFrom(1, 3, 7, 23, 100),
  direction: fc.constantFrom<1 | -1>(1, -1),
  anchored: fc.constantFrom(false, false, false, true),
  foldCase: fc.boolean(),
  firstEnd: fc.boolean(),
  shortest: fc.boolean(),
});

test('the engine picks the match that the rules pick, in every mode and direction', () => {
  let matched = 0;
  const property = fc.property(searches, ({ pattern, text, cuts, chunkSize, direction, anchored, ...options }) => {
    const low = Math.min(cuts[0], text.length);
    const high = Math.max(low, text.length - cuts[1]);
    const origin = direction > 0 ? low : high;
    const candidates = [];
    for (let from = low; from <= high; from++) {
      for (const to of pattern.ends(text, from, options.foldCase).filter((end) => end <= high)) {
        const [near, far] = (direction > 0 ? [from, to] : [to, from]).map((edge) => Math.abs(edge - origin));
        const rank = (options.firstEnd ? far : near) * 1000 + (options.shortest ? to - from : from - to);
        if (!anchored || near === 0) candidates.push({ from, to, rank });
      }
    }
    const best = candidates.sort((a, b) => a.rank - b.rank)[0];
    const offset = (index: number) => text.slice(0, index).join('').length;
    const found = finish(
      new Regex(`(${pattern.source})`, options).search(inChunks(text.join(''), chunkSize), {
        from: offset(origin),
        limit: offset(direction > 0 ? high : low),
        direction,
        anchored,
        groups: true,
      }),
    );
    const expected = best && { from: offset(best.from), to: offset(best.to) };
    assert.deepEqual(found && { from: found.from, to: found.to }, expected);
    assert.deepEqual(found?.groups?.[1], expected);
    if (best && best.to > best.from) matched++;
  });
  fc.assert(property, { seed: 1984, numRuns: 4000 });
  assert.ok(matched > 500, `only ${matched} searches matched any text`);
});

test('skipping text never changes the matches in a longer text', () => {
  const words = fc.array(fc.constantFrom('z'.repeat(20), 'zz ', 'ab', 'b', 'A', 'É', '\n', '😀'), {
    minLength: 60,
    maxLength: 60,
  });
  const property = fc.property(searches, words, ({ pattern, direction, foldCase, firstEnd, shortest }, parts) => {
    const matchesOf = (source: string) => {
      const found: number[] = [];
      const regex = new Regex(source, { foldCase, firstEnd, shortest });
      finish(regex.searchAll(inChunks(parts.join(''), 97), { direction }, ({ from, to }) => void found.push(from, to)));
      return found;
    };
    // A pattern that tests colors reads every character.
    assert.deepEqual(matchesOf(pattern.source), matchesOf(`${pattern.source}<^c:none>`));
  });
  fc.assert(property, { seed: 1985, numRuns: 400 });
});
