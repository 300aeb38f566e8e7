import type { Direction } from './syntax';

/** Text that is stored in pieces. A search reads the pieces in place. */
export interface TextSource {
  readonly length: number;
  /** The UTF-16 code unit after `position`. */
  codeAt(position: number): number;
  /** The piece that holds the code unit after `position`. If that is free, it runs on by about `ahead` more. */
  chunkAt(position: number, ahead: number): { text: string; start: number };
}

/** The text as a pattern sees it: nothing exists before `start` or after `end`. */
export interface Subject {
  source: TextSource;
  start: number;
  end: number;
  /** The name of the color class of the character after a position, for `<c:name>`. */
  colorAt?: (position: number) => string;
}

/** Stands for the character beyond either end of the text. */
export const outside = -1;

const pieceSize = 1 << 14;

/** Slices of a string share its memory, and keep each step of a search short. */
class StringSource implements TextSource {
  readonly length: number;

  constructor(private readonly text: string) {
    this.length = text.length;
  }

  codeAt(position: number): number {
    return this.text.charCodeAt(position);
  }

  chunkAt(position: number, ahead: number): { text: string; start: number } {
    const start = position - (position % pieceSize);
    return { text: this.text.slice(start, start + pieceSize + ahead), start };
  }
}

export function sourceOf(text: string | TextSource): TextSource {
  return typeof text === 'string' ? new StringSource(text) : text;
}

function pair(high: number, low: number): number | undefined {
  if ((high & 0xfc00) !== 0xd800 || (low & 0xfc00) !== 0xdc00) return undefined;
  return 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff);
}

/** The whole character on one side of `position`. */
export function characterBeside({ source, start, end }: Subject, position: number, direction: Direction): number {
  const at = direction > 0 ? position : position - 1;
  if (at < start || at >= end) return outside;
  const unit = source.codeAt(at);
  if ((unit & 0xf800) !== 0xd800 || at + direction < start || at + direction >= end) return unit;
  const other = source.codeAt(at + direction);
  return (direction > 0 ? pair(unit, other) : pair(other, unit)) ?? unit;
}

export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}
