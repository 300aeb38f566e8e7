import type { Range } from '../core/text/edit';
import type { Regex } from '../regex';

/** What the searching primitives remember. */
export class LastPrimitiveSearch {
  start = 0;
  end = 0;
  /** The whole match, then each group. */
  groups: (Range | undefined)[] = [];
  /** For `re_match`. */
  compiled: { regex: Regex; flags: number } | undefined;
}
