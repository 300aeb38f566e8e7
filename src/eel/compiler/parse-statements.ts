import { SourceError } from './diagnostics';
import type { Token } from './lexer';
import { TypeParser } from './parse-types';
import type { CaseLabel, Expression, Statement } from './syntax';
import { isIdentifier } from './token-cursor';

export abstract class StatementParser extends TypeParser {
  /** The labels of the innermost switch. */
  private cases: CaseLabel[] | undefined;

  protected block(): Statement & { kind: 'block' } {
    const at = this.expect('{');
    const { landings } = this;
    const body: Statement[] = [];
    this.typeScopes.push(new Map());
    try {
      while (!this.accept('}')) {
        if (this.peek().kind === 'end') throw new SourceError('This "{" is never closed.', at);
        const start = this.position;
        const statement = this.report.attempt(() => this.statement());
        if (statement) body.push(statement);
        else this.skipStatement(start);
      }
    } finally {
      this.typeScopes.pop();
    }
    return { kind: 'block', at, body, entered: this.landings > landings };
  }

  /** After an error, goes on from the next place where a statement or definition is likely to start. */
  protected skipStatement(start: number): void {
    if (this.position > start && this.peek().startsLine && this.peek().kind === 'name') return;
    for (let open = 0; this.peek().kind !== 'end';) {
      if (this.sees('}') && open === 0 && this.position > start) return;
      const { text } = this.next();
      open += text === '{' ? 1 : text === '}' ? -1 : 0;
      if (open <= 0 && (text === '}' || (text === ';' && (this.peek().startsLine || this.sees('}'))))) return;
    }
  }

  /** A label is a statement of its own. */
  private statement(): Statement {
    return this.nested(() => this.marked(() => this.bareStatement()));
  }

  private marked(parse: () => Statement): Statement {
    const { landings, cases } = this;
    const caseCount = cases?.length;
    const statement = parse();
    statement.entered ||= this.landings > landings || cases?.length !== caseCount;
    return statement;
  }

  /** The body of an `if` or loop, where labels belong to the statement after them. */
  private body(): Statement {
    const body = [this.statement()];
    while (/^(label|case)$/.test(body[body.length - 1].kind)) body.push(this.statement());
    return body.length === 1 ? body[0] : { kind: 'block', at: body[0].at, body, entered: true };
  }

  private bareStatement(): Statement {
    const at = this.peek();
    if (this.sees('{')) return this.block();
    if (this.accept(';')) return { kind: 'block', at, body: [] };
    if (isIdentifier(at) && this.sees(':', 1)) {
      this.position += 2;
      this.landings++;
      return { kind: 'label', at, label: at };
    }
    if (this.startsDeclaration()) return this.declaration();
    if (at.kind === 'name' && !isIdentifier(at)) {
      this.next();
      const statement = this.afterKeyword(at);
      if (statement) return statement;
      this.position--;
    }
    return this.ended({ kind: 'expression', at, expression: this.expression() });
  }

  private afterKeyword(at: Token): Statement | undefined {
    switch (at.text) {
      case 'if':
        return this.ifStatement(at);
      case 'while':
        return { kind: 'loop', at, test: this.condition(), body: this.body() };
      case 'do': {
        const body = this.body();
        this.expect('while');
        return this.ended({ kind: 'loop', at, body, test: this.condition(), testsLast: true });
      }
      case 'for':
        return this.forStatement(at);
      case 'switch':
        return this.switchStatement(at);
      case 'case':
      case 'default': {
        if (!this.cases) throw new SourceError(`This ${at.text} is outside any switch.`, at);
        const label: CaseLabel = { kind: 'case', at, value: at.text === 'case' ? this.assignment() : undefined };
        this.expect(':');
        this.cases.push(label);
        return label;
      }
      case 'break':
      case 'continue':
        return this.ended({ kind: at.text, at });
      case 'goto':
        return this.ended({ kind: 'goto', at, label: this.identifier() });
      case 'return':
        return this.ended({ kind: 'return', at, value: this.sees(';') ? undefined : this.expression() });
      case 'save_var':
      case 'save_spot':
        return this.ended({
          kind: 'save',
          at,
          items: this.commaList(() => this.assignment()),
          asSpot: at.text === 'save_spot',
        });
      case 'on_exit':
        return { kind: 'onExit', at, body: this.body() };
      default:
        return undefined;
    }
  }

  private ended(statement: Statement): Statement {
    this.expect(';');
    return statement;
  }

  private condition(): Expression {
    this.expect('(');
    const test = this.expression();
    this.expect(')');
    return test;
  }

  private ifStatement(at: Token): Statement {
    const [test, then] = [this.condition(), this.body()];
    if (!this.accept('else')) return { kind: 'if', at, test, then };
    this.chain();
    const otherwise = this.sees('if') ? this.marked(() => this.ifStatement(this.next())) : this.body();
    return { kind: 'if', at, test, then, otherwise };
  }

  private forStatement(at: Token): Statement {
    this.expect('(');
    const start = this.marked(() => {
      if (this.startsDeclaration()) return this.declaration();
      if (this.accept(';')) return { kind: 'block', at, body: [] };
      return this.ended({ kind: 'expression', at, expression: this.expression() });
    });
    const test = this.sees(';') ? undefined : this.expression();
    this.expect(';');
    const step = this.sees(')') ? undefined : this.expression();
    this.expect(')');
    return { kind: 'loop', at, start, test, step, body: this.body() };
  }

  private switchStatement(at: Token): Statement {
    const value = this.condition();
    const outer = this.cases;
    const cases: CaseLabel[] = (this.cases = []);
    try {
      const inner = this.body();
      const body = inner.kind === 'block' ? inner.body : [inner];
      // JavaScript's switch cannot have a case inside another statement.
      const hasBuriedCase = body.some((statement) => statement.kind !== 'case' && statement.entered);
      if (hasBuriedCase) this.landings++;
      return { kind: 'switch', at, value, body, cases };
    } finally {
      this.cases = outer;
    }
  }

  private declaration(): Statement {
    const at = this.peek();
    const specifiers = this.specifiers();
    const misplaced = ['buffer', 'window', 'user', 'command'].find((word) => specifiers.modifiers.has(word));
    if (misplaced) throw new SourceError(`"${misplaced}" belongs outside functions. Is a "}" missing above?`, at);
    const variables = this.sees(';')
      ? []
      : this.commaList(() => this.variable(this.namedDeclarator(specifiers.base), specifiers));
    return this.ended({ kind: 'declaration', at, variables: variables.flat() });
  }
}
