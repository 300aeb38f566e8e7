import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { ChunkedText } from '../../../../src/core/text/chunked-text';
import type { Edit } from '../../../../src/core/text/edit';
import { unlikeTyping } from '../../../../src/core/text/unlike-typing';

const applied = (text: string, edits: Edit[]) =>
  edits.reduceRight((result, edit) => result.slice(0, edit.from) + edit.text + result.slice(edit.to), text);

it('edits that are made unlike typing give the same text, and start with no typed tag', () => {
  const place = fc.tuple(fc.constantFrom('', '', '<b>', 'x=', 'y'), fc.constantFrom('a', '\n', '😄'));
  const property = fc.property(fc.array(place, { maxLength: 5 }), fc.constantFrom('', '<i>'), (places, atEnd) => {
    let base = '';
    const all: Edit[] = [];
    for (const [text, character] of [...places, [atEnd, '']]) {
      if (text !== '') all.push({ from: base.length, to: base.length, text });
      base += character;
    }
    const sent = unlikeTyping(all, new ChunkedText(base));
    assert.equal(applied(base, sent), applied(base, all));
    assert.ok(sent.every(({ from, text }, index) => from >= (sent[index - 1]?.to ?? 0) && !/\p{Cs}/u.test(text)));
    assert.ok(sent.length === 0 || sent[0].from < sent[0].to || !/[>=]$/.test(sent[0].text));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
