// The code for operators and conversions, on values whose code is already made.
import type { Integer } from '../runtime/integers';
import { cellsOf, describeType, intType, isDataPointer, missingName, type Type } from '../types';
import { arithmetic } from './arithmetic';
import { comparisons } from './constants';
import { type Place, SourceError } from './diagnostics';
import type { Token } from './lexer';
import type { FunctionScope } from './scope';

export interface Value {
  code: string;
  type: Type;
  /** The same, for a condition: it need not be turned into 1 or 0. */
  test?: string;
}

export function literal(value: Integer): Value {
  const digits = typeof value === 'bigint' ? `${value}n` : String(value);
  return { code: value < 0 ? `(${digits})` : digits, type: intType };
}

export function truthValue(test: string): Value {
  return { code: `(${test}?1:0)`, test, type: intType };
}

export function testOf(value: Value, place: Place): string {
  if (value.type.kind === 'struct') throw new SourceError(`A ${value.type.name} is neither true nor false.`, place);
  return value.test ?? value.code;
}

/** Code that fails because we lack `name`. */
export function failure(scope: FunctionScope, name: string): string {
  return `missing(${scope.refer('string', name)})`;
}

/** How many cells `count` elements take. */
export function scaled(scope: FunctionScope, count: string, element: Type): string {
  const missing = missingName(element);
  if (missing) return failure(scope, missing);
  const number = /^\d+$/.test(count) ? count : `toNumber(${count})`;
  return cellsOf(element) === 1 ? number : `${number}*${cellsOf(element)}`;
}

export function numberOf(value: Value, at: Token): string {
  if (!isDataPointer(value.type) && value.type.kind !== 'struct') return value.code;
  throw new SourceError(`"${at.text}" needs a number, not ${describeType(value.type)}.`, at);
}

export function applyOperator(scope: FunctionScope, operator: string, left: Value, right: Value, at: Token): Value {
  if (operator in comparisons) return truthValue(comparison(scope, operator, left, right, at));
  if (operator === '+' && isDataPointer(right.type) && !isDataPointer(left.type)) [left, right] = [right, left];
  if (isDataPointer(left.type) && (operator === '+' || operator === '-')) {
    const element = left.type.to;
    if (operator === '-' && isDataPointer(right.type))
      return { code: `divide(distance(${left.code},${right.code}),${scaled(scope, '1', element)})`, type: intType };
    return { code: `advance(${left.code},${operator}${scaled(scope, numberOf(right, at), element)})`, type: left.type };
  }
  if (left.type.kind === 'unknown' && isDataPointer(right.type))
    return { code: `(${left.code},${failure(scope, left.type.cause)})`, type: left.type };
  const type = [left.type, right.type].find((each) => each.kind === 'unknown') ?? intType;
  return { code: arithmetic(scope, operator, numberOf(left, at), numberOf(right, at)), type };
}

function comparison(scope: FunctionScope, operator: string, left: Value, right: Value, at: Token): string {
  const isEquality = operator === '==' || operator === '!=';
  const plain = (one: string, other: string) => `(${one}${operator}${isEquality ? '=' : ''}${other})`;
  if (!isDataPointer(left.type) && !isDataPointer(right.type)) return plain(numberOf(left, at), numberOf(right, at));
  const operands = isDataPointer(left.type)
    ? [left.code, converted(scope, right, left.type, at)]
    : [converted(scope, left, right.type, at), right.code];
  if (!isEquality) return plain(`distance(${operands.join()})`, '0');
  return `${operator === '!=' ? '!' : ''}samePointer(${operands.join()})`;
}

export function narrowed(code: string, type: Type): string {
  if (type.kind !== 'integer' || type.name === 'int') return code;
  const masks = { char: '&65535', byte: '&255', short: '<<16>>16', int32: '' };
  return `(toInt32(${code})${masks[type.name]})`;
}

/** As by assignment. A mix of pointer and number is only a warning, since our stock types may differ from Epsilon's. */
export function converted(scope: FunctionScope, value: Value, type: Type, place: Place): string {
  const from = value.type;
  if (from.kind !== 'unknown' && type.kind !== 'unknown') {
    const message = () => `${describeType(from)} cannot be converted to ${describeType(type)}.`;
    if ((from.kind === 'struct' || type.kind === 'struct') && from !== type) throw new SourceError(message(), place);
    if (isDataPointer(from) !== isDataPointer(type) && type.kind !== 'array' && value.code !== '0')
      scope.file.report.warn(message(), place);
  }
  return narrowed(value.code, type);
}
