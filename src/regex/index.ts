export { codeOfCharacter, codeOfName, usedUnicodeNames } from './character-names';
export { longestPattern, type Match, Regex, type RegexOptions, type SearchOptions, type Span } from './regex';
export { Replacement } from './replacement';
export type { TextSource } from './source';
export { type Direction, RegexError } from './syntax';
export { fitsWildcards, simpleWildcard, wildcardClass, type WildcardElement } from './wildcard-matcher';
export { finish, type Work } from './work';
