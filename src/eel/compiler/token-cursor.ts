import { limits } from '../limits';
import { LimitError, type Report, SourceError } from './diagnostics';
import type { Token } from './lexer';

// prettier-ignore
const keywords = new Set([
  'break', 'case', 'char', 'continue', 'default', 'do', 'else', 'for', 'goto', 'if', 'int', 'return', 'short', 'sizeof',
  'struct', 'switch', 'typedef', 'union', 'volatile', 'while', 'buffer', 'byte', 'color_class', 'color_scheme',
  'command', 'int32', 'keytable', 'on', 'on_exit', 'save_spot', 'save_var', 'spot', 'user', 'window', 'zeroed', 'enum',
  'static', 'unsigned',
]);

export function isIdentifier(token: Token): boolean {
  return token.kind === 'name' && !keywords.has(token.text);
}

/** What every layer of the parser needs: the next token, complaints, and the limits on depth. */
export class TokenCursor {
  protected position = 0;
  private nesting = 0;
  private chained = 0;

  constructor(
    protected readonly tokens: Token[],
    protected readonly report: Report,
  ) {}

  protected peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.tokens[this.tokens.length - 1];
  }

  protected next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.position++;
    return token;
  }

  protected sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  protected accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.position++;
    return true;
  }

  protected expect(text: string): Token {
    if (this.sees(text)) return this.next();
    const [previous, found] = [this.peek(-1), this.peek()];
    // What is missing at the end of a line is looked for there, not on the next.
    const place = this.position > 0 && found.startsLine && found.kind !== 'invalid' ? previous : found;
    throw new SourceError(this.expected(`"${text}"`).message, place);
  }

  protected identifier(): Token {
    if (isIdentifier(this.peek())) return this.next();
    throw this.expected('a name');
  }

  /** A colour class may be named like a keyword. */
  protected anyName(): Token {
    if (this.peek().kind === 'name') return this.next();
    throw this.expected('a name');
  }

  protected expected(what: string): SourceError {
    const token = this.peek();
    if (token.kind === 'invalid') return new SourceError(token.text, token);
    const keyword = keywords.has(token.text) ? 'the keyword ' : '';
    const found = token.kind === 'end' ? 'the end' : token.kind === 'string' ? 'a string' : `${keyword}"${token.text}"`;
    return new SourceError(`Expected ${what}, but found ${found}.`, token);
  }

  protected commaList<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** Parses one level further in. */
  protected nested<T>(parse: () => T): T {
    if (this.nesting >= limits.nesting)
      throw new LimitError(`This is nested over ${limits.nesting} deep.`, this.peek());
    const { chained } = this;
    this.nesting++;
    try {
      return parse();
    } finally {
      this.nesting--;
      this.chained = chained;
    }
  }

  /** Counts a link of a chain, which deepens the tree although it does not nest in the source. */
  protected chain(): void {
    if (++this.chained > limits.chain)
      throw new LimitError(`Over ${limits.chain} operators or branches are chained.`, this.peek());
  }
}
