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
    figures.push({ what, baseline, ours: await timeOf(ours, 9), theirs: await timeOf(theirs, 9), target });
  }
  const start =
    (pattern: string, options = {}) =>
    () =>
      new Regex(pattern, options).find(chunks)?.from;

  for (const literal of ['value_count', 'totalling', 'TODO']) {
    const what = `Find \`${literal}\` at the end of 10 MB`;
    await compare(what, start(literal, { literal: true }), '`indexOf`', () => text.indexOf(literal), 'within 2x');
  }
  const folded = start('Value_Count', { literal: true, foldCase: true });
  await compare('The same, ignoring case', folded, 'RegExp', () => text.search(/Value_Count/i), 'within 5x');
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
