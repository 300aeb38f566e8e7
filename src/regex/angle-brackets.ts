// What stands between < and > in a pattern.
import { codeOfCharacter } from './character-names';
import {
  type CharacterSet,
  complement,
  intersection,
  namedClass,
  range,
  single,
  unicodeProperty,
  union,
} from './character-sets';
import { type Assertion, type MatchRule, type Node, RegexError } from './syntax';
import { fitsWildcards, simpleWildcard } from './wildcard-matcher';

const directives = new Map<string, Partial<MatchRule>>([
  ['firstbegin', { firstEnd: false }],
  ['firstend', { firstEnd: true }],
  ['max', { shortest: false }],
  ['min', { shortest: true }],
]);

const edgeTests = { '[': 'runStart', ']': 'runEnd', '/': 'runEdge' } as const;
const longestItem = 200;
const mostItems = 500;

export function directiveNamed(name: string): Partial<MatchRule> | undefined {
  return directives.get(name.toLowerCase());
}

function parseRange(item: string, position: number, foldCase: boolean): CharacterSet | undefined {
  // Names hold hyphens too, so each one is tried as the divider.
  for (let at = item.indexOf('-', 1); at !== -1; at = item.indexOf('-', at + 1)) {
    const first = codeOfCharacter(item.slice(0, at));
    const last = first === undefined ? undefined : codeOfCharacter(item.slice(at + 1));
    if (first === undefined || last === undefined) continue;
    if (first > last) throw new RegexError(`the range ${item} runs backward`, position);
    return range(first, last, foldCase);
  }
  return undefined;
}

function parseItem(item: string, position: number, foldCase: boolean): CharacterSet {
  if (item.length > longestItem) throw new RegexError(`a name is over ${longestItem} characters long`, position);
  if (item.length > 1 && item[0] === '!') return complement(parseItem(item.slice(1), position + 1, foldCase));
  const named = () => {
    const code = codeOfCharacter(item);
    return code === undefined ? undefined : single(code, foldCase);
  };
  const ranged = () => parseRange(item, position, foldCase);
  const isProperty = /^p:/i.test(item);
  // A range of plain characters comes first, since it needs no look at the Unicode names.
  const set = isProperty
    ? unicodeProperty(item.slice(2))
    : (namedClass(item) ?? (/^(#|.-.$)/su.test(item) ? (ranged() ?? named()) : (named() ?? ranged())));
  if (set) return set;
  throw new RegexError(`"${item}" names no ${isProperty ? 'Unicode property' : 'character or class'}`, position);
}

/** `|` and `&` apply from left to right. An item's first character is never an operator. */
function parseClass(text: string, position: number, foldCase: boolean): CharacterSet {
  const negated = text.length > 1 && text[0] === '^' && !'|&'.includes(text[1]);
  const itemPattern = /[^][^|&]*/y;
  let set: CharacterSet | undefined;
  for (let at = negated ? 1 : 0, count = 1; !set || at <= text.length; at = itemPattern.lastIndex + 1, count++) {
    if (count > mostItems) throw new RegexError(`a class has over ${mostItems} items`, position + at);
    itemPattern.lastIndex = at;
    const spelling = itemPattern.exec(text)?.[0];
    if (spelling === undefined) throw new RegexError('a character or class is missing', position + at);
    const item = parseItem(spelling, position + at, foldCase);
    set = !set ? item : text[at - 1] === '|' ? union([set, item]) : intersection(set, item);
  }
  return negated ? complement(set) : set;
}

function parseHexCodes(text: string, position: number, foldCase: boolean): Node {
  const items = Array.from(text.matchAll(/\S+/g), ({ 0: digits, index }): Node => {
    const code = /^[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : Infinity;
    if (code > 0x10ffff) throw new RegexError(`"${digits}" is no character code in hex`, position + index);
    return { kind: 'character', set: single(code, foldCase) };
  });
  if (items.length === 0) throw new RegexError('a character code is missing', position);
  return { kind: 'sequence', items };
}

function colorTest(names: string, negated: boolean): Assertion {
  const plain = (name: string) => name.toLowerCase().replaceAll('_', '-');
  const patterns = plain(names)
    .split('|')
    .map((pattern) => Array.from(pattern, simpleWildcard));
  return { test: 'color', accepts: (color) => patterns.some((one) => fitsWildcards(one, plain(color))) !== negated };
}

function parseAssertion(text: string, position: number): Assertion | undefined {
  if (/^bo[bf]$/i.test(text)) return { test: 'textStart' };
  if (/^eo[bf]$/i.test(text)) return { test: 'textEnd' };
  const color = /^(\^?)c:(.+)$/i.exec(text);
  if (color) return colorTest(color[2], color[1] === '^');
  if (!/^[[\]/][^|&]/.test(text)) return undefined;
  return { test: edgeTests[text[0] as keyof typeof edgeTests], set: parseClass(text.slice(1), position + 1, false) };
}

/** @param position Where `text` starts in the pattern. */
export function parseAngleBrackets(text: string, position: number, foldCase: boolean): Node {
  if (/^h:/i.test(text)) return parseHexCodes(text.slice(2), position + 2, foldCase);
  const assertion = parseAssertion(text, position);
  if (assertion) return { kind: 'assertion', assertion };
  return { kind: 'character', set: parseClass(text, position, foldCase) };
}
