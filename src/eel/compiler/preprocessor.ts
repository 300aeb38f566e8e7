import { finish, type Work } from '../../regex/work';
import { limits } from '../limits';
import { isStockHeader, stockHeaderText } from '../stock-header';
import { constantValue } from './constants';
import { LimitError, type Report, type Source, SourceError, stockHeaderFile } from './diagnostics';
import { commentText, type Token, tokenize } from './lexer';
import type { Library } from './library';
import { PreprocessorMacros, spell } from './macros';
import { Parser } from './parser';

/** Finds an included file that has been read beforehand. */
export type FindInclude = (name: string, fromFile: string) => Source | undefined;

interface Conditional {
  start: Token;
  active: boolean;
  /** No later branch may be taken. */
  settled: boolean;
  hasElse: boolean;
}

export class Preprocessor {
  private readonly output: Token[] = [];
  private readonly macros = new PreprocessorMacros();
  private hasStockHeader = false;
  private includeCount = 0;

  constructor(
    private readonly library: Library,
    private readonly findInclude: FindInclude,
    private readonly report: Report,
  ) {}

  /** @param prelude Directives to obey first. */
  *run(source: Source, prelude: string): Work<Token[]> {
    const predefined = ['_EEL_', 'UNICODE', 'BUNICODE'].map((name) => `#define ${name} (1)\n`).join('');
    yield* this.read({ file: stockHeaderFile, text: predefined + prelude }, 0);
    const end = yield* this.read(source, 0);
    this.output.push(end);
    return this.output;
  }

  /** Returns the file's `end` token. */
  private *read(source: Source, depth: number): Work<Token> {
    const tokens = yield* tokenize(source);
    if (depth > 0) this.macros.charge(tokens.length, tokens[0]);
    const open: Conditional[] = [];
    const startsDirective = (token: Token) => token.startsLine && token.text === '#';
    let at = 0;
    while (tokens[at].kind !== 'end') {
      const start = at++;
      if (startsDirective(tokens[start])) {
        while (!tokens[at].startsLine) at++;
        yield* this.report.attemptInSlices(this.obey(tokens.slice(start, at), open, depth));
        yield;
      } else {
        while (tokens[at].kind !== 'end' && !startsDirective(tokens[at])) at++;
        if (isActive(open))
          yield* this.report.attemptInSlices(this.macros.expand(tokens.slice(start, at), this.output));
      }
    }
    for (const { start } of open) this.report.error(`This #${start.text} has no #endif.`, start);
    return tokens[at];
  }

  private *obey(line: Token[], open: Conditional[], depth: number): Work<void> {
    const [hash, directive, ...rest] = line;
    if (!directive || this.branch(directive, rest, open) || !isActive(open)) return;
    switch (directive.text) {
      case 'define': {
        const name = macroName(directive, rest);
        this.macros.define(name, rest.slice(1));
        const detail = `#define ${spell(rest)}`;
        return this.report.define({
          name: name.text,
          kind: 'macro',
          place: name,
          detail,
          comment: commentText(hash.comment),
        });
      }
      case 'undef':
        return this.macros.remove(macroName(directive, rest).text);
      case 'include':
      case 'tryinclude':
        return yield* this.include(directive, rest, depth);
      case 'error':
        throw new SourceError(`#error ${spell(rest)}`, directive);
      case 'pragma':
      case 'line':
        return;
      default:
        throw new SourceError(`#${directive.text} is not a directive.`, directive);
    }
  }

  /** Obeys a conditional directive. Returns whether it was one. */
  private branch(directive: Token, rest: Token[], open: Conditional[]): boolean {
    const { text } = directive;
    if (!/^(if|ifdef|ifndef|elif|else|endif)$/.test(text)) return false;
    if (text.startsWith('if')) open.push({ start: directive, active: false, settled: !isActive(open), hasElse: false });
    const conditional = text === 'endif' ? open.pop() : open.at(-1);
    if (!conditional) throw new SourceError(`This #${text} has no #if.`, directive);
    if (text === 'endif') return true;
    if (conditional.hasElse) throw new SourceError(`This #${text} follows an #else.`, directive);
    conditional.hasElse = text === 'else';
    conditional.active = false;
    if (!conditional.settled) conditional.settled = conditional.active = this.holds(directive, rest);
    return true;
  }

  private holds(directive: Token, rest: Token[]): boolean {
    if (directive.text === 'else') return true;
    if (directive.text.endsWith('def'))
      return this.isDefined(macroName(directive, rest)) === (directive.text === 'ifdef');
    const tokens: Token[] = [];
    for (let at = 0; at < rest.length; at++) {
      if (rest[at].text !== 'defined') tokens.push(rest[at]);
      else {
        const bracketed = rest[at + 1]?.text === '(';
        const name = macroName(directive, rest.slice(at + (bracketed ? 2 : 1), at + 3));
        tokens.push({ ...name, kind: 'number', text: this.isDefined(name) ? '1' : '0' });
        at += bracketed ? 3 : 1;
      }
    }
    const numbers = finish(this.macros.expand(tokens)).map((token): Token => {
      if (token.kind !== 'name' || /^(sizeof|int|int32|short|char|byte|spot)$/.test(token.text)) return token;
      const value = BigInt.asUintN(64, BigInt(this.stockConstant(token) ?? 0));
      return { ...token, kind: 'number', text: String(value) };
    });
    const expression = new Parser([...numbers, { ...directive, kind: 'end', text: '' }], this.report).wholeExpression();
    return constantValue(expression) !== 0;
  }

  private stockConstant(name: Token): number | undefined {
    return this.hasStockHeader ? this.library.constant(name.text) : undefined;
  }

  private isDefined(name: Token): boolean {
    return this.macros.has(name.text) || this.stockConstant(name) !== undefined;
  }

  private *include(directive: Token, rest: Token[], depth: number): Work<void> {
    const name = /^(?:"(.+)"|<(.+)>)$/.exec(spell(rest))?.slice(1).join('');
    if (!name) throw new SourceError('#include needs a file name in quotes or angle brackets.', directive);
    if (depth >= limits.includeDepth)
      throw new LimitError(`Includes are nested over ${limits.includeDepth} deep.`, rest[0]);
    if (++this.includeCount > limits.includes)
      throw new LimitError(`There are over ${limits.includes} includes.`, rest[0]);
    const source = this.findInclude(name, directive.file);
    if (source) yield* this.read(source, depth + 1);
    else if (isStockHeader(name)) {
      if (!this.hasStockHeader) yield* this.read({ file: stockHeaderFile, text: stockHeaderText() }, depth + 1);
      this.hasStockHeader = true;
    } else if (directive.text === 'include') {
      this.report.warn(`${name} was not found, so the names it declares are unknown.`, rest[0]);
    }
  }
}

function isActive(open: Conditional[]): boolean {
  return open.at(-1)?.active ?? true;
}

function macroName(directive: Token, [name]: Token[]): Token {
  if (name?.kind !== 'name') throw new SourceError(`#${directive.text} needs a name.`, name ?? directive);
  return name;
}
