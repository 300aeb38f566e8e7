// Splits code into the pieces that take a colour.
import { type LexicalSyntax, LiteralScanner } from './scanner';
import type { Range } from '../../core/text/edit';

export interface CodeToken extends Range {
  kind: 'comment' | 'string' | 'charconst' | 'preprocessor' | 'word';
  /** What would end it, if it is still open where the text ends. */
  missingCloser?: string;
}

/** A directive's name, and with #include the file's. */
export const directive = /[ \t]*#[ \t]*(?:(?:include|import)[ \t]*<[^>\n]*>|\w*)/y;
const word = /[\p{L}_$][\p{L}\p{N}_$]*|\.?\d(?:[eEpP][-+]|[\w.])*/uy;

function lengthAt(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0].length ?? 0;
}

/** `text` must start outside any comment or string. A number is a `word` too. */
export function* codeTokens(text: string, syntax: LexicalSyntax, hasDirectives: boolean): Generator<CodeToken> {
  const scanner = LiteralScanner.for(syntax);
  for (let from = 0; from < text.length;) {
    const literal = scanner.at(text, from);
    let token: CodeToken | undefined;
    if (literal) {
      const { to, opener, closer } = literal;
      const kind = literal.kind !== 'string' ? 'comment' : opener === "'" && hasDirectives ? 'charconst' : 'string';
      const isOpen = closer !== undefined && !text.slice(from + opener.length, to).endsWith(closer);
      token = { kind, from, to, missingCloser: isOpen ? closer : undefined };
    } else {
      const asDirective =
        hasDirectives && (from === 0 || text[from - 1] === '\n') ? lengthAt(directive, text, from) : 0;
      const length = asDirective || lengthAt(word, text, from);
      if (length > 0) token = { kind: asDirective ? 'preprocessor' : 'word', from, to: from + length };
    }
    if (token) yield token;
    from = token?.to ?? from + 1;
  }
}

const keywords = {
  c: `auto break case char const continue default do double else enum extern float for goto if inline int long register
    restrict return short signed sizeof static struct switch typedef union unsigned void volatile while`,
  cpp: `alignas alignof asm bool catch class constexpr const_cast decltype delete dynamic_cast explicit false friend mutable
    namespace new noexcept nullptr operator private protected public reinterpret_cast static_assert static_cast template this
    throw true try typeid typename using virtual wchar_t`,
  java: `abstract assert boolean byte catch class extends false final finally implements import instanceof interface native new
    null package private protected public super synchronized this throw throws transient true try`,
  eel: `buffer byte color_class color_scheme command int32 keytable on on_exit save_spot save_var spot user window zeroed`,
};

export type KeywordSet = keyof typeof keywords;

export function isKeyword(text: string, ...sets: KeywordSet[]): boolean {
  return /^\w{1,20}$/.test(text) && sets.some((set) => keywordsOf(set).has(text));
}

const keywordSets = new Map<KeywordSet, Set<string>>();

function keywordsOf(set: KeywordSet): Set<string> {
  const words = keywordSets.get(set) ?? new Set(keywords[set].split(/\s+/));
  keywordSets.set(set, words);
  return words;
}

export function isNumberToken(text: string): boolean {
  return /^-?(0x[\da-f]+|0b[01]+|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?f?)[ul]{0,3}$/i.test(text);
}
