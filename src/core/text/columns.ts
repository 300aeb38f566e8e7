import type { TextBuffer } from './buffer';
import { isLowSurrogate } from './edit';

const tab = 9;

function columnAfter(code: number, column: number, tabSize: number): number {
  if (code === tab) return column + tabSize - (column % tabSize);
  return isLowSurrogate(code) ? column : column + 1;
}

/** Columns count from 0, with tabs expanded. */
export function columnAt(buffer: TextBuffer, position: number, tabSize: number): number {
  const { text } = buffer;
  let column = 0;
  for (let at = buffer.lineStart(position); at < position; at++) column = columnAfter(text.codeAt(at), column, tabSize);
  return column;
}

/** The last position, on the line that holds `position`, that is not past `column`. */
export function positionAtColumn(buffer: TextBuffer, position: number, column: number, tabSize: number): number {
  const { text } = buffer;
  const end = buffer.lineEnd(position);
  let at = buffer.lineStart(position);
  for (let reached = 0; at < end; at++) {
    reached = columnAfter(text.codeAt(at), reached, tabSize);
    if (reached > column) break;
  }
  return at;
}

/** `text` with its tabs as spaces, given the column where it starts. */
export function expandTabs(text: string, column: number, tabSize: number): string {
  let expanded = '';
  for (const character of text) {
    const next = columnAfter(character.charCodeAt(0), column, tabSize);
    expanded += character === '\t' ? ' '.repeat(next - column) : character;
    column = next;
  }
  return expanded;
}
