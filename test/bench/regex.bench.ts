// Our engine on a buffer's chunks, against JavaScript's own searches on one flat string.
import assert from 'node:assert/strict';
import { ChunkedText } from '../../src/core/text/chunked-text';
import { finish, Regex } from '../../src/regex';
import { type Figure, sourceText, timeOf } from './measure';

const lastLine = '\nwhile (totalling) value_count = 0x1F; // TODO: "done" walking';

const typicalPatterns: [string, RegExp][] = [
  ['if|else|for|do|while|switch', /if|else|for|do|while|switch/],
  ['[a-z]+ing', /[a-z]+ing/],
  ['0x[0-9A-F]+', /0x[0-9A-F]+/],
  ['^ *while', /^ *while/m],
  ['<word>+ = <digit>+', /\w+ = \d+/],
  ['//.*TODO', /\/\/.*TODO/],
  ['total_<digit>+;|walking$', /total_\d+;|walking$/m],
];

export async function measure(): Promise<Figure[]> {
  const text = Buffer.from(sourceText(10_000_000) + lastLine).toString();
  const chunks = new ChunkedText(text);
  const figures: Figure[] = [];
  async function compare(what: string, ours: () => unknown, baseline: string, theirs: () => unknown, target: string) {
    assert.equal(ours(), theirs());
    // Nine runs of a search that takes a fraction of a millisecond would time only the compiler's warming up.
    const runs = (await timeOf(theirs, 1)) < 1 ? 301 : 9;
    figures.push({ what, baseline, ours: await timeOf(ours, runs), theirs: await timeOf(theirs, runs), target });
  }
  const start =
    (pattern: string, options = {}) =>
    () =>
      new Regex(pattern, options).find(chunks)?.from;

  for (const literal of ['value_count', 'totalling', 'TODO']) {
    const what = `Find \`${literal}\` at the end of 10 MB`;
    await compare(what, start(literal, { literal: true }), '`indexOf`', () => text.indexOf(literal), 'within 2x');
  }
  const edited = new ChunkedText(text);
  for (let at = 250_000; at < text.length; at += 500_000) edited.replace(at, at + 1, 'edit');
  const editedText = Buffer.from(edited.slice()).toString();
  await compare(
    'The same, after 20 scattered edits',
    () => new Regex('TODO', { literal: true }).find(edited)?.from,
    '`indexOf`',
    () => editedText.indexOf('TODO'),
    'within 2x',
  );
  const folded = start('Value_Count', { literal: true, foldCase: true });
  await compare('Find `value_count`, ignoring case', folded, 'RegExp', () => text.search(/Value_Count/i), 'within 5x');
  for (const [pattern, theirs] of typicalPatterns) {
    await compare(`Find \`${pattern}\` in 10 MB`, start(pattern), 'RegExp', () => text.search(theirs), 'within 5x');
  }
  const countCalls = () => {
    let count = 0;
    finish(new Regex('<word>+%(').searchAll(chunks, {}, () => void count++));
    return count;
  };
  await compare('Count `<word>+%(` in 10 MB', countCalls, 'RegExp', () => text.match(/\w+\(/g)?.length, 'within 5x');

  const hostile = (length: number) => {
    const run = new ChunkedText('a'.repeat(length));
    return timeOf(() => new Regex('(a+)+b').find(run));
  };
  const [ours, theirs] = [await hostile(10_000_000), await hostile(1_000_000)];
  return [
    ...figures,
    { what: 'Fail to find `(a+)+b` in 10 MB of `a`', baseline: '1 MB', ours, theirs, target: 'about 10x' },
  ];
}
