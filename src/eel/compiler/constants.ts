import { binaryOperations, type Integer, narrow, subtract } from '../runtime/integers';
import { bytesOf, missingName, type Type } from '../types';
import { type Place, SourceError } from './diagnostics';
import type { Expression, ExpressionOf } from './syntax';

/** A constant expression uses a name that we lack. */
export class UnknownName extends SourceError {
  constructor(
    readonly missing: string,
    place: Place,
  ) {
    super(`${missing} is not a constant that is known here.`, place);
  }
}

export interface ConstantScope {
  /** Throws if the name is not a constant. */
  valueOf(name: ExpressionOf<'name'>): Integer;
  typeOf(expression: Expression): Type;
}

export function sizeOf(type: Type, place: Place): number {
  const missing = missingName(type);
  if (missing) throw new UnknownName(missing, place);
  return bytesOf(type);
}

export function constantValue(expression: Expression, scope?: ConstantScope): Integer {
  const value = (operand: Expression) => constantValue(operand, scope);
  const operator = expression.at.text;
  switch (expression.kind) {
    case 'number':
      return expression.value;
    case 'name':
      if (scope) return scope.valueOf(expression as ExpressionOf<'name'>);
      break;
    case 'call':
      // This throws if the callee is a macro that we lack.
      if (expression.callee.kind === 'name') value(expression.callee);
      break;
    case 'sizeofType':
      return sizeOf(expression.type, expression.at);
    case 'sizeofValue':
      if (scope) return sizeOf(scope.typeOf(expression.operand), expression.at);
      break;
    case 'cast':
      return narrow(expression.type.kind === 'integer' ? expression.type.name : 'int', value(expression.operand));
    case 'conditional':
      return value(value(expression.test) ? expression.then : expression.otherwise);
    case 'unary':
      if (operator === '!') return Number(!value(expression.operand));
      if (operator === '+') return value(expression.operand);
      if (operator === '-' || operator === '~') return subtract(operator === '-' ? 0 : -1, value(expression.operand));
      break;
    case 'binary': {
      const left = value(expression.left);
      if (operator === '&&') return Number(Boolean(left && value(expression.right)));
      if (operator === '||') return Number(Boolean(left || value(expression.right)));
      const right = value(expression.right);
      if (right === 0 && (operator === '/' || operator === '%'))
        throw new SourceError('Division by zero.', expression.at);
      if (operator in binaryOperations) return binaryOperations[operator](left, right);
      if (operator in comparisons) return Number(comparisons[operator](left, right));
    }
  }
  throw new SourceError('A constant number is needed here.', expression.at);
}

export const comparisons: Record<string, (left: Integer, right: Integer) => boolean> = {
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};
