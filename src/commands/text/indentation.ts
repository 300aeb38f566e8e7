// Measures and rewrites the blanks of the current buffer. Columns count from 0.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { hostIndentSize } from '../../core/host/languages';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { columnAt } from '../../core/text/columns';
import { editBetween, type Range } from '../../core/text/edit';
import { regionOf } from '../../core/text/region';
import { indentWithTabs, tabSize } from '../../core/variables';
import { breathe } from '../../core/long-work';
import { modeSetting } from '../syntax/mode-settings';
import { widestColumn } from '../syntax/mode-variables';

export const softTabSize = numberVariable({
  name: 'soft-tab-size',
  help: 'The columns in one step of indentation. With 0 it is `tab-size`.',
  initial: 0,
  perBuffer: true,
  range: [0, 256],
  read: (editor, buffer) =>
    modeSetting(editor, buffer, 'soft-tab-size') ?? editor.services.find(hostIndentSize)?.(buffer),
});

export function indentStep(editor: Editor): number {
  return editor.get(softTabSize) || editor.get(tabSize);
}

export function columnOf(editor: Editor, position = editor.buffer.point): number {
  return columnAt(editor.buffer, position, editor.get(tabSize));
}

const isBlank = (code: number) => code === 32 || code === 9;

/** The run of spaces and tabs that touches `position`. */
export function blanksAround(buffer: TextBuffer, position: number): Range {
  let [from, to] = [position, position];
  while (isBlank(buffer.codeAt(from - 1))) from--;
  while (isBlank(buffer.codeAt(to))) to++;
  return { from, to };
}

export function indentationEnd(buffer: TextBuffer, position = buffer.point): number {
  return blanksAround(buffer, buffer.lineStart(position)).to;
}

export function indentationOf(editor: Editor, position = editor.buffer.point): number {
  return columnOf(editor, indentationEnd(editor.buffer, position));
}

export function lineTextAt(buffer: TextBuffer, position = buffer.point): string {
  return buffer.slice(buffer.lineStart(position), buffer.lineEnd(position));
}

export function isBlankLine(buffer: TextBuffer, position = buffer.point): boolean {
  return indentationEnd(buffer, position) === buffer.lineEnd(position);
}

/** The start of the nearest line above that is not blank. */
export function previousTextLine(buffer: TextBuffer, position = buffer.point): number | undefined {
  for (let start = buffer.lineStart(position); start > buffer.start;) {
    start = buffer.lineStart(start - 1);
    if (!isBlankLine(buffer, start)) return start;
  }
  return undefined;
}

/** The tabs and spaces that span two columns. */
export function blanksBetween(
  editor: Editor,
  from: number,
  to: number,
  useTabs = !!editor.get(indentWithTabs),
): string {
  if (to - from > widestColumn) throw new CommandError(`That would indent by over ${widestColumn} columns.`);
  const size = editor.get(tabSize);
  const tabs = useTabs ? Math.floor(to / size) - Math.floor(from / size) : 0;
  return tabs > 0 ? '\t'.repeat(tabs) + ' '.repeat(to % size) : ' '.repeat(Math.max(0, to - from));
}

/** Changes no more than differs, so that the mark and spots stay put. Returns the end of the new text. */
export function rewrite(buffer: TextBuffer, { from, to }: Range, text: string): number {
  const edit = editBetween(buffer.slice(from, to), text);
  buffer.replace(from + edit.from, from + edit.to, edit.text);
  return from + text.length;
}

/** Rewrites the blanks before point so that it reaches `column`, or comes as near as the text allows. */
export function toColumn(editor: Editor, column: number): void {
  const { buffer } = editor;
  const { from } = blanksAround(buffer, buffer.point);
  buffer.point = rewrite(buffer, { from, to: buffer.point }, blanksBetween(editor, columnOf(editor, from), column));
}

/** Sets the indentation of the line that holds `position`. Point, if it is inside that, goes to its end. */
export function indentLine(editor: Editor, column: number, position = editor.buffer.point): void {
  const { buffer } = editor;
  const blanks = blanksAround(buffer, buffer.lineStart(position));
  const holdsPoint = buffer.point >= blanks.from && buffer.point <= blanks.to;
  const isRight = columnOf(editor, blanks.to) === column;
  const end = isRight ? blanks.to : rewrite(buffer, blanks, blanksBetween(editor, 0, column));
  if (holdsPoint) buffer.point = end;
}

/** The whole lines that the region touches, without the last one's line end. A region that ends at a line's start leaves that line out. */
export function regionLines(buffer: TextBuffer): Range {
  const { from, to } = regionOf(buffer);
  const stopsShort = to > from && to === buffer.lineStart(to) && buffer.cursor.regionType !== 'rectangle';
  return { from: buffer.lineStart(from), to: stopsShort ? to - 1 : buffer.lineEnd(to) };
}

/** Visits the start of each line of a range. `visit` may change its own line. The abort key stops it. */
export async function forEachLine(editor: Editor, range: Range, visit: (start: number) => unknown): Promise<void> {
  const { buffer, reader } = editor;
  const [line, last] = [buffer.createSpot(buffer.lineStart(range.from)), buffer.createSpot(range.to)];
  try {
    for (;;) {
      const visiting = visit(line.position);
      if (visiting instanceof Promise) await visiting;
      if (reader.isOverdue) await breathe(editor, buffer);
      const end = buffer.lineEnd(line.position);
      if (end >= last.position || end === buffer.end) return;
      line.position = end + 1;
    }
  } finally {
    buffer.freeSpot(line);
    buffer.freeSpot(last);
  }
}
