const chunkSize = 2048;

function countLineBreaks(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n', from); at !== -1 && at < to; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** A string that chunks were sliced from. They keep it alive anyway. */
interface Source {
  text: string;
}

interface Pieces {
  chunks: string[];
  breaks: number[];
  sources: (Source | undefined)[];
  /** Where each chunk lies in its source. */
  offsets: number[];
}

/** Empty text is one empty chunk. */
function split(text: string): Pieces {
  const source = { text };
  const offsets = [0];
  for (let offset = chunkSize; offset < text.length; offset += chunkSize) offsets.push(offset);
  const chunks = offsets.map((offset) => text.slice(offset, offset + chunkSize));
  return { chunks, breaks: chunks.map((chunk) => countLineBreaks(chunk)), sources: chunks.map(() => source), offsets };
}

const noPieces: Pieces = { chunks: [], breaks: [], sources: [], offsets: [] };

/** `list` with `items` in place of those from `first` to `last`. A call can take only so many arguments. */
function spliced<T>(list: T[], first: number, last: number, items: T[]): T[] {
  if (items.length > 1000) return list.slice(0, first).concat(items, list.slice(last + 1));
  list.splice(first, last + 1 - first, ...items);
  return list;
}

/**
 * Text as a list of short strings, with a cursor on the one used last.
 * Work near the cursor takes constant time, and a copy shares the strings. Lines count from 0.
 */
export class ChunkedText {
  length: number;
  lineCount: number;
  private chunks: string[];
  private breaks: number[];
  /** An edited chunk has none. */
  private sources: (Source | undefined)[];
  private offsets: number[];
  private index = 0;
  private chunk: string;
  private chunkStart = 0;
  private breaksBefore = 0;

  constructor(text: string | ChunkedText = '') {
    const pieces = typeof text === 'string' ? split(text) : text.pieces;
    this.chunks = pieces.chunks.slice();
    this.breaks = pieces.breaks.slice();
    this.sources = pieces.sources.slice();
    this.offsets = pieces.offsets.slice();
    this.lineCount = typeof text === 'string' ? this.breaks.reduce((sum, count) => sum + count, 1) : text.lineCount;
    this.length = text.length;
    this.chunk = this.chunks[0];
  }

  private get pieces(): Pieces {
    const { chunks, breaks, sources, offsets } = this;
    return { chunks, breaks, sources, offsets };
  }

  /** The UTF-16 code unit after `position`; -1 outside the text. */
  codeAt(position: number): number {
    const offset = position - this.chunkStart;
    if (offset >= 0 && offset < this.chunk.length) return this.chunk.charCodeAt(offset);
    if (position < 0 || position >= this.length) return -1;
    this.seek(position);
    return this.chunk.charCodeAt(position - this.chunkStart);
  }

  /**
   * The stored string that holds `position`, for loops that want no copying.
   * @param ahead About how much more of the text after it is wanted. Unedited chunks can be had as one string.
   */
  chunkAt(position: number, ahead = 0): { text: string; start: number } {
    this.seek(position);
    const { sources, offsets, breaks, chunkStart: start, index: first } = this;
    const source = sources[first];
    if (!source || ahead < chunkSize) return { text: this.chunk, start };
    const furthest = Math.min(first + Math.floor(ahead / chunkSize), sources.length - 1);
    let last = first;
    while (last < furthest && sources[last + 1] === source && offsets[last + 1] === offsets[last] + chunkSize) {
      this.breaksBefore += breaks[last++];
    }
    // The reader will want what follows next.
    this.chunk = this.chunks[(this.index = last)];
    this.chunkStart += (last - first) * chunkSize;
    return { text: source.text.slice(offsets[first], offsets[last] + chunkSize), start };
  }

  slice(from = 0, to = this.length): string {
    if (to <= from) return '';
    this.seek(from);
    let text = this.chunk.slice(from - this.chunkStart, to - this.chunkStart);
    for (let next = this.index + 1; text.length < to - from && next < this.chunks.length; next++) {
      text += this.chunks[next].slice(0, to - from - text.length);
    }
    return text;
  }

  replace(from: number, to: number, text: string): void {
    this.seek(to);
    const lastIndex = this.index;
    const tail = this.chunk.slice(to - this.chunkStart);
    const breaksToEnd = this.breaksBefore + this.breaks[lastIndex];
    this.seek(from);
    const joined = this.chunk.slice(0, from - this.chunkStart) + text + tail;
    this.length += text.length - (to - from);

    if (this.index === lastIndex && joined.length > 0 && joined.length <= 2 * chunkSize) {
      const added =
        countLineBreaks(text) - countLineBreaks(this.chunk.slice(from - this.chunkStart, to - this.chunkStart));
      this.chunks[this.index] = this.chunk = joined;
      this.sources[this.index] = undefined;
      this.breaks[this.index] += added;
      this.lineCount += added;
      return;
    }
    const { chunks, breaks, sources, offsets } = joined === '' && this.length > 0 ? noPieces : split(joined);
    this.lineCount += breaks.reduce((sum, count) => sum + count, 0) - (breaksToEnd - this.breaksBefore);
    this.chunks = spliced(this.chunks, this.index, lastIndex, chunks);
    this.breaks = spliced(this.breaks, this.index, lastIndex, breaks);
    this.sources = spliced(this.sources, this.index, lastIndex, sources);
    this.offsets = spliced(this.offsets, this.index, lastIndex, offsets);
    if (this.index === this.chunks.length) this.stepBack();
    else this.chunk = this.chunks[this.index];
  }

  lineAt(position: number): number {
    // The ends are asked for often, and going there would lose the cursor's place.
    if (position <= 0) return 0;
    if (position >= this.length) return this.lineCount - 1;
    this.seek(position);
    return this.breaksBefore + countLineBreaks(this.chunk, 0, position - this.chunkStart);
  }

  /** Where `line` starts; the end of the text if there are fewer lines. */
  startOfLine(line: number): number {
    if (line <= 0) return 0;
    if (line >= this.lineCount) return this.length;
    while (this.breaksBefore >= line) this.stepBack();
    while (this.breaksBefore + this.breaks[this.index] < line) this.stepForward();
    let offset = 0;
    for (let passed = this.breaksBefore; passed < line; passed++) offset = this.chunk.indexOf('\n', offset) + 1;
    return this.chunkStart + offset;
  }

  lineStartAt(position: number): number {
    this.seek(position);
    const found = position > this.chunkStart ? this.chunk.lastIndexOf('\n', position - this.chunkStart - 1) : -1;
    return found === -1 ? this.startOfLine(this.breaksBefore) : this.chunkStart + found + 1;
  }

  lineEndAt(position: number): number {
    this.seek(position);
    const found = this.chunk.indexOf('\n', position - this.chunkStart);
    if (found !== -1) return this.chunkStart + found;
    const nextLine = this.breaksBefore + this.breaks[this.index] + 1;
    return nextLine < this.lineCount ? this.startOfLine(nextLine) - 1 : this.length;
  }

  private seek(position: number): void {
    if (position < this.chunkStart / 2) {
      this.index = this.chunkStart = this.breaksBefore = 0;
      this.chunk = this.chunks[0];
    }
    while (position < this.chunkStart && this.index > 0) this.stepBack();
    while (position >= this.chunkStart + this.chunk.length && this.index < this.chunks.length - 1) this.stepForward();
  }

  private stepForward(): void {
    this.chunkStart += this.chunk.length;
    this.breaksBefore += this.breaks[this.index];
    this.chunk = this.chunks[++this.index];
  }

  private stepBack(): void {
    this.chunk = this.chunks[--this.index];
    this.chunkStart -= this.chunk.length;
    this.breaksBefore -= this.breaks[this.index];
  }
}
