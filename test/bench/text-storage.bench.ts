// Why buffers are lists of short strings: the same work on a gap buffer and on CodeMirror's rope.
import { Text } from '@codemirror/state';
import { ChunkedText } from '../../src/core/text/chunked-text';
import { type Figure, sourceText, timeOf } from './measure';

class GapBuffer {
  private readonly cells: Uint16Array;
  private gapStart = 0;
  private gapLength = 1 << 20;

  constructor(text: string) {
    this.cells = new Uint16Array(text.length + this.gapLength);
    for (let at = 0; at < text.length; at++) this.cells[at + this.gapLength] = text.charCodeAt(at);
  }

  codeAt(position: number) {
    return this.cells[position < this.gapStart ? position : position + this.gapLength];
  }

  insert(position: number, code: number) {
    const { gapStart, gapLength } = this;
    if (position < gapStart) this.cells.copyWithin(position + gapLength, position, gapStart);
    else this.cells.copyWithin(gapStart, gapStart + gapLength, position + gapLength);
    this.cells[position] = code;
    this.gapStart = position + 1;
    this.gapLength--;
  }
}

export async function measure(): Promise<Figure[]> {
  const text = sourceText(10_000_000);
  const [chunked, gap] = [new ChunkedText(text), new GapBuffer(text)];
  let rope = Text.of(text.split('\n'));
  const scan = (length: number, codeAt: (position: number) => number) => () => {
    let sum = 0;
    for (let at = 0; at < length; at++) sum += codeAt(at);
    return sum;
  };
  const edit = (insert: (position: number) => unknown) => () => {
    for (let count = 0; count < 10_000; count++) insert(count * 900);
  };
  const scanning = await timeOf(scan(1e6, (at) => chunked.codeAt(at)));
  const editing = await timeOf(edit((at) => chunked.replace(at, at, 'x')));
  const target = 'none';
  return [
    {
      what: 'Read 1M characters singly',
      baseline: 'a gap buffer',
      ours: scanning,
      theirs: await timeOf(scan(1e6, (at) => gap.codeAt(at))),
      target,
    },
    {
      what: 'Read 1M characters singly',
      baseline: "CodeMirror's rope",
      ours: scanning,
      theirs: await timeOf(scan(1e6, (at) => rope.sliceString(at, at + 1).charCodeAt(0))),
      target,
    },
    {
      what: '10,000 edits in 10 MB',
      baseline: 'a gap buffer',
      ours: editing,
      theirs: await timeOf(edit((at) => gap.insert(at, 120))),
      target,
    },
    {
      what: '10,000 edits in 10 MB',
      baseline: "CodeMirror's rope",
      ours: editing,
      theirs: await timeOf(edit((at) => (rope = rope.replace(at, at, Text.of(['x']))))),
      target,
    },
    {
      what: 'Copy a 10 MB document',
      baseline: 'a gap buffer',
      ours: await timeOf(() => new ChunkedText(text)),
      theirs: await timeOf(() => new GapBuffer(text)),
      target,
    },
  ];
}
