// Commands at many cursors, as after Select All Occurrences, with the bookkeeping that a VS Code document needs.
import assert from 'node:assert/strict';
import { Cursor } from '../../src/core/text/cursor';
import { PendingChanges } from '../../src/core/text/pending-changes';
import { startInMemory } from '../support/memory-editor';
import { type Figure, median } from './measure';

const line = 'one two three\n';

async function timeAtCursors(count: number, keys: string, lineAfter: string): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 5; run++) {
    const { editor, press } = await startInMemory(`‸${line.repeat(count)}`);
    const { buffer } = editor;
    const cursors = Array.from({ length: count }, (_, index) => new Cursor(index * line.length + 'one two'.length));
    for (const cursor of cursors) cursor.select(cursor.point.position - 'two'.length, { transient: true });
    buffer.setCursors(cursors);
    const pending = new PendingChanges(buffer.text);
    buffer.changing.listen((edit) => pending.add(edit));
    const start = performance.now();
    await press(keys);
    pending.edits();
    times.push(performance.now() - start);
    assert.ok(buffer.slice() === lineAfter.repeat(count));
  }
  return median(times);
}

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [what, keys, lineAfter] of [
    ['Kill a word', 'A-d', 'one two\n'],
    ['Indent the line', '<Tab>', `\t${line}`],
  ]) {
    figures.push({
      what: `${what} at each of 50,000 cursors`,
      baseline: '5,000',
      ours: await timeAtCursors(50_000, keys, lineAfter),
      theirs: await timeAtCursors(5000, keys, lineAfter),
      target: 'about 10x',
    });
  }
  return figures;
}
