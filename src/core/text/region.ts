import { CommandError } from '../errors';
import type { TextBuffer } from './buffer';
import { columnAt, positionAtColumn } from './columns';
import type { Cursor } from './cursor';
import { type Range, rangeBetween } from './edit';

/** Lines and columns; `right` is the first column outside. */
export interface Rectangle {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

function endsOf(buffer: TextBuffer, cursor: Cursor): Range {
  if (!cursor.hasMark) throw new CommandError('No mark is set in this buffer.');
  return rangeBetween(cursor.point.position, buffer.clamp(cursor.mark.position));
}

/** The region as one range. For a rectangle, that is all the text between its corners. */
export function regionOf(buffer: TextBuffer, cursor = buffer.cursor): Range {
  const { from, to } = endsOf(buffer, cursor);
  if (cursor.regionType === 'line') return { from: buffer.lineStart(from), to: buffer.step(buffer.lineEnd(to), 1) };
  return { from, to: cursor.regionType === 'inclusive' ? buffer.step(to, 1) : to };
}

export function rectangleOf(buffer: TextBuffer, tabSize: number, cursor = buffer.cursor): Rectangle {
  const { from, to } = endsOf(buffer, cursor);
  const columns = rangeBetween(columnAt(buffer, from, tabSize), columnAt(buffer, to, tabSize));
  return { top: buffer.lineAt(from), bottom: buffer.lineAt(to), left: columns.from, right: columns.to };
}

/** Exactly the text in the region: one range, or one for each line of a rectangle. */
export function regionRanges(buffer: TextBuffer, tabSize: number, cursor = buffer.cursor): Range[] {
  if (cursor.regionType !== 'rectangle') return [regionOf(buffer, cursor)];
  const { top, bottom, left, right } = rectangleOf(buffer, tabSize, cursor);
  return Array.from({ length: bottom - top + 1 }, (_, row) => {
    const start = buffer.startOfLine(top + row);
    return {
      from: positionAtColumn(buffer, start, left, tabSize),
      to: positionAtColumn(buffer, start, right, tabSize),
    };
  });
}

/** Whether the highlight is on and covers something. */
export function hasHighlightedText(buffer: TextBuffer, cursor = buffer.cursor): boolean {
  const { highlighted, regionType, point, mark } = cursor;
  return (
    highlighted &&
    (point.position !== buffer.clamp(mark.position) || regionType === 'line' || regionType === 'inclusive')
  );
}
