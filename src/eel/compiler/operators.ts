// The code for operators and conversions, on values whose code is already made.
import { layoutOf } from '../layouts';
import type { Integer } from '../runtime/integers';
import { cellsOf, describeType, intType, isDataPointer, missingName, spotType, type Type } from '../types';
import { arithmetic } from './arithmetic';
import { comparisons } from './constants';
import { type Place, SourceError } from './diagnostics';
import type { Token } from './lexer';
import type { FunctionScope } from './scope';

export interface TypedCode {
  code: string;
  type: Type;
  /** The same, for a condition: it need not be turned into 1 or 0. */
  test?: string;
}

export function literal(value: Integer): TypedCode {
  const digits = typeof value === 'bigint' ? `${value}n` : String(value);
  return { code: value < 0 ? `(${digits})` : digits, type: intType };
}

export function truthValue(test: string): TypedCode {
  return { code: `(${test}?1:0)`, test, type: intType };
}

export function testOf(value: TypedCode, place: Place): string {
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

export function numberOf(value: TypedCode, at: Token): string {
  if (!isDataPointer(value.type) && value.type.kind !== 'struct') return value.code;
  throw new SourceError(`"${at.text}" needs a number, not ${describeType(value.type)}.`, at);
}

export function applyOperator(
  scope: FunctionScope,
  operator: string,
  left: TypedCode,
  right: TypedCode,
  at: Token,
): TypedCode {
  if (operator in comparisons) return truthValue(comparison(scope, operator, left, right, at));
  if (operator === '+' && isDataPointer(right.type) && !isDataPointer(left.type)) [left, right] = [right, left];
  if (isDataPointer(left.type) && (operator === '+' || operator === '-')) {
    const element = left.type.to;
    if (operator === '-' && isDataPointer(right.type))
      return {
        code: `divide(distance(${left.code},${right.code},${scope.layout(element)}),${scaled(scope, '1', element)})`,
        type: intType,
      };
    return { code: `advance(${left.code},${operator}${scaled(scope, numberOf(right, at), element)})`, type: left.type };
  }
  if (left.type.kind === 'unknown' && isDataPointer(right.type))
    return { code: `(${left.code},${failure(scope, left.type.cause)})`, type: left.type };
  const type = [left.type, right.type].find((each) => each.kind === 'unknown') ?? intType;
  return { code: arithmetic(scope, operator, numberOf(left, at), numberOf(right, at)), type };
}

function comparison(scope: FunctionScope, operator: string, left: TypedCode, right: TypedCode, at: Token): string {
  const isEquality = operator === '==' || operator === '!=';
  const plain = (one: string, other: string) => `(${one}${operator}${isEquality ? '=' : ''}${other})`;
  if (!isDataPointer(left.type) && !isDataPointer(right.type)) return plain(numberOf(left, at), numberOf(right, at));
  const [pointer, other] = isDataPointer(left.type) ? [left, right] : [right, left];
  checkConversion(scope, other, pointer.type, at);
  // Only the sign of the distance counts, so any layout will do.
  if (!isEquality) return plain(`distance(${left.code},${right.code},${scope.layout(intType)})`, '0');
  return `${operator === '!=' ? '!' : ''}samePointer(${left.code},${right.code})`;
}

export function narrowed(code: string, type: Type): string {
  if (type.kind !== 'integer' || type.name === 'int') return code;
  const masks = { char: '&65535', byte: '&255', short: '<<16>>16', int32: '' };
  return `(toInt32(${code})${masks[type.name]})`;
}

/** What a pointer points to, if we know how that lies in memory. A spot's position is not in memory. */
function targetOf(type: Type): Type | undefined {
  return isDataPointer(type) && !missingName(type.to) && type !== spotType ? type.to : undefined;
}

/** For a value that has the type `type` in the source, but may have been stored or passed as another. */
export function received(scope: FunctionScope, code: string, type: Type): string {
  const target = targetOf(type);
  return target && code !== '0' ? `received(${code},${scope.layout(target)})` : code;
}

/** If `type` is a pointer, makes the value see its memory as that. */
export function repointed(scope: FunctionScope, { code, type: from }: TypedCode, type: Type): string {
  const [known, wanted] = [from, type].map((each) => (each === spotType ? intType : targetOf(each)));
  if (!known || !wanted) return received(scope, code, type);
  if (layoutOf(known) === layoutOf(wanted)) return code;
  return `pointAs(${code},${scope.layout(wanted)},${scope.layout(known)})`;
}

/** As by assignment. */
export function converted(scope: FunctionScope, value: TypedCode, type: Type, place: Place): string {
  checkConversion(scope, value, type, place);
  return narrowed(repointed(scope, value, type), type);
}

/** A mix of pointer and number is only a warning, since our stock types may differ from Epsilon's. */
function checkConversion(scope: FunctionScope, value: TypedCode, type: Type, place: Place): void {
  const from = value.type;
  if (from.kind !== 'unknown' && type.kind !== 'unknown') {
    const message = () => `${describeType(from)} cannot be converted to ${describeType(type)}.`;
    if ((from.kind === 'struct' || type.kind === 'struct') && from !== type) throw new SourceError(message(), place);
    if (isDataPointer(from) !== isDataPointer(type) && type.kind !== 'array' && value.code !== '0')
      scope.file.report.warn(message(), place);
  }
}
