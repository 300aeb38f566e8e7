import type { Work } from '../../regex/work';
import { limits } from '../limits';
import { loadingHook } from '../definitions';
import type { Integer } from '../runtime/integers';
import { intType, type Type } from '../types';
import { constantValue } from './constants';
import { type Report, LimitError, SourceError } from './diagnostics';
import { commentText, type Token } from './lexer';
import { mayBeStockName } from './library';
import { StatementParser } from './parse-statements';
import { asParameter, type Declarator, type Specifiers } from './parse-types';
import type { ColorSyntax, Declared, Expression, FileSyntax, FunctionSyntax, GlobalSyntax } from './syntax';

/** The top level of a file. The layers below it parse statements, types and expressions. */
export class Parser extends StatementParser {
  private readonly syntax: FileSyntax = { functions: [], globals: [], keyTables: [], colors: [] };

  /** @param context Knows the names that an array's size may use, and hears of each global as it is declared. */
  constructor(
    tokens: Token[],
    report: Report,
    private readonly context?: { constant(expression: Expression): Integer; declare(global: GlobalSyntax): void },
  ) {
    super(tokens, report);
  }

  *file(): Work<FileSyntax> {
    while (this.peek().kind !== 'end') {
      const start = this.position;
      if (!this.report.attempt(() => this.nested(() => (this.definition(), true)))) this.skipStatement(start);
      yield;
    }
    return this.syntax;
  }

  protected constant(expression: Expression): Integer {
    return this.context ? this.context.constant(expression) : constantValue(expression);
  }

  private definition(): void {
    if (this.accept(';')) return;
    if (this.sees('replace_func')) return this.replacement();
    if (this.seesUnknownMacro()) return this.skipMacro();
    if (this.accept('keytable')) this.commaList(() => this.syntax.keyTables.push(this.identifier()));
    else if (this.sees('color_class') || this.sees('color_scheme')) {
      const keyword = this.next().text;
      this.commaList(() => this.colorItem(keyword, {}));
      if (this.sees('}', -1)) return;
    } else if (this.declarations()) return;
    this.expect(';');
  }

  /** A parameter list cannot start with a literal. */
  private seesUnknownMacro(): boolean {
    const { kind, text } = this.peek();
    return (
      kind === 'name' &&
      !mayBeStockName(text) &&
      this.sees('(', 1) &&
      /^(string|number|character)$/.test(this.peek(2).kind)
    );
  }

  private skipMacro(): void {
    this.report.warn(`The macro ${this.peek().text} is unknown, so this is left out.`, this.peek());
    this.assignment();
  }

  /** Returns whether it was a function's definition, which needs no semicolon. */
  private declarations(): boolean {
    const comment = commentText(this.peek().comment);
    const specifiers = this.specifiers();
    if (this.sees(';')) return false;
    do {
      const declarator = this.namedDeclarator(specifiers.base);
      if (declarator.type.kind === 'function' && declarator.parameters && !/^[;,]$/.test(this.peek().text)) {
        this.syntax.functions.push(this.functionDefinition(declarator, declarator.type.result, specifiers, comment));
        return true;
      }
      for (const variable of this.variable(declarator, specifiers))
        this.addGlobal({ ...variable, modifiers: specifiers.modifiers, comment });
    } while (this.accept(','));
    return false;
  }

  private addGlobal(global: GlobalSyntax): void {
    this.syntax.globals.push(global);
    this.context?.declare(global);
  }

  private functionDefinition(
    declarator: Declarator & { at: Token },
    result: Type,
    { modifiers }: Specifiers,
    comment: string | undefined,
  ): FunctionSyntax {
    const { at } = declarator;
    const parameters = (declarator.parameters ?? []).map((parameter): Declared => {
      if (!parameter.at) throw new SourceError(`A parameter of ${at.text} has no name.`, at);
      return { at: parameter.at, type: parameter.type };
    });
    const bindings = this.accept('on') ? this.commaList(() => this.binding()) : [];
    comment ??= commentText(this.peek().comment);
    if (parameters.length > 0) this.oldStyleDeclarations(parameters);
    this.checkBodyLength(at);
    this.addressed = new Set();
    const body = this.block();
    const [isCommand, lastLine] = [modifiers.has('command'), this.peek(-1).line];
    if (parameters.length > 0 && (isCommand || bindings.length > 0))
      this.report.error(`${at.text} cannot have parameters, since a key or Alt-x runs it.`, at);
    return { at, isCommand, result, parameters, bindings, body, addressed: this.addressed, lastLine, comment };
  }

  private checkBodyLength(name: Token): void {
    for (let ahead = 0, depth = 0; ahead < limits.functionTokens; ahead++) {
      const { text, kind } = this.peek(ahead);
      depth += Number(text === '{') - Number(text === '}');
      if (depth <= 0 || kind === 'end') return;
    }
    throw new LimitError(
      `${name.text} has over ${limits.functionTokens} tokens. Split it, or look for a missing "}".`,
      name,
    );
  }

  private oldStyleDeclarations(parameters: Declared[]): void {
    while (this.startsDeclaration()) {
      const { base } = this.specifiers();
      for (const { at, type } of this.commaList(() => this.namedDeclarator(base))) {
        const parameter = parameters.find((each) => each.at.text === at.text);
        if (!parameter) throw new SourceError(`${at.text} is not a parameter. Is a ";" missing above?`, at);
        parameter.type = asParameter(type);
      }
      this.expect(';');
    }
  }

  private binding(): FunctionSyntax['bindings'][number] {
    const table = this.identifier();
    this.expect('[');
    const key = this.assignment();
    this.expect(']');
    return { table, key };
  }

  /** What REPLACE_FUNC expands to. Outside a function, it runs when the file has loaded. */
  private replacement(): void {
    const at = this.peek();
    const expression = this.expression();
    const names =
      expression.kind === 'call' ? expression.args.map((arg) => (arg.kind === 'string' ? arg.value : '')) : [];
    const old = { ...at, text: names.join('_old_').replaceAll('-', '_') };
    const type: Type = { kind: 'function', result: { kind: 'unknown', cause: old.text } };
    this.addGlobal({ at: old, type, modifiers: new Set(), comment: undefined });
    this.syntax.functions.push({
      at: { ...at, text: loadingHook },
      isCommand: false,
      result: intType,
      parameters: [],
      bindings: [],
      body: { kind: 'expression', at, expression },
      addressed: new Set(),
      lastLine: at.line,
      comment: undefined,
    });
  }

  /** A class and a scheme may come in either order, and the second may be a list in braces. */
  private colorItem(keyword: string, outer: Partial<ColorSyntax>): void {
    const isClass = keyword === 'color_class';
    const item = isClass ? { ...outer, at: this.anyName() } : { ...outer, scheme: this.stringLiteral() };
    const other = isClass ? 'color_scheme' : 'color_class';
    const isFirst = outer.at === undefined && outer.scheme === undefined;
    if (isFirst && this.accept(other)) return this.colorItem(other, item);
    if (isFirst && this.accept('{')) {
      while (!this.accept('}')) {
        this.expect(other);
        this.commaList(() => this.colorItem(other, item));
        this.expect(';');
      }
    } else if (item.at) {
      const hasPair = this.accept('=') || !/^[;,]$/.test(this.peek().text);
      const foreground = hasPair ? this.assignment() : undefined;
      const background = this.accept('on') ? this.assignment() : undefined;
      this.syntax.colors.push({ ...item, at: item.at, foreground, background });
    }
  }
}
