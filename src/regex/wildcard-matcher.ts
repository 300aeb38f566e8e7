// The matcher under every dialect of wildcards. A dialect only turns its patterns into elements.

export type CharacterTest = (character: string) => boolean;

/** A star, or a test of one character. */
export type WildcardElement = '*' | CharacterTest;

/** The element for `*`, for `?`, or for a character that stands for itself. */
export function simpleWildcard(token: string): WildcardElement {
  if (token === '*') return '*';
  return (character) => token === '?' || character === token;
}

/** @param members Characters and ranges, such as `a-z_`. */
export function wildcardClass(members: string, isNegated: boolean): CharacterTest {
  const ranges = [...members.matchAll(/(.)(?:-(.))?/gsu)];
  return (character) => ranges.some(([, low, high = low]) => low <= character && character <= high) !== isNegated;
}

/** Only the latest star is ever retried, so the time is at most the product of the lengths. */
export function fitsWildcards(elements: WildcardElement[], characters: ArrayLike<string>): boolean {
  let [next, star, retryAt] = [0, -1, 0];
  for (let at = 0; at < characters.length;) {
    const element = elements.at(next);
    if (element === '*') [star, retryAt] = [next++, at];
    else if (element?.(characters[at])) [next, at] = [next + 1, at + 1];
    else if (star === -1) return false;
    else [next, at] = [star + 1, ++retryAt];
  }
  return elements.slice(next).every((element) => element === '*');
}
