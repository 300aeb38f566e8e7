import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import type { Direction } from '../boundaries';

const firstWindow = 4096;
const largestWindow = 1 << 20;

/** The nearest occurrence of `text` that lies wholly on that side of `position`, and within `limit`. */
export function findText(
  buffer: TextBuffer,
  text: string,
  position: number,
  direction: Direction,
  foldCase: boolean,
  limit = direction > 0 ? buffer.end : buffer.start,
): Range | undefined {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'), foldCase ? 'gi' : 'g');
  // Windows grow, so that a near match costs little and a far one takes few steps.
  for (let size = firstWindow; position !== limit; size = Math.min(size * 4, largestWindow)) {
    const from = direction > 0 ? position : Math.max(limit, position - size - text.length);
    const to = direction > 0 ? Math.min(limit, position + size + text.length) : position;
    const window = buffer.slice(from, to);
    let found = pattern.exec(window);
    for (let later = found; direction < 0 && later; later = pattern.exec(window)) {
      found = later;
      pattern.lastIndex = later.index + 1;
    }
    if (found) return { from: from + found.index, to: from + found.index + text.length };
    position = direction > 0 ? Math.min(limit, position + size) : Math.max(limit, position - size);
  }
  return undefined;
}
