// The patterns of fpatmatch. Unlike a file pattern, they give no meaning to commas, braces or dots.

export const patternFlags = { FPAT_FOLD: 1, FPAT_IGNORE_SQUARE_BRACKETS: 2 };

function fits(element: string, character: string): boolean {
  if (element.length === 1) return element === '?' || element === character;
  const isNegated = element[1] === '^';
  const ranges = [...element.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gs)];
  return isNegated !== ranges.some(([, first, last = first]) => character >= first && character <= last);
}

/** Only the latest star is ever retried, so the time is at most the product of the lengths. */
function matchesElements(elements: string[], text: string): boolean {
  let [next, star, starEnd] = [0, -1, 0];
  for (let at = 0; at < text.length;) {
    if (elements[next] === '*') [star, starEnd] = [next++, at];
    else if (next < elements.length && fits(elements[next], text[at])) [next, at] = [next + 1, at + 1];
    else if (star === -1) return false;
    else [next, at] = [star + 1, ++starEnd];
  }
  return elements.slice(next).every((element) => element === '*');
}

export function matchesPattern(text: string, pattern: string, isPrefix: boolean, flags: number): boolean {
  const fold = (each: string) => (flags & patternFlags.FPAT_FOLD ? each.toLowerCase() : each);
  const choices: string[][] = [[]];
  for (const element of fold(pattern).match(
    flags & patternFlags.FPAT_IGNORE_SQUARE_BRACKETS ? /./gs : /\[[^\]]+\]|./gs,
  ) ?? []) {
    if (element === '|') choices.push([]);
    else choices[choices.length - 1].push(element);
  }
  return choices.some((elements) => matchesElements(isPrefix ? [...elements, '*'] : elements, fold(text)));
}
