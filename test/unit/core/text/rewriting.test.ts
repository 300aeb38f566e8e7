import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Spot } from '../../../../src/core/text/spot';
import { belongsToNext, editsBetween } from '../../../../src/core/text/rewriting';

/** Rewrites `marked` as `after`, and shows where its place went. */
function rewritten(marked: string, after: string): string {
  let text = marked.replace('‸', '');
  const spot = new Spot(marked.indexOf('‸'), true);
  for (const { from, to, text: inserted } of editsBetween(text, after)) {
    spot.follow(from, to, inserted.length, belongsToNext(text[from - 1] ?? '', text[to] ?? ''));
    text = text.slice(0, from) + inserted + text.slice(to);
  }
  return `${text.slice(0, spot.position)}‸${text.slice(spot.position)}`;
}

describe('a place in text that is replaced whole', () => {
  const follows = (before: string, after: string) => assert.equal(rewritten(before, after.replace('‸', '')), after);
  for (const [before, after] of [
    ['{"a":1,"b":2‸}', '{\n  "a": 1,\n  "b": 2‸\n}'],
    ['{"a":1,‸"b":2}', '{\n  "a": 1,\n  ‸"b": 2\n}'],
    ["f('x')\ng('y‸z')\nh()", 'f("x");\ng("y‸z");\nh();\n'],
    ['a=1\nb()‸\nc=3', 'a = 1;\nb()‸;\nc = 3;'],
    ['a\n‸b\nc', 'top\na\nnew\n‸b\nc\nend'],
    ['{\n  ‸\n  b\n}', '{\n‸\n    b\n}'],
    ['a=1\nend‸', 'a = 1\nend‸\n'],
    ['x  =  to‸tal', 'x = sub_to‸tal;'],
  ])
    it(`follows ${JSON.stringify(before)}`, () => follows(before, after));

  it('follows through thousands of changed words', () => {
    const lines = (word: string) =>
      Array.from({ length: 3000 }, (_, line) => `${word} name${line} = ${line === 2000 ? '‸' : ''}1;`).join('\n');
    follows(lines('var'), lines('const'));
  });

  it('always gives the new text, in whole characters', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', ';', '😀', '😁', '𝐀'), maxLength: 30 });
    const isExact = (before: string, after: string) => {
      assert.equal(rewritten(`‸${before}`, after).replace('‸', ''), after);
      for (const { from, to, text } of editsBetween(before, after))
        assert.doesNotMatch(`${before.slice(0, from)}|${text}|${before.slice(to)}`, /\p{Surrogate}/u);
    };
    fc.assert(fc.property(text, text, isExact), { seed: 1, numRuns: 2000 });
  });
});
