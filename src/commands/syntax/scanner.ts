// Finds comments and strings, in any language, from a description of how it writes them.
import type { Range } from '../../core/text/edit';
import type { CommentSyntax } from '../../core/host/languages';

export interface LexicalSyntax {
  comments: CommentSyntax;
  /** Each of these opens and closes a string on one line, where a backslash escapes. */
  quotes: string;
  /** The quotes whose string runs to the line's end if it is not closed. Any other is then an ordinary character. */
  unclosedQuotes?: string;
  /** Each of these opens and closes a string that may span lines. */
  longQuotes?: string[];
  /** As in C++: `R"tag(text)tag"`. */
  rawStrings?: boolean;
  /** As in JavaScript: `/pattern/`. They count as strings. */
  regexLiterals?: boolean;
}

/** A comment or a string. One that lacks its closer runs to the end of the text. */
export interface Literal extends Range {
  kind: 'lineComment' | 'blockComment' | 'string';
  opener: string;
  /** What ends it, if it is of a kind that may span lines. */
  closer?: string;
}

const never = '(?!)';
const regexLiteral = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const tokenBeforeRegex = /^([(,=:[!&|?{;>]|return)$/;

const literally = (text: string) => text.replace(/[^\w\s]/g, '\\$&');

function lineOpenerPattern(opener: string): string {
  if (/\w$/.test(opener)) {
    const inEitherCase = (letter: string) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`;
    return `(?<!\\w)${literally(opener.replace(/^@/, '')).replace(/[a-z]/gi, inEitherCase)}\\b`;
  }
  // Not `$#` in a shell, `\%` in TeX, or a product in GAMS.
  return opener === '*' ? '^\\*' : `(?<![\\\\$])${opener === '#' ? '(?<!\\$\\{)' : ''}${literally(opener)}`;
}

function tokenBefore(text: string, position: number): string {
  return /(\w+|\S)\s*$/.exec(text.slice(Math.max(0, position - 40), position))?.[1] ?? ';';
}

/** Where a literal that is open at `from` ends, or undefined if not in this text. */
export function endOfLiteral(text: string, from: number, closer: string): number | undefined {
  let at = text.indexOf(closer, from);
  while (closer === '`' && text[at - 1] === '\\') at = text.indexOf(closer, at + 1);
  return at === -1 ? undefined : at + closer.length;
}

export class LiteralScanner {
  private static readonly known = new Map<string, LiteralScanner>();
  private readonly here: RegExp;
  private readonly ahead: RegExp;

  /** The same description gives the same scanner. */
  static for(syntax: LexicalSyntax): LiteralScanner {
    const key = JSON.stringify(syntax);
    const scanner = this.known.get(key) ?? new LiteralScanner(syntax);
    this.known.set(key, scanner);
    return scanner;
  }

  private constructor(private readonly syntax: LexicalSyntax) {
    const { comments, quotes, unclosedQuotes = '', longQuotes = [], rawStrings, regexLiterals } = syntax;
    const strings = Array.from(quotes, (quote) => {
      const mark = literally(quote);
      const plain = `[^${mark}\\\\\\n]*`;
      return `${mark}${plain}(?:\\\\[^]${plain})*${mark}${unclosedQuotes.includes(quote) ? '?' : ''}`;
    });
    const source = [
      comments.block && literally(comments.block[0]),
      comments.line && lineOpenerPattern(comments.line),
      longQuotes.map(literally).join('|'),
      rawStrings && '(?<!\\w)R"[^\\s()\\\\]{0,16}\\(',
      strings.join('|'),
      regexLiterals && '/',
    ]
      .map((part) => `(${part || never})`)
      .join('|');
    [this.here, this.ahead] = [new RegExp(source, 'my'), new RegExp(source, 'mg')];
  }

  /**
   * The literal that starts just at `position`, for a caller that reads the tokens between literals.
   * @param previous The token before, which tells a regular expression from a division.
   */
  at(text: string, position: number, previous?: string): Literal | undefined {
    this.here.lastIndex = position;
    const match = this.here.exec(text);
    return match ? this.literalOf(text, match, previous) : undefined;
  }

  /** The literals from `position` on, which must be outside any. */
  *all(text: string, position = 0): Generator<Literal> {
    for (;;) {
      this.ahead.lastIndex = position;
      const match = this.ahead.exec(text);
      if (!match) return;
      const literal = this.literalOf(text, match);
      if (literal) yield literal;
      position = literal?.to ?? match.index + 1;
    }
  }

  private literalOf(text: string, match: RegExpExecArray, previous?: string): Literal | undefined {
    const [opener, block, line, long, raw, string] = match;
    const from = match.index;
    if (string) return { kind: 'string', from, to: from + string.length, opener: string[0] };
    if (line) return { kind: 'lineComment', from, to: (endOfLiteral(text, from, '\n') ?? text.length + 1) - 1, opener };
    const closer = block ? this.syntax.comments.block?.[1] : raw ? `)${raw.slice(2, -1)}"` : long;
    if (closer) {
      const end = endOfLiteral(text, from + opener.length, closer);
      const kind = block ? 'blockComment' : 'string';
      return { kind, from, to: end ?? text.length, opener, closer };
    }
    if (!tokenBeforeRegex.test(previous ?? tokenBefore(text, from))) return undefined;
    regexLiteral.lastIndex = from;
    return regexLiteral.test(text) ? { kind: 'string', from, to: regexLiteral.lastIndex, opener } : undefined;
  }
}
