import { lineKey, sortCaseFold, sortedInSlices, sortFoldsCase } from '../commands/editing/sorting';
import { runInSlices } from '../core/long-work';
import type { Editor } from '../core/editor';
import { caseFold } from '../core/find';
import { primitive } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import type { Work } from '../regex';
import { bufferNamed, ensureBuffer, group } from './declaring';

function sortedLines(editor: Editor, text: string, column: number, reverses: number, folds: boolean): Work<string> {
  return sortedInSlices(text, lineKey(editor, { left: Math.max(0, column) }, folds), reverses ? -1 : 1);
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
    buffer.replace(
      from,
      to,
      yield* sortedLines(editor, buffer.slice(from, to), column, reverses, sortFoldsCase(editor)),
    );
  }
  return runInSlices(editor, work(), buffer);
}

function sortInto(editor: Editor, folds: boolean, name: string, column = 0, reverses = 0): void | Promise<void> {
  function* work(): Work<void> {
    const text = yield* sortedLines(editor, editor.buffer.slice(), column, reverses, folds);
    const target = ensureBuffer(editor, name);
    if (target === editor.buffer) target.delete(target.start, target.end);
    target.insertAfterPoint(text);
  }
  return runInSlices(editor, work());
}

export const sortPrimitives = group('sorting', [
  sortCaseFold,
  primitive({
    signature: 'buffer_sort(char *newbuf, ?int col, int rev)',
    help: "Insert this buffer's lines after point in the named one, sorted by their text from column col on; backward if rev is 1. Obeys `case-fold`.",
    run: (editor, name: string, column?: number, reverses?: number) =>
      sortInto(editor, editor.get(caseFold) !== 0, name, column, reverses),
  }),
  primitive({
    signature: 'do_buffer_sort(char *newbuf, int col, int rev)',
    help: '`buffer_sort`, but it obeys `sort-case-fold`.',
    run: (editor, name: string, column: number, reverses: number) =>
      sortInto(editor, sortFoldsCase(editor), name, column, reverses),
  }),
  primitive({
    signature: 'sort_another(char *buf, int col, int rev)',
    help: '`do_buffer_sort` for the named buffer, in place.',
    run(editor, name: string, column: number, reverses: number) {
      const buffer = bufferNamed(editor, name);
      return sortRange(editor, buffer, buffer.start, buffer.end, column, reverses);
    },
  }),
  primitive({
    signature: 'do_sort_region(int from, int to, int col, int rev)',
    help: '`do_buffer_sort` for the text between two positions, in place.',
    run: (editor, one: number, other: number, column: number, reverses: number) =>
      sortRange(editor, editor.buffer, Math.min(one, other), Math.max(one, other), column, reverses),
  }),
]);
