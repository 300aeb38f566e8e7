// What may cross the exported API, and how it is checked on the way.
import type { Declaration } from '../core/names/declarations';
import { parseSignature, type Signature, type ValueType } from '../core/names/signature';

/** The name that EEL and the API use. */
export function apiName({ name }: Declaration): string {
  return name.replaceAll('-', '_');
}

/** Some of EEL's own work on its pointers or its stack, whatever their signatures say. */
export function isForEelOnly(declaration: Declaration): boolean {
  return 'native' in declaration || 'type' in declaration;
}

/** Undefined for a primitive that takes or gives one of EEL's own values, such as a pointer to a structure. */
export function exportedSignature(text: string): Signature | undefined {
  const signature = parseSignature(text);
  const types = [signature.result, ...signature.parameters.map(({ type }) => type)];
  return types.includes('other') ? undefined : signature;
}

/** Whether the API has it, unless its whole topic is for EEL only. */
export function isExported(declaration: Declaration): boolean {
  if (isForEelOnly(declaration)) return false;
  if (declaration.kind === 'subroutine') return exportedSignature(declaration.signature) !== undefined;
  return declaration.kind === 'constant' || declaration.kind === 'variable';
}

type Expected = Exclude<ValueType, 'other'> | 'variadic';

const expectations: Record<Expected, { wanted: string; accepts(value: unknown): boolean }> = {
  number: { wanted: 'an integer', accepts: (value) => Number.isInteger(value) || typeof value === 'boolean' },
  string: { wanted: 'a string or null', accepts: (value) => typeof value === 'string' || value === null },
  bytes: { wanted: 'a Uint8Array', accepts: (value) => value instanceof Uint8Array },
  out: { wanted: 'an object such as { value: "" }', accepts: (value) => typeof value === 'object' && value !== null },
  function: { wanted: 'a function', accepts: (value) => typeof value === 'function' },
  variadic: {
    wanted: 'an integer, a string or null',
    accepts: (value) => expectations.number.accepts(value) || expectations.string.accepts(value),
  },
};

function describe(value: unknown): string {
  if (value === null || value === undefined || typeof value === 'number') return String(value);
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** EEL has no booleans. */
export function withoutBoolean(value: unknown): unknown {
  return typeof value === 'boolean' ? Number(value) : value;
}

/** @param what Names the value in the message, as in `say: format`. */
export function checkedValue(what: string, type: Expected, value: unknown): unknown {
  const { wanted, accepts } = expectations[type];
  if (!accepts(value)) throw new TypeError(`${what} must be ${wanted}, not ${describe(value)}.`);
  return withoutBoolean(value);
}

export function checkedArguments({ name, parameters, variadic }: Signature, given: unknown[]): unknown[] {
  const args = given.slice(0, given.findLastIndex((value) => value !== undefined) + 1);
  const least = parameters.filter(({ optional }) => !optional).length;
  if (args.length < least || (args.length > parameters.length && !variadic)) {
    const names = parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : ''));
    const takes = [...names, ...(variadic ? ['...'] : [])].join(', ');
    throw new TypeError(`${name}(${takes}) was given ${args.length} argument${args.length === 1 ? '' : 's'}.`);
  }
  return args.map((value, index) => {
    const parameter = parameters.at(index);
    if (!parameter) return checkedValue(`${name}: argument ${index + 1}`, 'variadic', value);
    if (parameter.optional && value === undefined) return undefined;
    return checkedValue(`${name}: ${parameter.name}`, parameter.type as Expected, value);
  });
}

/** What the caller gets for a primitive's result. */
export function resultFor({ result }: Signature, value: unknown): unknown {
  if (result === undefined) return undefined;
  return withoutBoolean(value) ?? (result === 'number' ? 0 : null);
}
