import type { TextBuffer } from '../../core/text/buffer';
import { editBetween, type Range } from '../../core/text/edit';
import { regionOf } from '../../core/text/region';

export function wholeBuffer({ start, end }: TextBuffer): Range {
  return { from: start, to: end };
}

/** The lines that the region touches. One that it only reaches the start of is left out, unless it is a rectangle. */
export function linesOfRegion(buffer: TextBuffer): Range {
  const { from, to } = regionOf(buffer);
  const endsAtLineStart = to > from && to === buffer.lineStart(to) && buffer.cursor.regionType !== 'rectangle';
  return { from: buffer.lineStart(from), to: endsAtLineStart ? to : buffer.clamp(buffer.lineEnd(to) + 1) };
}

/** Without their line ends. A final line end starts no further line. */
export function splitLines(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function joinLines(lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${lines.join('\n')}\n`;
}

/** Changes only what differs, so that bookmarks around it stay, and text that is already right is not modified. */
export function rewriteLines(buffer: TextBuffer, range: Range, replacement: string): void {
  const { from, to, text } = editBetween(buffer.slice(range.from, range.to), replacement);
  buffer.replace(range.from + from, range.from + to, text);
}
