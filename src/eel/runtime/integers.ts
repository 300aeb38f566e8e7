// 64-bit arithmetic.
import type { IntegerName } from '../types';
import { Fault } from './fault';

/** A bigint only where a number would be inexact, so `===` compares any two. */
export type Integer = number | bigint;

const largest = Number.MAX_SAFE_INTEGER;

/** Wraps around at 64 bits. */
export function fromBig(value: bigint): Integer {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped <= largest && wrapped >= -largest ? Number(wrapped) : wrapped;
}

export function add(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (sum <= largest && sum >= -largest) return sum;
  }
  return exactly('+', left, right);
}

export function subtract(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const difference = left - right;
    if (difference <= largest && difference >= -largest) return difference;
  }
  return exactly('-', left, right);
}

// Adding 0, here and below, turns JavaScript's -0 into 0.
export function multiply(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    if (product <= largest && product >= -largest) return product + 0;
  }
  return exactly('*', left, right);
}

export function divide(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) return Math.trunc(left / right) + 0;
  return exactly('/', left, right);
}

export function remainder(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    return (left | 0) === left && (right | 0) === right ? ((left | 0) % (right | 0)) | 0 : (left % right) + 0;
  }
  return exactly('%', left, right);
}

function isSmall(value: Integer): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function and(left: Integer, right: Integer): Integer {
  return isSmall(left) && isSmall(right) ? left & right : byHalves('&', left, right);
}

export function or(left: Integer, right: Integer): Integer {
  return isSmall(left) && isSmall(right) ? left | right : byHalves('|', left, right);
}

export function xor(left: Integer, right: Integer): Integer {
  return isSmall(left) && isSmall(right) ? left ^ right : byHalves('^', left, right);
}

export function shiftLeft(left: Integer, right: Integer): Integer {
  if (typeof right === 'number' && right >= 0 && right < 31) return multiply(left, 1 << right);
  return exactly('<<', left, right);
}

export function shiftRight(left: Integer, right: Integer): Integer {
  if (typeof left !== 'number' || typeof right !== 'number' || right < 0 || right > 31)
    return exactly('>>', left, right);
  return (left | 0) === left ? left >> right : Math.floor(left / 2 ** right);
}

/** Spares masks such as 0xffffffff the cost of bigints. */
function byHalves(operator: '&' | '|' | '^', left: Integer, right: Integer): Integer {
  if (typeof left !== 'number' || typeof right !== 'number') return exactly(operator, left, right);
  const half = 2 ** 32;
  const [leftHigh, rightHigh] = [Math.floor(left / half), Math.floor(right / half)];
  const high = operator === '&' ? leftHigh & rightHigh : operator === '|' ? leftHigh | rightHigh : leftHigh ^ rightHigh;
  const low = operator === '&' ? left & right : operator === '|' ? left | right : left ^ right;
  const result = high * half + (low >>> 0);
  return result >= -largest ? result : BigInt(result);
}

const exactOperations: Record<string, (left: bigint, right: bigint) => bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << (right & 63n),
  '>>': (left, right) => left >> (right & 63n),
};

function exactly(operator: string, left: Integer, right: Integer): Integer {
  if (right === 0 && (operator === '/' || operator === '%')) throw new Fault('Division by zero.');
  return fromBig(exactOperations[operator](BigInt(left), BigInt(right)));
}

export const binaryOperations: Record<string, (left: Integer, right: Integer) => Integer> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '&': and,
  '|': or,
  '^': xor,
  '<<': shiftLeft,
  '>>': shiftRight,
};

export function toInt32(value: Integer): number {
  return typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value));
}

/** Drops the high bits that `type` has no room for. */
export function narrow(type: IntegerName, value: Integer): Integer {
  if (type === 'int') return value;
  const low = toInt32(value);
  return type === 'char' ? low & 0xffff : type === 'byte' ? low & 0xff : type === 'short' ? (low << 16) >> 16 : low;
}
