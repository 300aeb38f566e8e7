export interface CharacterSet {
  has(code: number): boolean;
  /** Its only member, case aside. */
  single?: number;
  /** It is known to hold nothing past code 127. */
  asciiOnly?: boolean;
}

export const newline = 10;

/** Case never changes a character into several, nor one outside ASCII into one inside: JavaScript's rule too. */
function withCase(code: number, change: (text: string) => string): number {
  const [first, second] = change(String.fromCodePoint(code));
  const changed = first.codePointAt(0) ?? code;
  return second !== undefined || (code >= 128 && changed < 128) ? code : changed;
}

function upper(code: number): number {
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  return withCase(code, (text) => text.toUpperCase());
}

function lower(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return withCase(code, (text) => text.toLowerCase());
}

export function single(member: number, foldCase: boolean): CharacterSet {
  const capital = upper(member);
  const has = foldCase ? (code: number) => upper(code) === capital : (code: number) => code === member;
  return { has, single: member, asciiOnly: member < 128 };
}

export function range(first: number, last: number, foldCase: boolean): CharacterSet {
  if (first === last) return single(first, foldCase);
  const within = (code: number) => code >= first && code <= last;
  const inAnyCase = (code: number) => within(code) || within(upper(code)) || within(lower(upper(code)));
  return { has: foldCase ? inAnyCase : within, asciiOnly: last < 128 };
}

export function union(sets: CharacterSet[]): CharacterSet {
  if (sets.length === 1) return sets[0];
  return { has: (code) => sets.some((set) => set.has(code)), asciiOnly: sets.every((set) => set.asciiOnly) };
}

export function intersection(one: CharacterSet, other: CharacterSet): CharacterSet {
  return { has: (code) => one.has(code) && other.has(code), asciiOnly: one.asciiOnly || other.asciiOnly };
}

export function complement(set: CharacterSet): CharacterSet {
  return { has: (code) => !set.has(code) };
}

/** @param members The inside of a JavaScript character class. */
function unicodeSet(members: string): CharacterSet {
  const pattern = new RegExp(`[${members}]`, 'u');
  return { has: (code) => pattern.test(String.fromCodePoint(code)) };
}

// Combining marks count as letters, so that an accent does not end a word.
const wordMembers = '\\p{L}\\p{M}\\p{Nd}_';
const classMembers = new Map([
  ['digit', '\\p{Nd}'],
  ['alpha', '\\p{L}\\p{M}'],
  ['alphanum', '\\p{L}\\p{M}\\p{Nd}'],
  ['word', wordMembers],
  ['hspace', '\\t\\p{Z}'],
  ['wspace', '\\t\\n\\p{Z}'],
  ['any', '\\p{Any}'],
  ['ascii', '\\p{ASCII}'],
]);

export function wordCharacters(): CharacterSet {
  return unicodeSet(wordMembers);
}

export function namedClass(name: string): CharacterSet | undefined {
  const members = classMembers.get(name.toLowerCase());
  return members === undefined ? undefined : unicodeSet(members);
}

/** A binary property, general category or script, in any case and with `-`, `_` or spaces between its words. */
export function unicodeProperty(name: string): CharacterSet | undefined {
  if (!/^[a-z][\w -]*$/i.test(name)) return undefined;
  const spelled = name
    .toLowerCase()
    .replace(/[ _-]+/g, '-')
    .replace(/\b(?:ascii\b|x?id\b|[a-z])/g, (start) => start.toUpperCase())
    .replaceAll('-', '_');
  for (const property of [spelled, `Script=${spelled}`, name]) {
    try {
      return unicodeSet(`\\p{${property}}`);
    } catch {
      // JavaScript knows no property by this spelling.
    }
  }
  return undefined;
}
