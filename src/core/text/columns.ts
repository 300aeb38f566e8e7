// Columns count from 0. A tab reaches the next stop, and wide characters and control characters take two columns.
import { eastAsianWidth } from 'get-east-asian-width';
import type { TextBuffer } from './buffer';
import { characterEnd, charactersOf, standsAlone } from './characters';

const [tab, newline, space, del] = [9, 10, 32, 127];
const printableAscii = /^[ -~]*$/;
/** A flag, or a symbol that is asked to look like an emoji. The table has their first parts as narrow. */
const drawnAsEmoji = /^\p{RI}{2}|^\p{Emoji}[\ufe0f\p{Emoji_Modifier}]/u;

function widthOfCode(code: number, column: number, tabSize: number): number {
  if (code >= space && code < del) return 1;
  if (code === tab) return tabSize - (column % tabSize);
  // Epsilon shows a control character as `^A`.
  if (code <= del) return code === newline ? 1 : 2;
  return eastAsianWidth(code);
}

function widthOfCharacter(character: string, column: number, tabSize: number): number {
  if (character.length > 1 && drawnAsEmoji.test(character)) return 2;
  return widthOfCode(character.codePointAt(0) ?? 0, column, tabSize);
}

/** Goes along the line from `start`, over each character that starts before `end` and does not pass `lastColumn`. */
function walk(
  buffer: TextBuffer,
  start: number,
  end: number,
  lastColumn: number,
  tabSize: number,
): { position: number; column: number } {
  const { text, size } = buffer;
  let [position, column] = [start, 0];
  for (let code = position < end ? text.codeAt(position) : -1; position < end;) {
    let next = position + 1;
    let following = next < size ? text.codeAt(next) : -1;
    let width: number;
    if (standsAlone(code) && standsAlone(following)) width = widthOfCode(code, column, tabSize);
    else {
      next = characterEnd(buffer, position);
      following = buffer.codeAt(next);
      width = widthOfCharacter(text.slice(position, next), column, tabSize);
    }
    if (column + width > lastColumn) break;
    column += width;
    position = next;
    code = following;
  }
  return { position, column };
}

export function columnAt(buffer: TextBuffer, position: number, tabSize: number): number {
  return walk(buffer, buffer.lineStart(position), position, Infinity, tabSize).column;
}

/** The last position, on the line that holds `position`, that is not past `column`. */
export function positionAtColumn(buffer: TextBuffer, position: number, column: number, tabSize: number): number {
  return walk(buffer, buffer.lineStart(position), buffer.lineEnd(position), column, tabSize).position;
}

/**
 * What is in each column that `text` takes, given the column where it starts. A tab becomes spaces.
 * A wide character is in the second of its columns, and the first is empty, so that no cut can halve it.
 */
export function textByColumn(text: string, column: number, tabSize: number): string[] {
  if (printableAscii.test(text)) return text.split('');
  const cells: string[] = [];
  for (const character of charactersOf(text)) {
    const width = widthOfCharacter(character, column + cells.length, tabSize);
    const [filler, last] = character === '\t' ? [' ', ' '] : ['', character];
    for (let filled = 1; filled < width; filled++) cells.push(filler);
    cells.push(last);
  }
  return cells;
}

/** How many columns `text` takes, given the column where it starts. */
export function columnsIn(text: string, column = 0, tabSize = 1): number {
  return printableAscii.test(text) ? text.length : textByColumn(text, column, tabSize).length;
}

/** `text` with its tabs as spaces, given the column where it starts. */
export function expandTabs(text: string, column: number, tabSize: number): string {
  return text.includes('\t') ? textByColumn(text, column, tabSize).join('') : text;
}

/** `text`, which has no tabs, with the spaces after it that make it that wide. */
export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - columnsIn(text)));
}
