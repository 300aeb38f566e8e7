// A buffer's comments and strings, found once and kept until an edit comes before them.
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import type { Work } from '../../regex';
import type { Literal, LiteralScanner } from './scanner';

const charactersAtOnce = 20_000;

/** As in "it's": a quote straight after a word, unless that word is a string's prefix. */
function isApostrophe(text: string, { opener, from }: Literal): boolean {
  const word = opener === "'" ? /\w*$/.exec(text.slice(Math.max(0, from - 3), from))?.[0] : '';
  return !!word && !/^(?:[rbfu]{1,2}|[NEL])$/i.test(word);
}

export class LiteralCache {
  private static readonly byBuffer = new WeakMap<TextBuffer, LiteralCache>();
  private readonly literals: Range[] = [];
  /** All before this is known, and it lies inside no literal. */
  private knownTo = 0;

  private constructor(
    private readonly buffer: TextBuffer,
    private readonly scanner: LiteralScanner,
  ) {}

  static of(buffer: TextBuffer, scanner: LiteralScanner): LiteralCache {
    const known = this.byBuffer.get(buffer);
    if (known?.scanner === scanner) return known;
    if (!known) buffer.changing.listen(({ from }) => this.byBuffer.get(buffer)?.dropFrom(from));
    const cache = new LiteralCache(buffer, scanner);
    this.byBuffer.set(buffer, cache);
    return cache;
  }

  *readUpTo(position: number): Work<void> {
    while (this.readMore(position)) yield;
  }

  at(position: number): Range | undefined {
    while (this.readMore(position));
    const { literals } = this;
    let [low, high] = [0, literals.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (literals[middle].to <= position) low = middle + 1;
      else high = middle;
    }
    return literals[low]?.from <= position ? literals[low] : undefined;
  }

  private dropFrom(position: number): void {
    const { literals } = this;
    this.knownTo = Math.min(this.knownTo, this.buffer.text.lineStartAt(position));
    for (let last; (last = literals.at(-1)) && last.to >= this.knownTo; literals.pop())
      this.knownTo = Math.min(this.knownTo, this.buffer.text.lineStartAt(last.from));
  }

  /** Returns whether there was more to read before `position` is known. */
  private readMore(position: number): boolean {
    const { text } = this.buffer;
    const start = this.knownTo;
    if (start > position || start >= text.length) return false;
    for (let size = charactersAtOnce; ; size *= 2) {
      const end = Math.min(text.length, text.lineEndAt(Math.min(text.length, start + size)) + 1);
      const found = this.literalsIn(text.slice(start, end));
      // One that reaches the end of the stretch may go on.
      if (end < text.length && found.at(-1)?.to === end - start) continue;
      for (const { from, to } of found) this.literals.push({ from: start + from, to: start + to });
      this.knownTo = end;
      return true;
    }
  }

  private literalsIn(text: string): Range[] {
    const found: Range[] = [];
    for (let literals = this.scanner.all(text), next; !(next = literals.next()).done;) {
      if (isApostrophe(text, next.value)) literals = this.scanner.all(text, next.value.from + 1);
      else found.push(next.value);
    }
    return found;
  }
}
