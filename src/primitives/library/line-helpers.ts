// Finding, dropping and lining up whole lines, and the columns and rectangles in them.
import { dropLines } from '../../commands/search/regex-commands';
import { columnOf } from '../../commands/text/indentation';
import { copyRegion, deleteRegion } from '../../commands/text/region-text';
import type { Editor } from '../../core/editor';
import { compilePattern, findInBuffer, inBuffer } from '../../core/find';
import { abortably, applyEdits, endsSlice } from '../../core/long-work';
import { positionAtColumn } from '../../core/text/columns';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { bufferNumbered, group } from '../declaring';
import { foldsCaseWith, searchBits } from '../searching';
import { subroutine, waiting } from './subroutines';

/** The start of the nearest line in that direction whose whole text is `text`. */
function lineHolding(editor: Editor, direction: 1 | -1, text: string): number | undefined {
  const quoted = text.replace(/[^\w\s\P{ASCII}]/gu, '%$&');
  const pattern = compilePattern(editor, `^${quoted}$`, { foldCase: foldsCaseWith(editor, 0) });
  return findInBuffer(editor.buffer, pattern, { direction })?.from;
}

function goTo({ buffer }: Editor, position: number | undefined): boolean {
  buffer.point = position ?? buffer.point;
  return position !== undefined;
}

function goToNearestLine(editor: Editor, text: string): boolean {
  const { buffer } = editor;
  const { point } = buffer;
  buffer.point = buffer.lineStart();
  const found = ([1, -1] as const).flatMap((direction) => lineHolding(editor, direction, text) ?? []);
  buffer.point = point;
  return goTo(editor, found.sort((one, other) => Math.abs(one - point) - Math.abs(other - point)).at(0));
}

function* alignEnds(editor: Editor, pattern: string): Work<void> {
  const { buffer } = editor;
  const regex = compilePattern(editor, pattern, { foldCase: foldsCaseWith(editor, 0) });
  const matches: { from: number; column: number }[] = [];
  for (let from = buffer.start; from < buffer.end;) {
    const match = yield* regex.search(buffer.text, inBuffer(buffer, { from }));
    if (!match) break;
    if (endsSlice(matches.push({ from: match.from, column: columnOf(editor, match.to) }))) yield;
    from = buffer.lineEnd(match.to) + 1;
  }
  const widest = matches.reduce((most, { column }) => Math.max(most, column), 0);
  const padding = matches.map(({ from, column }) => ({ from, to: from, text: ' '.repeat(widest - column) }));
  yield* applyEdits(buffer, padding);
}

function* extractRectangle(editor: Editor, number: number, removal: number): Work<void> {
  if (number > 0) {
    const { text } = yield* copyRegion(editor, 'rectangle');
    bufferNumbered(editor, number).insert(`${text}\n`);
  }
  if (removal) yield* deleteRegion(editor, 'rectangle', removal === 2);
}

export const lineHelpers = group('helpers for lines', [
  subroutine(
    'int line_search(int dir, char *s)',
    'Move to the start of the next line that is exactly this text, or the previous if dir is -1, and return 1; else return 0.',
    (editor, direction: number, text: string) => goTo(editor, lineHolding(editor, direction < 0 ? -1 : 1, text)),
  ),
  subroutine(
    'int prox_line_search(char *s)',
    '`line_search` for the nearest such line on either side.',
    goToNearestLine,
  ),
  waiting(
    'int do_drop_matching_lines(int flags, char *pat, int drop)',
    'From this line on, delete the lines that have a match, or if drop is 0 the others. The flags are those of `do_searching`. Returns how many.',
    (editor, flags: number, text: string, drops: number) => {
      const [regex, wholeWords] = [(flags & searchBits.REGEX) !== 0, (flags & searchBits.WORD) !== 0];
      return dropLines(editor, { text, regex, wholeWords, foldCase: foldsCaseWith(editor, flags) }, !drops);
    },
  ),
  subroutine(
    'int buf_position_to_line_number(int buf, int pos)',
    'The number of the line that holds a position of that buffer, from 1.',
    (editor, number: number, position: number) => {
      const buffer = bufferNumbered(editor, number);
      return buffer.lineAt(buffer.clamp(position)) - buffer.lineAt(buffer.start) + 1;
    },
  ),
  waiting(
    'right_align_columns(char *pat)',
    "Insert spaces before each line's first match of a regular expression, so that all end in one column.",
    (editor, pattern: string) => abortably(editor, alignEnds(editor, pattern)),
  ),
  subroutine(
    'int virtual_column()',
    'The same as `current_column`: point is never beyond the end of a line.',
    (editor) => columnOf(editor, editor.buffer.point),
  ),
  subroutine('int virtual_mark_column()', 'The column of the mark.', (editor) => columnOf(editor, editor.buffer.mark)),
  subroutine('to_virtual_column(int col)', 'The same as `move_to_column`.', (editor, column: number) => {
    const { buffer } = editor;
    buffer.point = positionAtColumn(buffer, buffer.point, column, editor.get(tabSize));
  }),
  waiting(
    'extract_rectangle(int copybuf, int remove)',
    'Insert the rows of the rectangle in the buffer numbered copybuf, unless that is 0. Then remove it if remove is 1, or blank it if 2.',
    (editor, number: number, removal: number) => abortably(editor, extractRectangle(editor, number, removal)),
  ),
]);
