// The patterns of fpatmatch. Unlike a file pattern, they give no meaning to commas, braces or dots.
import { fitsWildcards, simpleWildcard, wildcardClass, type WildcardElement } from '../../regex';

export const patternFlags = { FPAT_FOLD: 1, FPAT_IGNORE_SQUARE_BRACKETS: 2 };

function elementOf(token: string): WildcardElement {
  if (token.length === 1) return simpleWildcard(token);
  const isNegated = token[1] === '^';
  return wildcardClass(token.slice(isNegated ? 2 : 1, -1), isNegated);
}

export function matchesPattern(text: string, pattern: string, isPrefix: boolean, flags: number): boolean {
  const fold = (each: string) => (flags & patternFlags.FPAT_FOLD ? each.toLowerCase() : each);
  const choices: WildcardElement[][] = [[]];
  for (const element of fold(pattern).match(
    flags & patternFlags.FPAT_IGNORE_SQUARE_BRACKETS ? /./gs : /\[[^\]]+\]|./gs,
  ) ?? []) {
    if (element === '|') choices.push([]);
    else choices[choices.length - 1].push(elementOf(element));
  }
  return choices.some((elements) => fitsWildcards(isPrefix ? [...elements, '*'] : elements, fold(text)));
}
