// Whole commands on the in-memory host, with the bookkeeping that a VS Code document needs.
import assert from 'node:assert/strict';
import { PendingChanges } from '../../src/core/text/pending-changes';
import { startInMemory } from '../support/memory-editor';
import { type Figure, median, sourceText } from './measure';

async function timeKeys(text: string, before: string, keys: string, check: (text: string, point: number) => void) {
  const times: number[] = [];
  for (let run = 0; run < 3; run++) {
    const { editor, press } = await startInMemory(`‸${text}`);
    const { buffer } = editor;
    const pending = new PendingChanges(buffer.text);
    buffer.changing.listen((edit) => pending.add(edit));
    await press(before);
    const start = performance.now();
    await press(keys);
    pending.edits();
    times.push(performance.now() - start);
    check(buffer.slice(), buffer.point);
  }
  return median(times);
}

export async function measure(): Promise<Figure[]> {
  const replacing = (matches: number) =>
    timeKeys('one two three\n'.repeat(matches), 'A-& two <Enter> four', '<Enter>', (text) =>
      assert.ok(text === 'one four three\n'.repeat(matches)),
    );
  const text = `${sourceText(10_000_000)}\ntotals`;
  const typing = (before: string, key: string, point: number) =>
    timeKeys(text, before, key, (_, reached) => assert.equal(reached, point));
  const target = 'under 50 ms';
  return [
    {
      what: 'Replace 100,000 matches',
      baseline: '10,000',
      ours: await replacing(100_000),
      theirs: await replacing(10_000),
      target: 'about 10x',
    },
    {
      what: 'A search key whose match is near, in 10 MB',
      baseline: '',
      ours: await typing('C-S tota', 'l', text.indexOf('total') + 5),
      target,
    },
    {
      what: 'A search key that reads all 10 MB',
      baseline: '',
      ours: await typing('C-S total', 's', text.length),
      target,
    },
    {
      what: 'A regex search key that reads all 10 MB',
      baseline: '',
      ours: await typing('A-C-S t[a-z]+l', 's', text.length),
      target,
    },
  ];
}
