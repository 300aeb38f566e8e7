const chunkSize = 2048;

function countLineBreaks(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n', from); at !== -1 && at < to; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function split(text: string): string[] {
  const chunks: string[] = [];
  for (let at = 0; at < text.length; at += chunkSize) chunks.push(text.slice(at, at + chunkSize));
  return chunks;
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
  private index = 0;
  private chunk: string;
  private chunkStart = 0;
  private breaksBefore = 0;

  constructor(source: string | ChunkedText = '') {
    if (typeof source === 'string') {
      this.chunks = source === '' ? [''] : split(source);
      this.breaks = this.chunks.map((chunk) => countLineBreaks(chunk));
      this.lineCount = this.breaks.reduce((sum, count) => sum + count, 1);
    } else {
      this.chunks = source.chunks.slice();
      this.breaks = source.breaks.slice();
      this.lineCount = source.lineCount;
    }
    this.length = source.length;
    this.chunk = this.chunks[0];
  }

  /** The UTF-16 code unit after `position`; -1 outside the text. */
  codeAt(position: number): number {
    const offset = position - this.chunkStart;
    if (offset >= 0 && offset < this.chunk.length) return this.chunk.charCodeAt(offset);
    if (position < 0 || position >= this.length) return -1;
    this.seek(position);
    return this.chunk.charCodeAt(position - this.chunkStart);
  }

  /** The stored string that holds `position`, for loops that want no copying. */
  chunkAt(position: number): { text: string; start: number } {
    this.seek(position);
    return { text: this.chunk, start: this.chunkStart };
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
      this.breaks[this.index] += added;
      this.lineCount += added;
      return;
    }
    const chunks = this.length === 0 ? [''] : split(joined);
    const breaks = chunks.map((chunk) => countLineBreaks(chunk));
    this.lineCount += breaks.reduce((sum, count) => sum + count, 0) - (breaksToEnd - this.breaksBefore);
    this.chunks = this.chunks.slice(0, this.index).concat(chunks, this.chunks.slice(lastIndex + 1));
    this.breaks = this.breaks.slice(0, this.index).concat(breaks, this.breaks.slice(lastIndex + 1));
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
