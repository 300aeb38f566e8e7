// What grep does with one file. The companion extension does the same on the files' machine.
import { markedEncoding } from '../../core/encoding';
import type { MatchingLine } from '../../core/host/files';
import { isHighSurrogate } from '../../core/text/edit';
import type { Regex, Work } from '../../regex';

export const largestSearchedFile = 50_000_000;
const longestLineShown = 500;

export function looksBinary(bytes: Uint8Array): boolean {
  return !markedEncoding(bytes)?.startsWith('utf16') && bytes.subarray(0, 8192).includes(0);
}

/** A long line is shown from just before its match. */
function excerpt(text: string, start: number, end: number, match: number): string {
  if (end - start <= longestLineShown) return text.slice(start, end);
  const whole = (at: number) => at - Number(isHighSurrogate(text.charCodeAt(at - 1)));
  const from = whole(Math.max(start, match - longestLineShown / 5));
  const to = whole(Math.min(end, from + longestLineShown));
  return (from > start ? '…' : '') + text.slice(from, to) + (to < end ? '…' : '');
}

export function* matchingLines(regex: Regex, text: string, most: number): Work<MatchingLine[]> {
  const lines: MatchingLine[] = [];
  let [line, start, end] = [0, 0, -1];
  yield* regex.searchAll(text, {}, ({ from }) => {
    // What follows a final line end is no line.
    if (from <= end || (from === text.length && (text === '' || text.endsWith('\n')))) return true;
    while (end < from) {
      [line, start] = [line + 1, end + 1];
      end = text.indexOf('\n', start);
      if (end === -1) end = text.length;
    }
    return lines.push({ line, text: excerpt(text, start, end, from) }) < most;
  });
  return lines;
}
