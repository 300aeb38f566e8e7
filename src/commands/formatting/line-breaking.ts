// Rewraps words. Only the gaps between them change, so point, mark and spots stay with their words.
import type { Editor } from '../../core/editor';
import { columnsIn } from '../../core/text/columns';
import type { Edit, Range } from '../../core/text/edit';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { sentenceEndDoubleSpace } from '../text/boundaries';
import { endsSlice } from '../../core/long-work';
import { columnOf, lineTextAt, rewrite } from '../text/indentation';

/** Says how lines group into paragraphs, and what of each is not text. Lines are given by their starts. */
export interface ParagraphStyle {
  /** Where the line's text starts. Undefined if the line is in no paragraph. */
  textStart(line: number): number | undefined;
  /** Whether a line goes on with the paragraph of the line above. */
  continues(line: number, above: number): boolean;
  /** What starts each line after the first. */
  prefix(lines: number[]): string;
}

/** The starts of the lines of the paragraph that holds the line at `start`, within `bounds`. */
export function* paragraphLines(editor: Editor, style: ParagraphStyle, start: number, bounds: Range): Work<number[]> {
  const { buffer } = editor;
  const hasText = (line: number) => style.textStart(line) !== undefined;
  if (!hasText(start)) return [];
  const [above, below] = [[] as number[], [start]];
  for (let line = start; line > bounds.from;) {
    const previous = buffer.lineStart(line - 1);
    if (!hasText(previous) || !style.continues(line, previous)) break;
    if (endsSlice(above.push((line = previous)))) yield;
  }
  for (let line = start; buffer.lineEnd(line) < bounds.to;) {
    const next = buffer.lineEnd(line) + 1;
    if (!hasText(next) || !style.continues(next, line)) break;
    if (endsSlice(below.push((line = next)))) yield;
  }
  return above.reverse().concat(below);
}

/** Returns the end of the filled text. */
export function* fillLines(editor: Editor, style: ParagraphStyle, lines: number[], margin: number): Work<number> {
  const { buffer } = editor;
  const prefix = style.prefix(lines);
  const prefixWidth = columnsIn(prefix, 0, editor.get(tabSize));
  const keepsTwoSpaces = editor.get(sentenceEndDoubleSpace) !== 0;
  const gaps: Edit[] = [];
  let last: { word: string; end: number } | undefined;
  let column = 0;
  for (const line of lines) {
    const start = style.textStart(line) ?? line;
    for (const { 0: word, index } of lineTextAt(buffer, line)
      .slice(start - line)
      .matchAll(/[^ \t]+/g)) {
      const [at, width] = [start + index, columnsIn(word)];
      if (!last) column = columnOf(editor, at);
      else {
        const endsSentence = keepsTwoSpaces && /[.!?]["')\]]*$/.test(last.word) && buffer.slice(last.end, at) !== ' ';
        const space = endsSentence ? '  ' : ' ';
        const fits = column + space.length + width <= margin;
        gaps.push({ from: last.end, to: at, text: fits ? space : `\n${prefix}` });
        column = fits ? column + space.length : prefixWidth;
        if (endsSlice(gaps.length)) yield;
      }
      column += width;
      last = { word, end: at + word.length };
    }
  }
  const [end, { size }] = [buffer.lineEnd(lines[lines.length - 1]), buffer];
  for (const [index, gap] of gaps.entries()) {
    const [from, to] = [gap.from + buffer.size - size, gap.to + buffer.size - size];
    // Point at either edge of a word stays with that word.
    const { point } = buffer;
    const gapEnd = rewrite(buffer, { from, to }, gap.text);
    if (point >= from && point <= to) buffer.point = point === from ? point : gapEnd;
    if (endsSlice(index)) yield;
  }
  return end + buffer.size - size;
}

/** Fills every paragraph of some whole lines. */
export function* fillRange(editor: Editor, style: ParagraphStyle, range: Range, margin: number): Work<void> {
  const { buffer } = editor;
  const distanceToEnd = buffer.end - range.to;
  for (let line = range.from; line <= buffer.end - distanceToEnd && line < buffer.end;) {
    const lines = yield* paragraphLines(editor, style, line, { from: line, to: buffer.end - distanceToEnd });
    line = (lines.length > 0 ? yield* fillLines(editor, style, lines, margin) : buffer.lineEnd(line)) + 1;
    yield;
  }
}
