// Things that can be assigned, and the code that reads, writes and points to them.
import { cellsOf, isAggregate, pointerTo, type Type } from '../types';
import { type Place, SourceError } from './diagnostics';
import { failure, received, type TypedCode } from './operators';
import type { FunctionScope } from './scope';

export type Location = { type: Type } & (
  | { kind: 'register'; code: string }
  | { kind: 'global'; link: string }
  /** `index` counts cells from the pointer `base`. */
  | { kind: 'memory'; base: string; index: string }
);

/** A location that fails when it is reached, after `before` has had the chance to fail first. */
export function missingLocation(scope: FunctionScope, cause: string, before = '0'): Location {
  return { kind: 'memory', base: `(${before},${failure(scope, cause)})`, index: '0', type: { kind: 'unknown', cause } };
}

export function addressOf(location: Location, place: Place): string {
  if (location.kind === 'register') throw new SourceError('This has no address.', place);
  if (location.kind === 'global') return `${location.link}.${isAggregate(location.type) ? 'elements' : 'address'}()`;
  return location.index === '0' ? location.base : `advance(${location.base},${location.index})`;
}

/** An array stands for a pointer to its first element. The code of a struct is its address. */
export function valueAt(scope: FunctionScope, location: Location, place: Place): TypedCode {
  const { type } = location;
  if (isAggregate(type))
    return { code: addressOf(location, place), type: type.kind === 'array' ? pointerTo(type.of) : type };
  if (location.kind === 'register') return { code: location.code, type };
  const code = location.kind === 'global' ? `${location.link}.get()` : `load(${location.base},${location.index})`;
  return { code: received(scope, code, type), type };
}

/** An expression whose value is `code`. */
export function assignment(location: Location, code: string, place: Place): string {
  const { type } = location;
  if (type.kind === 'array') throw new SourceError('An array cannot be assigned. To copy a string, use strcpy.', place);
  if (type.kind === 'struct') return `rt.copyStruct(${addressOf(location, place)},${code},${cellsOf(type)})`;
  if (location.kind === 'memory') return `store(${location.base},${location.index},${code})`;
  return location.kind === 'global' ? `${location.link}.assign(${code})` : `(${location.code}=${code})`;
}

/** For using a location twice: `setUp` evaluates its parts once, and ends in a comma. */
export function pinned(scope: FunctionScope, location: Location): { setUp: string; location: Location } {
  if (location.kind !== 'memory') return { setUp: '', location };
  const [base, index] = [scope.temporary(), scope.temporary()];
  return { setUp: `${base}=${location.base},${index}=${location.index},`, location: { ...location, base, index } };
}
