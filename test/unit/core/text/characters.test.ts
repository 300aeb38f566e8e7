import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { TextBuffer } from '../../../../src/core/text/buffer';
import { charactersOf, standsAlone } from '../../../../src/core/text/characters';
import { columnAt, columnsIn, positionAtColumn } from '../../../../src/core/text/columns';
import { startInMemory } from '../../../support/memory-editor';

const segmenter = new Intl.Segmenter();
const segments = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const wholes = ['e\u0301', '👨\u200d👩\u200d👧', '👍🏽', '🇫🇷', '1\ufe0f\u20e3', '\u1112\u1161\u11ab', 'कि', 'か\u3099'];

it('stepping and counting columns agree with Intl.Segmenter', () => {
  const parts = fc.constantFrom(...wholes.join(''), ...'a\t한日\u0600');
  const property = fc.property(fc.array(parts, { maxLength: 12 }), (chosen) => {
    const text = chosen.join('');
    const buffer = new TextBuffer('');
    buffer.reset(text);
    const expected = segments(text);
    assert.deepEqual(charactersOf(text), expected);
    for (let count = 0; count <= expected.length; count++) {
      const head = expected.slice(0, count).join('');
      assert.equal(buffer.step(0, count), head.length);
      assert.equal(buffer.step(text.length, count - expected.length), head.length);
      assert.equal(columnAt(buffer, head.length, 8), columnsIn(head, 0, 8));
      assert.equal(positionAtColumn(buffer, 0, columnsIn(head, 0, 8), 8), head.length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('the code units that skip the segmenter never join a neighbour', () => {
  const codes = Array.from({ length: 0x10000 }, (_, code) => code).filter(standsAlone);
  const joining = codes.filter((code) => segments(`가${String.fromCharCode(code, code)}가`).length !== 4);
  assert.deepEqual(joining, []);
});

it('ASCII text does without the segmenter', async (test) => {
  const { press, text } = await startInMemory('‸one\ttwo\nthree');
  const segment = test.mock.method(Intl.Segmenter.prototype, 'segment');
  await press('C-F C-N C-D <Backspace> A-f C-T C-P <Ins> x A-b');
  assert.equal(text(), '‸onextwo\nree');
  assert.equal(segment.mock.callCount(), 0);
});

for (const one of wholes) {
  it(`the commands on characters keep ${JSON.stringify(one)} whole`, async () => {
    for (const [before, keys, after] of [
      ['‸###', 'C-F C-D', '#‸#'],
      ['###‸', 'C-B <Backspace>', '#‸#'],
      ['#‸x', 'C-T', 'x‸#'],
      ['‸##', '<Ins> x', 'x‸#'],
      ['‸##x', 'C-U 2 C-D C-E C-Y', 'x##‸'],
    ]) {
      const { press, text } = await startInMemory(before.replaceAll('#', one));
      await press(keys);
      assert.equal(text(), after.replaceAll('#', one), keys);
    }
  });
}
