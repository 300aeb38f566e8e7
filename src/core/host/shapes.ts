// Checks for JSON that comes from outside: a client's request, or a session file.
import type { Request } from './request';

export type Check = (value: unknown) => boolean;

export const text: Check = (value) => typeof value === 'string';
export const truth: Check = (value) => typeof value === 'boolean';
export const integer: Check = Number.isSafeInteger;

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

/** Other fields are allowed, so that a later release can add some. */
export function shaped<T>(fields: Record<keyof T, Check>): (value: unknown) => value is T {
  return (value): value is T =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries<Check>(fields).every(([name, check]) => check((value as Record<string, unknown>)[name]));
}

export function isRequest(value: unknown): value is Request {
  const number = optional(integer);
  return shaped<Request>({
    directory: text,
    settings: listOf(shaped({ name: text, value: text })),
    loads: listOf(text),
    files: listOf(shaped({ name: text, line: number, column: number })),
    runs: listOf(shaped({ name: text, argument: optional(text) })),
    wait: truth,
    teach: truth,
    sideBySide: truth,
    restoresSession: truth,
    togglesSession: truth,
    placement: shaped({ columns: number, lines: number, left: number, top: number, right: number, bottom: number }),
  })(value);
}
