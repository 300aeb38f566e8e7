// Moves among #if, #else and #endif.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { TextBuffer } from '../../core/text/buffer';
import type { Direction } from '../text/boundaries';
import { lineTextAt } from '../text/indentation';

type Kind = 'if' | 'el' | 'endif';

function kindAt(buffer: TextBuffer, position: number): Kind | undefined {
  const match = /^\s*#\s*(?:(if)(?:n?def)?|(el)(?:se|if|ifn?def)|(endif))\b/.exec(lineTextAt(buffer, position));
  return (match?.[1] ?? match?.[2] ?? match?.[3]) as Kind | undefined;
}

/** The start of the nearest conditional line that way. With `skipsNested`, whole conditionals on the way do not count. */
function nearest(buffer: TextBuffer, position: number, direction: Direction, skipsNested: boolean): number | undefined {
  const [entering, leaving] = direction > 0 ? ['if', 'endif'] : ['endif', 'if'];
  for (let depth = 0; ;) {
    const edge = direction > 0 ? buffer.lineEnd(position) : buffer.lineStart(position);
    if (edge === (direction > 0 ? buffer.end : buffer.start)) return undefined;
    position = buffer.lineStart(edge + direction);
    const kind = kindAt(buffer, position);
    if (skipsNested && kind === entering) depth++;
    else if (kind && depth === 0) return position;
    else if (kind === leaving) depth--;
  }
}

/** From a conditional line, its partner that way; from any other, the nearest conditional line. */
export function conditionalAway({ buffer }: Editor, position: number, direction: Direction): number {
  const kind = kindAt(buffer, position);
  const hasPartner = kind !== undefined && kind !== (direction > 0 ? 'endif' : 'if');
  const found = nearest(buffer, position, direction, hasPartner);
  if (found !== undefined) return found;
  throw new CommandError(
    `No ${hasPartner ? 'matching ' : ''}preprocessor conditional ${direction > 0 ? 'follows' : 'comes before this'}.`,
  );
}

/** The starts of the lines that decide whether point's line is compiled, from the top. */
export function enclosingConditionals(buffer: TextBuffer): number[] {
  const own = kindAt(buffer, buffer.point);
  const found = own && own !== 'endif' ? [buffer.lineStart()] : [];
  for (let at = nearest(buffer, buffer.point, -1, true); at !== undefined; at = nearest(buffer, at, -1, true))
    found.unshift(at);
  return found;
}
