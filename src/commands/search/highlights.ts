import type { Range } from '../../core/text/edit';
import type { TextBuffer } from '../../core/text/buffer';
import type { Regex } from '../../regex';
import type { SearchScope } from './scope';

const linesAround = 150;
const charactersAround = 20_000;
const mostMatches = 2000;
/** A slow pattern loses some of its highlights rather than delay the next key. */
const mostSlices = 8;

/** Highlights the current match, and the others near enough to point to be in view. */
export function highlightMatches(scope: SearchScope, regex: Regex | undefined, current: Range): void {
  const { buffer } = scope;
  const from = Math.max(buffer.startOfLine(buffer.lineAt() - linesAround), buffer.point - charactersAround);
  const limit = Math.min(buffer.startOfLine(buffer.lineAt() + linesAround), buffer.point + charactersAround);
  const others: Range[] = [];
  if (regex) {
    const work = scope.visitMatches(regex, { from, limit }, (match) => others.push(match) < mostMatches);
    for (let slices = 0; slices < mostSlices && !work.next().done;) slices++;
  }
  buffer.highlights.set('match', others);
  buffer.highlights.set('currentMatch', [current]);
}

export function removeHighlights(buffer: TextBuffer): void {
  buffer.highlights.delete('match');
  buffer.highlights.delete('currentMatch');
}
