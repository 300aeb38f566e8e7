import type { CharacterSet } from './character-sets';

export type Assertion =
  | { test: 'lineStart' | 'lineEnd' | 'textStart' | 'textEnd' }
  | { test: 'runStart' | 'runEnd' | 'runEdge' | 'notInsideRun'; set: CharacterSet }
  | { test: 'color'; accepts(color: string): boolean };

export type Node =
  | { kind: 'character'; set: CharacterSet }
  | { kind: 'assertion'; assertion: Assertion }
  | { kind: 'sequence' | 'choice'; items: Node[] }
  | { kind: 'repeat'; item: Node; optional: boolean; many: boolean }
  /** Notes the position in a slot: see `slotOf` and `markerSlot`. */
  | { kind: 'save'; slot: number };

/** Which of several possible matches wins. */
export interface MatchRule {
  firstEnd: boolean;
  shortest: boolean;
}

export type Direction = 1 | -1;

/** Where `!` is noted. The whole match, group 0, needs no slots. */
export const markerSlot = 0;

export function slotOf(group: number, side: 'open' | 'close'): number {
  return 2 * group + (side === 'open' ? 0 : 1);
}

/** A fault in a pattern or in a replacement. */
export class RegexError extends Error {
  /**
   * @param position Counts from 0; the message counts from 1.
   * @param incomplete More typing at the end could mend it.
   */
  constructor(
    readonly reason: string,
    readonly position: number,
    readonly incomplete = false,
  ) {
    super(`${reason}, at character ${position + 1}`);
  }
}
