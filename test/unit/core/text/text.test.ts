import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { TextBuffer } from '../../../../src/core/text/buffer';
import { ChunkedText } from '../../../../src/core/text/chunked-text';
import { Cursor } from '../../../../src/core/text/cursor';
import { type Edit, editBetween } from '../../../../src/core/text/edit';
import { PendingChanges } from '../../../../src/core/text/pending-changes';
import { finish, Regex } from '../../../../src/regex';

const seeded = { seed: 1984, numRuns: 200 };
const short = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😄'), maxLength: 8 });
/** Long enough to cross and to split chunks, with and without line ends. */
const text = fc.oneof(
  short,
  fc.tuple(short, fc.nat(1500)).map(([unit, times]) => unit.repeat(times)),
);
const fraction = fc.nat(1000).map((value) => value / 1000);
const edits = fc.array(fc.record({ at: fraction, length: fc.oneof(fc.nat(3), fc.nat(7000)), text }), { maxLength: 25 });

function placed({ at, length, text }: { at: number; length: number; text: string }, size: number): Edit {
  const from = Math.round(at * size);
  return { from, to: Math.min(size, from + length), text };
}

const applied = (before: string, { from, to, text }: Edit) => before.slice(0, from) + text + before.slice(to);

describe('text', () => {
  it('acts as a plain string does', () => {
    const property = fc.property(text, edits, fc.array(fraction, { minLength: 4 }), (plain, changes, probes) => {
      const chunked = new ChunkedText(plain);
      for (const change of changes) {
        const edit = placed(change, plain.length);
        chunked.replace(edit.from, edit.to, edit.text);
        plain = applied(plain, edit);
        assert.equal(chunked.slice(), plain);
        assert.equal(chunked.lineCount, plain.split('\n').length);
        for (const at of probes.map((probe) => Math.round(probe * plain.length))) {
          const lineStart = at === 0 ? 0 : plain.lastIndexOf('\n', at - 1) + 1;
          assert.equal(chunked.codeAt(at), at < plain.length ? plain.charCodeAt(at) : -1);
          assert.equal(chunked.lineStartAt(at), lineStart);
          assert.equal(chunked.lineEndAt(at), `${plain}\n`.indexOf('\n', at));
          assert.equal(chunked.lineAt(at), plain.slice(0, at).split('\n').length - 1);
          assert.equal(chunked.startOfLine(chunked.lineAt(at)), lineStart);
          const run = chunked.chunkAt(at, 9000);
          assert.ok(run.text === plain.slice(run.start, run.start + run.text.length));
          assert.ok(run.start <= at && (at < run.start + run.text.length || at === plain.length));
          assert.equal(chunked.slice(at, at + 3000), plain.slice(at, at + 3000));
        }
      }
    });
    fc.assert(property, seeded);
  });

  it('is searched in runs of unedited chunks, and nothing is missed at their edges', () => {
    const size = 40_000;
    const nearEdge = fc.tuple(fc.nat(18), fc.nat(8)).map(([chunk, offset]) => (chunk + 1) * 2048 - 6 + offset);
    const places = fc.array(nearEdge, { maxLength: 4 });
    const property = fc.property(places, places, nearEdge, fc.boolean(), (original, edited, limit, foldCase) => {
      const edit = (at: number) => ({ from: at, to: at + 4, text: 'TODO' });
      let plain = original.map(edit).reduce(applied, '.'.repeat(size));
      const chunked = new ChunkedText(plain);
      for (const at of edited) chunked.replace(at, at + 4, 'TODO');
      plain = edited.map(edit).reduce(applied, plain);
      for (const end of [limit, size]) {
        const found: number[] = [];
        finish(new Regex('TODO', { foldCase }).searchAll(chunked, { limit: end }, ({ from }) => void found.push(from)));
        assert.deepEqual(
          found,
          Array.from(plain.slice(0, end).matchAll(/TODO/g), ({ index }) => index),
        );
      }
    });
    fc.assert(property, seeded);
    const chunked = new ChunkedText('.'.repeat(size));
    chunked.replace(5 * 2048, 5 * 2048, 'x');
    assert.deepEqual(
      [0, 6 * 2048 + 1].map((at) => chunked.chunkAt(at, size).text.length),
      [5 * 2048, size - 6 * 2048],
    );
  });

  it('keeps a spot with its character', () => {
    const property = fc.property(text, text, edits, fc.boolean(), (before, after, changes, advances) => {
      const buffer = new TextBuffer('test');
      buffer.reset(`${before}<>${after}`);
      const spot = buffer.createSpot(before.length + 1, advances);
      for (const change of changes) {
        const { from, to, text } = placed(change, buffer.size);
        const spares = to <= buffer.slice().indexOf('<') || from > buffer.slice().indexOf('>');
        if (spares) buffer.replace(from, to, text);
        assert.equal(buffer.slice(spot.position - 1, spot.position + 1), '<>');
      }
      buffer.replace(spot.position, spot.position, 'x');
      assert.equal(buffer.slice(spot.position - 1, spot.position + 1), advances ? 'x>' : '<x');
    });
    fc.assert(property, seeded);
  });

  it('moves many cursors just as it moves single spots', () => {
    const step = fc.record({ from: fc.nat(40), length: fc.nat(4), text: short, moved: fc.nat(40), to: fc.nat(40) });
    const places = fc.array(fc.nat(40), { minLength: 2, maxLength: 10 });
    const property = fc.property(places, fc.array(step, { minLength: 15, maxLength: 30 }), (starts, steps) => {
      const buffer = new TextBuffer('test');
      buffer.reset('.'.repeat(200));
      buffer.setCursors(starts.map((at) => new Cursor(at)));
      const ends = buffer.cursors.flatMap(({ point, mark }) => [point, mark]);
      const spots = ends.map(({ position, advances }) => buffer.createSpot(position, advances));
      for (const { from, length, text, moved, to } of steps) {
        if (moved < ends.length) ends[moved].position = spots[moved].position = to;
        if (moved === 40) buffer.setCursors(buffer.cursors);
        buffer.replace(from, from + length, text);
        assert.deepEqual(
          ends.map(({ position }) => position),
          spots.map(({ position }) => position),
        );
      }
    });
    fc.assert(property, seeded);
  });

  it('gives the copy and the document the same text, however their edits interleave', () => {
    const property = fc.property(
      text,
      edits,
      fc.array(fc.boolean(), { minLength: 25 }),
      (start, changes, isOutside) => {
        let [copy, document] = [start, start];
        const pending = new PendingChanges(new ChunkedText(start));
        changes.forEach((change, index) => {
          const edit = placed(change, (isOutside[index] ? document : copy).length);
          if (isOutside[index]) document = applied(document, edit);
          else pending.add(edit);
          copy = (isOutside[index] ? pending.rebase(edit) : [edit]).reduce(applied, copy);
        });
        assert.equal(pending.edits().reduceRight(applied, document), copy);
      },
    );
    fc.assert(property, seeded);
  });

  it('finds the edit between two texts without splitting a character', () => {
    const emoji = fc.string({ unit: fc.constantFrom('a', '😄', '😅', '🨄'), maxLength: 5 });
    const property = fc.property(emoji, emoji, (before, after) => {
      const edit = editBetween(before, after);
      assert.equal(applied(before, edit), after);
      for (const part of [edit.text, before.slice(edit.from, edit.to)]) assert.doesNotMatch(part, /\p{Surrogate}/u);
    });
    fc.assert(property, { ...seeded, numRuns: 2000 });
  });
});
