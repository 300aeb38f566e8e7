import { caseFold } from '../commands/search/find';
import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import { expandTabs } from '../core/text/columns';
import { tabSize } from '../core/variables';
import { bufferNamed, ensureBuffer, group } from './declaring';

/** Equal lines keep their order, and the text ends with a line end only if it did. */
function sorted(editor: Editor, buffer: TextBuffer, text: string, column: number, reverses: number): string {
  const [folds, tabs, sign] = [editor.get(caseFold, buffer), editor.get(tabSize, buffer), reverses ? -1 : 1];
  const ending = text.endsWith('\n') ? '\n' : '';
  const lines = text.slice(0, text.length - ending.length).split('\n');
  const keyed = lines.map((line) => {
    const key = column > 0 ? expandTabs(line, 0, tabs).slice(column) : line;
    return { line, key: folds ? key.toLowerCase() : key };
  });
  keyed.sort((one, other) => sign * (one.key < other.key ? -1 : Number(one.key > other.key)));
  return keyed.map(({ line }) => line).join('\n') + ending;
}

function sortRange(
  editor: Editor,
  buffer: TextBuffer,
  from: number,
  to: number,
  column: number,
  reverses: number,
): void {
  buffer.replace(from, to, sorted(editor, buffer, buffer.slice(from, to), column, reverses));
}

function sortInto(editor: Editor, name: string, column = 0, reverses = 0): void {
  const text = sorted(editor, editor.buffer, editor.buffer.slice(), column, reverses);
  const target = ensureBuffer(editor, name);
  target.replace(target.start, target.end, text);
  target.point = target.start;
}

export const sorting = group('sorting', [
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
      sortRange(editor, buffer, buffer.start, buffer.end, column, reverses);
    },
  }),
  primitive({
    signature: 'do_sort_region(int from, int to, int col, int rev)',
    help: '`buffer_sort` for the text between two positions, in place.',
    run: (editor, one: number, other: number, column: number, reverses: number) =>
      sortRange(editor, editor.buffer, Math.min(one, other), Math.max(one, other), column, reverses),
  }),
]);
