import { isStockColorClass } from '../../commands/syntax/color-classes';
import type { Integer } from '../runtime/integers';
import { bytesOf, describeType, intType, isDataPointer, keyTableType, missingName, pointerTo } from '../types';
import { stringType, type Type } from '../types';
import { constantValue, UnknownName } from './constants';
import { SourceError } from './diagnostics';
import type { Token } from './lexer';
import { mayBeStockName } from './library';
import { addressOf, assignment, type Location, missingLocation, pinned, valueAt } from './locations';
import { applyOperator, converted, failure, literal, numberOf, repointed, scaled, testOf } from './operators';
import { truthValue, type TypedCode } from './operators';
import { warnIfBypassed } from './replacing';
import type { FunctionScope } from './scope';
import type { Expression, ExpressionOf } from './syntax';

/** Checks an expression's types, and writes its JavaScript. */
export class ExpressionGenerator {
  constructor(private readonly scope: FunctionScope) {}

  constant(expression: Expression): Integer {
    return constantValue(expression, {
      typeOf: (operand) => this.typeOf(operand),
      valueOf: ({ at }) => {
        const meaning = this.scope.lookUp(at.text);
        if (meaning?.kind === 'constant') return meaning.value;
        throw meaning ? new SourceError(`${at.text} is not a constant.`, at) : new UnknownName(at.text, at);
      },
    });
  }

  test(expression: Expression): string {
    return testOf(this.value(expression), expression.at);
  }

  value(expression: Expression): TypedCode {
    const { scope } = this;
    const { at } = expression;
    switch (expression.kind) {
      case 'number':
        return literal(expression.value);
      case 'string':
        return { code: scope.refer('string', expression.value), type: stringType };
      case 'colorClass':
        if (!scope.file.colorClasses.has(at.text) && !isStockColorClass(at.text))
          scope.file.report.warn(`The colour class ${at.text} is not declared here.`, at);
        return { code: scope.refer('colorClass', at.text), type: intType };
      case 'name':
        return this.namedValue(expression);
      case 'unary':
        return this.unary(expression.operand, at);
      case 'postfix':
        return this.update(this.location(expression.operand), at.text[0], literal(1), at, true);
      case 'binary':
        return this.binary(this.value(expression.left), this.value(expression.right), at);
      case 'assign':
        return this.assign(this.location(expression.left), this.value(expression.right), at);
      case 'conditional': {
        const [test, then] = [this.test(expression.test), this.value(expression.then)];
        const otherwise = this.value(expression.otherwise);
        const type = [then.type, otherwise.type].find((each) => each.kind !== 'integer') ?? intType;
        return { code: `(${test}?${repointed(scope, then, type)}:${repointed(scope, otherwise, type)})`, type };
      }
      case 'call':
        return this.call(expression);
      case 'cast':
        return { code: converted(scope, this.value(expression.operand), expression.type, at), type: expression.type };
      case 'sizeofType':
      case 'sizeofValue': {
        const type = expression.kind === 'sizeofType' ? expression.type : this.typeOf(expression.operand);
        const missing = missingName(type);
        return missing ? { code: failure(scope, missing), type: intType } : literal(bytesOf(type));
      }
      default:
        return valueAt(this.scope, this.location(expression), at);
    }
  }

  location(expression: Expression): Location {
    const { at } = expression;
    if (expression.kind === 'name' || expression.kind === 'default') return this.variable(at, expression.kind);
    if (expression.kind === 'member') return this.member(expression);
    if (expression.kind === 'unary' && at.text === '*')
      return this.element(this.value(expression.operand), literal(0), at);
    if (expression.kind !== 'index')
      throw new SourceError('This is not something that can be assigned or pointed to.', at);
    const [left, right] = [this.value(expression.left), this.value(expression.right)];
    return isDataPointer(right.type) ? this.element(right, left, at) : this.element(left, right, at);
  }

  /** `at` is `=` or an operator such as `+=`. */
  assign(location: Location, value: TypedCode, at: Token): TypedCode {
    if (at.text !== '=') return this.update(location, at.text.slice(0, -1), value, at);
    return { code: assignment(location, converted(this.scope, value, location.type, at), at), type: location.type };
  }

  update(target: Location, operator: string, operand: TypedCode, at: Token, givesOldValue = false): TypedCode {
    const { scope } = this;
    const { setUp, location } = pinned(scope, target);
    const [old, saved] = [valueAt(scope, location, at), givesOldValue ? scope.temporary() : undefined];
    const result = applyOperator(
      scope,
      operator,
      saved ? { ...old, code: `(${saved}=${old.code})` } : old,
      operand,
      at,
    );
    const code = assignment(location, converted(scope, result, location.type, at), at);
    return { code: `(${setUp}${code}${saved ? `,${saved}` : ''})`, type: location.type };
  }

  /** Before an array turns into a pointer. */
  private typeOf(expression: Expression): Type {
    if (expression.kind === 'string')
      return { kind: 'array', of: { kind: 'integer', name: 'char' }, length: expression.value.length + 1 };
    const isVariable =
      expression.kind === 'name' && /^(local|variable)$/.test(this.scope.lookUp(expression.at.text)?.kind ?? '');
    const isPart =
      expression.kind === 'member' ||
      expression.kind === 'index' ||
      (expression.kind === 'unary' && expression.at.text === '*');
    return (isVariable || isPart ? this.location(expression) : this.value(expression)).type;
  }

  private namedValue(expression: Expression): TypedCode {
    const { at } = expression;
    const meaning = this.scope.lookUp(at.text);
    if (meaning?.kind === 'constant') return literal(meaning.value);
    if (meaning?.kind === 'table') return { code: `${this.scope.refer('name', at.text)}.get()`, type: keyTableType };
    if (meaning?.kind !== 'function') return valueAt(this.scope, this.location(expression), at);
    return {
      code: `${this.scope.refer('name', at.text)}.index`,
      type: pointerTo({ kind: 'function', result: meaning.result }),
    };
  }

  private variable(at: Token, kind: 'name' | 'default'): Location {
    const { scope } = this;
    const meaning = scope.lookUp(at.text);
    if (!meaning) {
      this.warnUnknown(at);
      // Another file may yet define a variable or function, but a name in capitals is a constant.
      if (!mayBeStockName(at.text)) return missingLocation(scope, at.text);
      return { kind: 'global', link: scope.refer(kind, at.text), type: { kind: 'unknown', cause: at.text } };
    }
    if (meaning.kind !== 'local' && meaning.kind !== 'variable')
      throw new SourceError(
        `${at.text} is a ${meaning.kind === 'table' ? 'key table' : meaning.kind}, not a variable.`,
        at,
      );
    if (kind === 'default' && !(meaning.kind === 'variable' && meaning.hasDefault))
      throw new SourceError(`${at.text} has no default: it is not a buffer or window variable.`, at);
    const { type } = meaning;
    const missing = missingName(type);
    if (missing) return missingLocation(scope, missing);
    if (meaning.kind === 'variable') return { kind: 'global', link: scope.refer(kind, at.text), type };
    return meaning.inMemory
      ? { kind: 'memory', base: meaning.code, index: '0', type }
      : { kind: 'register', code: meaning.code, type };
  }

  private warnUnknown(at: Token): void {
    this.scope.unknownNames++;
    this.scope.file.report.warn(
      `${at.text} is not defined here. Unless another file defines it, reaching it fails.`,
      at,
    );
  }

  private element(pointer: TypedCode, index: TypedCode, at: Token): Location {
    const { type, code } = pointer;
    if (type.kind === 'unknown') return missingLocation(this.scope, type.cause, code);
    if (!isDataPointer(type))
      throw new SourceError(`"${at.text}" needs a pointer or array, not ${describeType(type)}.`, at);
    return { kind: 'memory', base: code, index: scaled(this.scope, numberOf(index, at), type.to), type: type.to };
  }

  private member({ object, arrow, at }: ExpressionOf<'member'>): Location {
    const { scope } = this;
    const value = this.value(object);
    const type = arrow && isDataPointer(value.type) ? value.type.to : value.type;
    if (type.kind === 'unknown') return missingLocation(scope, type.cause, value.code);
    if (type.kind !== 'struct' || (arrow && type === value.type)) {
      const needed = arrow ? '"->" needs a pointer to a struct' : '"." needs a struct';
      throw new SourceError(`${needed}, not ${describeType(value.type)}.`, at);
    }
    const member = type.members?.get(at.text);
    const missing = member ? missingName(member.type) : `${at.text} in ${type.name}`;
    if (!member && type.members && !type.isStock) throw new SourceError(`${type.name} has no member ${at.text}.`, at);
    if (!member) scope.file.report.warn(`${missing} is unknown, so reaching it fails.`, at);
    if (!member || missing) return missingLocation(scope, missing ?? at.text);
    const location: Location = { kind: 'memory', base: value.code, index: String(member.offset), type: member.type };
    if (!member.overlaps) return location;
    const address = { code: addressOf(location, at), type: pointerTo(type) };
    return { ...location, base: repointed(scope, address, pointerTo(member.type)), index: '0' };
  }

  private unary(operand: Expression, at: Token): TypedCode {
    if (at.text === '++' || at.text === '--') return this.update(this.location(operand), at.text[0], literal(1), at);
    if (at.text === '&') {
      if (operand.kind === 'name' && this.scope.lookUp(operand.at.text)?.kind === 'function')
        return this.value(operand);
      const location = this.location(operand);
      return { code: addressOf(location, at), type: pointerTo(location.type) };
    }
    const value = this.value(operand);
    if (at.text === '!') return truthValue(`!${testOf(value, at)}`);
    if (at.text === '*') {
      const isFunction = value.type.kind === 'pointer' && !isDataPointer(value.type);
      return isFunction ? value : valueAt(this.scope, this.element(value, literal(0), at), at);
    }
    const code = numberOf(value, at);
    if (at.text === '+') return { code, type: intType };
    if (at.text === '-' && /^[1-9]\d*$/.test(code)) return literal(-Number(code));
    return { code: `subtract(${at.text === '-' ? 0 : -1},${code})`, type: intType };
  }

  private binary(left: TypedCode, right: TypedCode, at: Token): TypedCode {
    if (at.text === ',') return { code: `(${left.code},${right.code})`, type: right.type };
    if (at.text === '&&' || at.text === '||') return truthValue(`(${testOf(left, at)}${at.text}${testOf(right, at)})`);
    return applyOperator(this.scope, at.text, left, right, at);
  }

  private call({ callee, args, at }: ExpressionOf<'call'>): TypedCode {
    const { scope } = this;
    const meaning = callee.kind === 'name' ? scope.lookUp(at.text) : undefined;
    const codes = args.map((arg, index) => {
      const value = this.value(arg);
      if (value.type.kind === 'struct')
        throw new SourceError(`A ${value.type.name} cannot be passed whole. Pass its address.`, arg.at);
      return repointed(scope, value, (meaning?.kind === 'function' && meaning.parameters?.[index]) || intType);
    });
    if (callee.kind !== 'name' || (meaning && meaning.kind !== 'function')) return this.indirectCall(callee, codes);
    if (at.text === 'setjmp' || at.text === 'restore_vars') return { code: this.frameCall(at, codes), type: intType };
    if (!meaning) this.warnUnknown(at);
    const [least, most] = meaning?.arity ?? [0, Infinity];
    if (args.length < least || args.length > most) {
      const wanted = least === most ? least : args.length < least ? `at least ${least}` : `at most ${most}`;
      scope.file.report.warn(
        `${at.text} takes ${wanted} argument${/\b1$/.test(`${wanted}`) ? '' : 's'}, not ${args.length}.`,
        at,
      );
    }
    const replaced = args.at(1);
    if (/^replace_(func|name)$/.test(at.text) && replaced?.kind === 'string')
      warnIfBypassed(scope.file, replaced.value, replaced.at);
    scope.calls.add(at.text);
    return {
      code: callCode(scope.refer('name', at.text), codes),
      type: meaning?.result ?? { kind: 'unknown', cause: at.text },
    };
  }

  /** A stock variable such as `indenter` is a plain number, so a number can be called. */
  private indirectCall(callee: Expression, codes: string[]): TypedCode {
    const isStarred = callee.kind === 'unary' && callee.at.text === '*';
    let value = this.value(isStarred ? callee.operand : callee);
    if (isStarred && isDataPointer(value.type))
      value = valueAt(this.scope, this.element(value, literal(0), callee.at), callee.at);
    const { type, code } = value;
    if (isDataPointer(type) || type.kind === 'struct')
      throw new SourceError(`${describeType(type)} cannot be called.`, callee.at);
    const target = type.kind === 'pointer' ? type.to : type;
    return { code: callCode(`rt.links.at(${code})`, codes), type: target.kind === 'function' ? target.result : target };
  }

  /** The two primitives that act on the function that calls them. */
  private frameCall(at: Token, codes: string[]): string {
    const { scope } = this;
    if (scope.inOnExit) throw new SourceError(`on_exit cannot contain ${at.text}.`, at);
    if (at.text === 'restore_vars') {
      scope.hasExits = true;
      return '(yield exits,0)';
    }
    if (codes.length !== 1 || scope.resumePoint === undefined)
      throw new SourceError('Write setjmp(&a_jmp_buf) in a statement.', at);
    scope.usesSetjmp = true;
    return `(jumps.takeValue()||jumps.mark(${codes[0]},${scope.resumePoint}))`;
  }
}

/** A call gives either its value, or something that the driver must finish first. */
function callCode(link: string, args: string[]): string {
  return `(isValue(t0=${link}.call(${args.join()}))?t0:yield t0)`;
}
