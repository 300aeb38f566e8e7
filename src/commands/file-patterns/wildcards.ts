// Epsilon's wildcards, matched against names. It differs from a shell's: ? takes no dot, and commas list alternatives.
import { CommandError } from '../../core/errors';
import { fitsWildcards, simpleWildcard, wildcardClass, type WildcardElement } from '../../regex';

const mostAlternatives = 1000;
const longestPattern = 4096;

export interface MatchOptions {
  foldCase?: boolean;
  /** The pattern need only match the start of the name. */
  prefix?: boolean;
}

export function hasWildcards(pattern: string): boolean {
  return /[*?[{,;]/.test(pattern);
}

/** The bits of `file-pattern-wildcards`. */
export const wildcardBits: Record<string, number> = { ',': 1, ';': 2, '[': 4, ']': 4, '{': 8, '}': 8 };

/**
 * Swaps the wildcards whose bits are not in `enabled` for noncharacters, which no name has.
 * A pattern and a name that have both been through it then match in those places as plain text.
 */
export function withPlainWildcards(text: string, enabled: number): string {
  return text.replace(/[,;[\]{}]/g, (one) =>
    enabled & wildcardBits[one] ? one : String.fromCharCode(0xfdd0 + ',;[]{}'.indexOf(one)),
  );
}

/** Splits at each `separator` that is outside braces and brackets. */
export function splitOutsideGroups(pattern: string, separator: string): string[] {
  if (pattern.length > longestPattern) throw new CommandError(`The pattern is over ${longestPattern} characters long.`);
  const parts = [''];
  let depth = 0;
  for (const [token] of pattern.matchAll(/\[[^\]/]+\]|./gs)) {
    if (token === '{') depth++;
    else if (token === '}' && depth > 0) depth--;
    if (token === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

/** The patterns without braces that `pattern` stands for. A brace with no partner is an ordinary character. */
export function expandBraces(pattern: string): string[] {
  const expanded = new Set<string>();
  const waiting = [pattern];
  for (let steps = 0; waiting.length > 0; steps++) {
    if (waiting.length + expanded.size > mostAlternatives || steps > 10 * mostAlternatives)
      throw new CommandError(`The pattern has over ${mostAlternatives} alternatives.`);
    const next = waiting.pop() as string;
    const group = /\{([^{}]*)\}/.exec(next);
    if (!group) {
      expanded.add(next);
      continue;
    }
    const [before, after] = [next.slice(0, group.index), next.slice(group.index + group[0].length)];
    for (const choice of splitOutsideGroups(group[1], ',').reverse()) waiting.push(before + choice + after);
  }
  return [...expanded];
}

function elementsOf(pattern: string): WildcardElement[] {
  return Array.from(pattern.matchAll(/\[([^\]]+)\]|./gsu), ([token, members]): WildcardElement => {
    if (token === '?') return (character) => character !== '.' && character !== '/';
    if (!members) return simpleWildcard(token);
    const isNegated = /^[!^]./s.test(members);
    return wildcardClass(members.slice(Number(isNegated)), isNegated);
  });
}

/** A test of one name, such as a buffer's, or a file's without its directory. */
export function nameMatcher(pattern: string, { foldCase, prefix }: MatchOptions = {}): (name: string) => boolean {
  const fold = (text: string) => (foldCase ? text.toLowerCase() : text);
  const alternatives = splitOutsideGroups(fold(pattern), ';')
    .flatMap((part) => splitOutsideGroups(part, ','))
    .flatMap(expandBraces)
    .map((alternative) => elementsOf(prefix ? `${alternative}*` : alternative));
  return (name) => {
    // A name with no extension also counts as ending in a dot, so that *. finds it, and *.* finds everything.
    const spellings = (name.includes('.') ? [name] : [name, `${name}.`]).map((one) => [...fold(one)]);
    return alternatives.some((elements) => spellings.some((characters) => fitsWildcards(elements, characters)));
  };
}
