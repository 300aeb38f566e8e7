import { directiveNamed, parseAngleBrackets } from './angle-brackets';
import { type CharacterSet, complement, newline, range, single, union } from './character-sets';
import { markerSlot, type MatchRule, type Node, RegexError, slotOf } from './syntax';

const deepestNesting = 200;

export interface ParsedPattern {
  root: Node;
  groupCount: number;
  hasMarker: boolean;
  /** What the pattern's own directives ask for. */
  rule: Partial<MatchRule>;
}

class Parser {
  private at = 0;
  private groupCount = 0;
  private hasMarker = false;
  private readonly rule: Partial<MatchRule> = {};

  constructor(
    private readonly pattern: string,
    private readonly foldCase: boolean,
  ) {}

  parse(): ParsedPattern {
    const root = this.choice(0);
    if (this.at < this.pattern.length) throw new RegexError('this ) has no (', this.at);
    return { root, groupCount: this.groupCount, hasMarker: this.hasMarker, rule: this.rule };
  }

  private skip(text: string): boolean {
    if (!this.pattern.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  private isAt(characters: string): boolean {
    return this.at < this.pattern.length && characters.includes(this.pattern[this.at]);
  }

  /** Takes one character, which must be there to finish what starts at `opener`. */
  private take(opener: number, lacking: string): number {
    const code = this.pattern.codePointAt(this.at);
    if (code === undefined) throw new RegexError(`this ${this.pattern[opener]} has no ${lacking}`, opener, true);
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private choice(depth: number): Node {
    const items = [this.sequence(depth)];
    while (this.skip('|')) items.push(this.sequence(depth));
    return items.length === 1 ? items[0] : { kind: 'choice', items };
  }

  private sequence(depth: number): Node {
    const items: Node[] = [];
    while (this.at < this.pattern.length && !this.isAt('|)')) {
      const item = this.atom(depth);
      let operators = '';
      while (this.isAt('*+?')) operators += this.pattern[this.at++];
      const [optional, many] = [/[*?]/.test(operators), /[*+]/.test(operators)];
      items.push(operators ? { kind: 'repeat', item, optional, many } : item);
    }
    return { kind: 'sequence', items };
  }

  private atom(depth: number): Node {
    const start = this.at;
    if (this.isAt('*+?')) throw new RegexError(`this ${this.pattern[start]} has nothing to repeat`, start);
    if (this.skip('(')) return this.group(start, depth + 1);
    if (this.skip('<')) return this.angleBrackets(start);
    if (this.skip('[')) return { kind: 'character', set: this.squareBrackets(start) };
    if (this.skip('.')) return { kind: 'character', set: complement(single(newline, false)) };
    if (this.skip('^')) return { kind: 'assertion', assertion: { test: 'lineStart' } };
    if (this.skip('$')) return { kind: 'assertion', assertion: { test: 'lineEnd' } };
    if (this.skip('!')) {
      this.hasMarker = true;
      return { kind: 'save', slot: markerSlot };
    }
    this.skip('%');
    return { kind: 'character', set: single(this.take(start, 'character to quote'), this.foldCase) };
  }

  private group(opener: number, depth: number): Node {
    if (depth > deepestNesting) throw new RegexError(`groups are nested over ${deepestNesting} deep`, opener);
    const isHalfOfPrefix = this.at === this.pattern.length - 1 && this.skip('?');
    const number = isHalfOfPrefix || this.skip('?:') ? undefined : ++this.groupCount;
    const inside = this.choice(depth);
    this.take(opener, ')');
    if (number === undefined) return inside;
    const save = (side: 'open' | 'close'): Node => ({ kind: 'save', slot: slotOf(number, side) });
    return { kind: 'sequence', items: [save('open'), inside, save('close')] };
  }

  private squareBrackets(opener: number): CharacterSet {
    const negated = this.skip('^');
    const members: CharacterSet[] = [];
    do {
      const start = this.at;
      const first = this.take(opener, ']');
      const last = this.pattern[this.at + 1] !== ']' && this.skip('-') ? this.take(opener, ']') : first;
      if (first > last) throw new RegexError(`the range ${this.pattern.slice(start, this.at)} runs backward`, start);
      members.push(range(first, last, this.foldCase));
    } while (!this.skip(']'));
    return negated ? complement(union(members)) : union(members);
  }

  private angleBrackets(opener: number): Node {
    // The first character is never the closer, so <>> is a plain >.
    const closer = this.pattern.indexOf('>', this.at + 1);
    if (closer === -1) throw new RegexError('this < has no >', opener, true);
    const text = this.pattern.slice(this.at, closer);
    this.at = closer + 1;
    const directive = directiveNamed(text);
    Object.assign(this.rule, directive);
    return directive ? { kind: 'sequence', items: [] } : parseAngleBrackets(text, opener + 1, this.foldCase);
  }
}

export function parsePattern(pattern: string, foldCase: boolean): ParsedPattern {
  return new Parser(pattern, foldCase).parse();
}

/** The pattern that matches `text` itself. */
export function parseLiteral(text: string, foldCase: boolean): ParsedPattern {
  const items = Array.from(text, (one): Node => ({
    kind: 'character',
    set: single(one.codePointAt(0) ?? 0, foldCase),
  }));
  return { root: { kind: 'sequence', items }, groupCount: 0, hasMarker: false, rule: {} };
}
