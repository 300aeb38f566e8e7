// Copies, removes and inserts the text of a region of any type. A rectangle goes a line at a time, which can take long.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { textByColumn, columnAt, columnsIn, padToWidth, positionAtColumn } from '../../core/text/columns';
import type { RegionType } from '../../core/text/cursor';
import { type Rectangle, rectangleOf, regionOf } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { mapInSlices } from '../../core/long-work';

export const yankRectangleToCorner = numberVariable({
  name: 'yank-rectangle-to-corner',
  help: `Where point is after a rectangle is yanked. 1 is its lower right corner and 2 its upper left, with the mark opposite;
    3 is below its lower left corner, ready for another.`,
  initial: 1,
  range: [1, 3],
});

/** Text that remembers the type of region that it came from. A rectangle's rows are joined by line ends. */
export interface RegionText {
  text: string;
  type: RegionType;
}

/**
 * A line cut at two columns. A tab that straddles a cut becomes spaces, and a wide character goes to the right of it.
 * `inside` is padded to the full width.
 */
interface CutLine {
  from: number;
  to: number;
  before: string;
  inside: string;
  after: string;
  /** How many columns the text before the left cut falls short of it. */
  shortBy: number;
  /** How many columns lie between `before` and `after`. */
  gap: number;
}

function cutLine(buffer: TextBuffer, line: number, left: number, right: number, tabs: number): CutLine {
  const start = buffer.startOfLine(line);
  const from = positionAtColumn(buffer, start, left, tabs);
  let to = positionAtColumn(buffer, start, right, tabs);
  if (to < buffer.lineEnd(start) && columnAt(buffer, to, tabs) < right) to = buffer.step(to, 1);
  const fromColumn = columnAt(buffer, from, tabs);
  const cells = textByColumn(buffer.slice(from, to), fromColumn, tabs);
  const before = cells.slice(0, left - fromColumn).join('');
  const inside = cells.slice(left - fromColumn, right - fromColumn).join('');
  return {
    from,
    to,
    before,
    inside: padToWidth(inside, right - left),
    after: cells.slice(right - fromColumn).join(''),
    shortBy: left - fromColumn - columnsIn(before),
    gap: columnsIn(inside),
  };
}

function linesOf({ top, bottom }: Rectangle): number[] {
  return Array.from({ length: bottom - top + 1 }, (_, row) => top + row);
}

export function* copyRegion(editor: Editor, type = editor.buffer.cursor.regionType): Work<RegionText> {
  const { buffer } = editor;
  if (type === 'rectangle') {
    const tabs = editor.get(tabSize);
    const box = rectangleOf(buffer, tabs);
    const rows = yield* mapInSlices(linesOf(box), (line) => cutLine(buffer, line, box.left, box.right, tabs).inside);
    return { type, text: rows.join('\n') };
  }
  const { from, to } = regionOf(buffer);
  const text = buffer.slice(from, to);
  return { type, text: type === 'line' && !text.endsWith('\n') ? `${text}\n` : text };
}

/** @param leaveBlank Put spaces in a rectangle's place instead of closing the gap. */
export function* deleteRegion(editor: Editor, type = editor.buffer.cursor.regionType, leaveBlank = false): Work<void> {
  const { buffer } = editor;
  if (type === 'rectangle') {
    const tabs = editor.get(tabSize);
    const box = rectangleOf(buffer, tabs);
    yield* mapInSlices(linesOf(box), (line) => {
      const { from, to, before, after, gap } = cutLine(buffer, line, box.left, box.right, tabs);
      const blanks = leaveBlank && (to < buffer.lineEnd(to) || after.trim() !== '') ? ' '.repeat(gap) : '';
      buffer.replace(from, to, before + blanks + after);
    });
    buffer.point = positionAtColumn(buffer, buffer.point, box.left, tabs);
  } else {
    const { from, to } = regionOf(buffer);
    buffer.delete(from, to);
  }
  buffer.cursor.highlighted = false;
  buffer.cursor.regionType = 'normal';
}

/** Leaves the mark at the start of the text, and point at its end. Whole lines go above the current line. */
export function* insertRegionText(editor: Editor, { text, type }: RegionText, overwrite = false): Work<void> {
  const { buffer } = editor;
  buffer.checkWritable();
  if (type === 'line') buffer.point = buffer.lineStart();
  const start = buffer.point;
  if (type === 'rectangle') {
    const tabs = editor.get(tabSize);
    const corner = { top: buffer.lineAt(), left: columnAt(buffer, start, tabs) };
    yield* insertRectangle(buffer, text.split('\n'), corner, tabs, overwrite);
  } else buffer.insert(text);
  buffer.mark = start;
  if (type === 'rectangle') moveToCorner(editor);
}

/** From the mark at the upper left corner and point at the lower right. */
function moveToCorner(editor: Editor): void {
  const { buffer } = editor;
  const [corner, tabs] = [editor.get(yankRectangleToCorner), editor.get(tabSize)];
  if (corner === 2) [buffer.point, buffer.mark] = [buffer.mark, buffer.point];
  else if (corner === 3) {
    const below = buffer.clamp(buffer.lineEnd() + 1);
    buffer.point = positionAtColumn(buffer, below, columnAt(buffer, buffer.mark, tabs), tabs);
  }
  buffer.cursor.regionType = 'rectangle';
}

/** Leaves point after the last row. */
export function insertRectangle(
  buffer: TextBuffer,
  rows: string[],
  { top, left }: Pick<Rectangle, 'top' | 'left'>,
  tabs: number,
  overwrite: boolean,
): Work<unknown> {
  return mapInSlices(rows, (row, index) => {
    if (top + index > buffer.lineAt(buffer.end)) buffer.replace(buffer.end, buffer.end, '\n');
    const { from, to, before, after, shortBy } = cutLine(
      buffer,
      top + index,
      left,
      left + (overwrite ? columnsIn(row) : 0),
      tabs,
    );
    const inserted = before + ' '.repeat(shortBy) + row;
    buffer.replace(from, to, inserted + after);
    buffer.point = from + inserted.length;
  });
}
