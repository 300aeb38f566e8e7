import { lineKey, sortedInSlices } from '../commands/editing/sorting';
import { runInSlices } from '../core/long-work';
import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import type { Work } from '../regex';
import { bufferNamed, ensureBuffer, group } from './declaring';

function sortedLines(editor: Editor, text: string, column: number, reverses: number): Work<string> {
  return sortedInSlices(text, lineKey(editor, { left: Math.max(0, column) }), reverses ? -1 : 1);
}

function sortRange(
  editor: Editor,
  buffer: TextBuffer,
  from: number,
  to: number,
  column: number,
  reverses: number,
): void | Promise<void> {
  function* work(): Work<void> {
    buffer.replace(from, to, yield* sortedLines(editor, buffer.slice(from, to), column, reverses));
  }
  return runInSlices(editor, work(), buffer);
}

function sortInto(editor: Editor, name: string, column = 0, reverses = 0): void | Promise<void> {
  function* work(): Work<void> {
    const text = yield* sortedLines(editor, editor.buffer.slice(), column, reverses);
    const target = ensureBuffer(editor, name);
    target.replace(target.start, target.end, text);
    target.point = target.start;
  }
  return runInSlices(editor, work());
}

export const sortPrimitives = group('sorting', [
  primitive({
    signature: 'buffer_sort(char *newbuf, ?int col, int rev)',
    help: "Fill the named buffer with this one's lines, sorted by their text from column col on; backward if rev is 1. Obeys `case-fold`.",
    run: sortInto,
  }),
  primitive({
    signature: 'do_buffer_sort(char *newbuf, int col, int rev)',
    help: 'The same as `buffer_sort`.',
    run: sortInto,
  }),
  primitive({
    signature: 'sort_another(char *buf, int col, int rev)',
    help: '`buffer_sort` for the named buffer, in place.',
    run(editor, name: string, column: number, reverses: number) {
      const buffer = bufferNamed(editor, name);
      return sortRange(editor, buffer, buffer.start, buffer.end, column, reverses);
    },
  }),
  primitive({
    signature: 'do_sort_region(int from, int to, int col, int rev)',
    help: '`buffer_sort` for the text between two positions, in place.',
    run: (editor, one: number, other: number, column: number, reverses: number) =>
      sortRange(editor, editor.buffer, Math.min(one, other), Math.max(one, other), column, reverses),
  }),
]);
