// Comparing and thinning out the text of buffers.
import type { Editor } from '../../core/editor';
import { caseFold } from '../../core/find';
import { abortably, endsSlice } from '../../core/long-work';
import type { TextBuffer } from '../../core/text/buffer';
import type { Work } from '../../regex';
import { bufferNumbered, ensureBuffer, group } from '../declaring';
import { subroutine, takingNull, waiting } from './subroutines';

/** Without their line ends. */
export function linesOfBuffer(buffer: TextBuffer): string[] {
  const text = buffer.slice();
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

const asText = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
const inOrder = (one: string, other: string) => (one < other ? -1 : Number(one > other));

function folding(editor: Editor, buffer: TextBuffer): (line: string) => string {
  return editor.get(caseFold, buffer) ? (line) => line.toUpperCase() : (line) => line;
}

function replaceLines(buffer: TextBuffer, lines: string[]): void {
  if (asText(lines) !== buffer.slice()) buffer.replace(buffer.start, buffer.end, asText(lines));
  buffer.point = buffer.start;
}

function* agreeing(one: string, other: string, folds: boolean): Work<number> {
  let count = 0;
  for (const most = Math.min(one.length, other.length); count < most; count++) {
    if (one[count] !== other[count] && !(folds && one[count].toUpperCase() === other[count].toUpperCase())) break;
    if (endsSlice(count / 100)) yield;
  }
  return count;
}

function keepLines(editor: Editor, keepsUnique: number, keepsDuplicated: number, talks = 0): void {
  const lines = linesOfBuffer(editor.buffer);
  const keys = lines.map(folding(editor, editor.buffer));
  const kept = lines.filter(
    (_, at) => keys[at] !== keys[at - 1] && (keys[at] === keys[at + 1] ? keepsDuplicated : keepsUnique),
  );
  replaceLines(editor.buffer, kept);
  if (talks) editor.echo.say(`${lines.length - kept.length} of ${lines.length} lines deleted.`);
}

function compareSorted(editor: Editor, one: number, other: number, ...targets: string[]): void {
  const [first, second] = [one, other].map((number) => linesOfBuffer(bufferNumbered(editor, number)));
  const key = folding(editor, editor.buffer);
  const [onlyFirst, onlySecond, both]: string[][] = [[], [], []];
  for (let [a, b] = [0, 0]; a < first.length || b < second.length;) {
    const order = a === first.length ? 1 : b === second.length ? -1 : inOrder(key(first[a]), key(second[b]));
    if (order > 0) onlySecond.push(second[b++]);
    else (order < 0 ? onlyFirst : both).push(first[a++]);
    if (order === 0) b++;
  }
  [onlyFirst, onlySecond, both].forEach(
    (lines, at) => targets[at] && replaceLines(ensureBuffer(editor, targets[at]), lines),
  );
}

export const comparingPrimitives = group('comparing', [
  waiting(
    'int compare_buffer_text(int buf1, int pos1, int buf2, int pos2, int fold)',
    'How many characters of two buffers agree, from those positions on. A nonzero fold ignores case.',
    (editor, one: number, from: number, other: number, otherFrom: number, folds: number) => {
      const [first, second] = [bufferNumbered(editor, one).slice(from), bufferNumbered(editor, other).slice(otherFrom)];
      return abortably(editor, agreeing(first, second, folds !== 0));
    },
  ),
  subroutine(
    'int buffers_identical(int a, int b)',
    'Nonzero if the buffers with those numbers hold the same text.',
    (editor, one: number, other: number) =>
      bufferNumbered(editor, one).slice() === bufferNumbered(editor, other).slice(),
  ),
  subroutine(
    'do_uniq(int incl_uniq, int incl_dups, ?int talk)',
    `Thin out this buffer's lines. Of neighbours that are alike, one stays if incl_dups is nonzero. A line that is unlike its
      neighbours stays if incl_uniq is nonzero. Obeys \`case-fold\`.`,
    keepLines,
  ),
  subroutine(
    'buf_sort_and_uniq(int buf)',
    'Sort the lines of the buffer with that number, and keep one of each.',
    (editor, number: number) => {
      const buffer = bufferNumbered(editor, number);
      const key = folding(editor, buffer);
      const lines = linesOfBuffer(buffer).sort((one, other) => inOrder(key(one), key(other)));
      replaceLines(
        buffer,
        lines.filter((line, at) => at === 0 || key(line) !== key(lines[at - 1])),
      );
    },
  ),
  takingNull(
    subroutine(
      'do_compare_sorted(int b1, int b2, char *only1, char *only2, char *both)',
      'Fill three named buffers with the lines that only the first of two sorted buffers has, only the second, and both. A name may be null.',
      compareSorted,
    ),
    'only1',
    'only2',
    'both',
  ),
]);
