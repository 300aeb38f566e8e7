import { limits } from '../limits';
import type { Type } from '../types';
import { LimitError, SourceError } from './diagnostics';
import { characterValue, numberValue, quotedValue } from './literals';
import type { Expression } from './syntax';
import { isIdentifier, TokenCursor } from './token-cursor';

const precedence = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'].flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level + 1] as const),
  ),
);
const assignments = new Set(['=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=']);
const prefixes = new Set(['-', '+', '!', '~', '*', '&', '++', '--']);

export abstract class ExpressionParser extends TokenCursor {
  /** Names that follow an `&` in the present function. */
  protected addressed = new Set<string>();
  /** Counts the places where a jump can land: labels, and calls of setjmp. */
  protected landings = 0;

  protected abstract startsTypeName(ahead: number): boolean;
  protected abstract typeName(): Type;

  wholeExpression(): Expression {
    const expression = this.expression();
    if (this.peek().kind !== 'end') throw this.expected('an operator');
    return expression;
  }

  protected expression(): Expression {
    let left = this.assignment();
    while (this.sees(',')) {
      this.chain();
      left = { kind: 'binary', at: this.next(), left, right: this.assignment() };
    }
    return left;
  }

  protected assignment(): Expression {
    return this.nested(() => {
      const left = this.binary(1);
      const at = this.peek();
      if (this.accept('?')) {
        const then = this.expression();
        this.expect(':');
        return { kind: 'conditional', at, test: left, then, otherwise: this.assignment() };
      }
      return assignments.has(at.text) ? { kind: 'assign', at: this.next(), left, right: this.assignment() } : left;
    });
  }

  protected stringLiteral(): string {
    if (this.peek().kind !== 'string') throw this.expected('a string');
    let value = '';
    while (this.peek().kind === 'string') value += quotedValue(this.next());
    return value;
  }

  private binary(lowest: number): Expression {
    let left = this.unary();
    for (let level; (level = precedence.get(this.peek().text) ?? 0) >= lowest;) {
      this.chain();
      left = { kind: 'binary', at: this.next(), left, right: this.binary(level + 1) };
    }
    return left;
  }

  private unary(): Expression {
    const at = this.peek();
    const operand = () => this.nested(() => this.unary());
    if (prefixes.has(at.text)) {
      const expression = { kind: 'unary', at: this.next(), operand: operand() } as const;
      if (at.text === '&') this.addressed.add(expression.operand.at.text);
      return expression;
    }
    const isSizeof = this.accept('sizeof');
    if (this.sees('(') && this.startsTypeName(1)) {
      this.next();
      const type = this.typeName();
      this.expect(')');
      return isSizeof ? { kind: 'sizeofType', at, type } : { kind: 'cast', at, type, operand: operand() };
    }
    return isSizeof ? { kind: 'sizeofValue', at, operand: operand() } : this.postfix(this.primary());
  }

  private postfix(left: Expression): Expression {
    for (; ; this.chain()) {
      const at = this.peek();
      if (this.accept('(')) {
        if (left.at.text === 'setjmp') this.landings++;
        const args = this.sees(')') ? [] : this.commaList(() => this.assignment());
        if (args.length > limits.arguments) throw new LimitError(`A call has over ${limits.arguments} arguments.`, at);
        this.expect(')');
        left = { kind: 'call', at: left.at, callee: left, args };
      } else if (this.accept('[')) {
        left = { kind: 'index', at, left, right: this.expression() };
        this.expect(']');
      } else if (this.accept('.') || this.accept('->')) {
        if (!this.accept('default'))
          left = { kind: 'member', at: this.identifier(), object: left, arrow: at.text === '->' };
        else if (left.kind === 'name') left = { kind: 'default', at: left.at };
        else throw new SourceError('.default must follow the name of a variable.', at);
      } else if (this.accept('++') || this.accept('--')) left = { kind: 'postfix', at, operand: left };
      else return left;
    }
  }

  private primary(): Expression {
    const at = this.peek();
    if (isIdentifier(at)) return { kind: 'name', at: this.next() };
    if (at.kind === 'number') return { kind: 'number', at, value: numberValue(this.next()) };
    if (at.kind === 'character') return { kind: 'number', at, value: characterValue(this.next()) };
    if (at.kind === 'string') return { kind: 'string', at, value: this.stringLiteral() };
    if (this.accept('color_class')) return { kind: 'colorClass', at: this.anyName() };
    if (!this.accept('(')) throw this.expected('an expression');
    const inner = this.expression();
    this.expect(')');
    return inner;
  }
}
