import type { TextBuffer } from '../../core/text/buffer';

/** Capitals that start no small letters, as in `HTTPServer`, or else small letters with at most one capital. */
const subword = /(?:\p{Lu}\p{M}*)+(?![\p{Ll}\p{M}])\p{N}*|\p{Lu}?[\p{Ll}\p{Lt}\p{Lm}\p{Lo}\p{M}\p{N}]+/gu;

/** How much is looked at, since a word may be as long as a file. */
const longestReach = 1000;

/** Where a move from `position` to the edge of a word stops, if the parts of the word count as words. */
export function nearestSubwordEdge(buffer: TextBuffer, position: number, wordEdge: number): number {
  if (wordEdge > position) {
    const to = Math.min(wordEdge, position + longestReach);
    const [first] = buffer.slice(position, to).matchAll(subword);
    return first ? position + first.index + first[0].length : wordEdge;
  }
  const from = Math.max(wordEdge, position - longestReach);
  const last = [...buffer.slice(from, position).matchAll(subword)].at(-1);
  return last ? from + last.index : wordEdge;
}
