export type IntegerName = 'int' | 'int32' | 'short' | 'char' | 'byte';

export interface Member {
  type: Type;
  /** In cells. */
  offset: number;
  /** It may reach cells of another type: as a union's later member, or as a last array that is meant to be overrun. */
  overlaps: boolean;
}

export interface StructType {
  kind: 'struct';
  /** Such as `struct node` or `union`. */
  name: string;
  /** Undefined until the definition is seen. */
  members: Map<string, Member> | undefined;
  cells: number;
  bytes: number;
  /** One of ours, which may lack members that Epsilon has. */
  isStock: boolean;
}

export type Type =
  | { kind: 'integer'; name: IntegerName }
  | { kind: 'pointer'; to: Type; isSpot?: boolean }
  | { kind: 'array'; of: Type; length: number | undefined }
  | { kind: 'function'; result: Type }
  | StructType
  /** It depends on the name `cause`, which we lack. Anything may be done with it, and fails when it runs. */
  | { kind: 'unknown'; cause: string };

export const integerBytes: Record<IntegerName, number> = { int: 8, int32: 4, short: 2, char: 2, byte: 1 };

export const intType: Type = { kind: 'integer', name: 'int' };
export const charType: Type = { kind: 'integer', name: 'char' };
export const stringType = pointerTo(charType);
export const spotType: Type = { kind: 'pointer', to: intType, isSpot: true };
export const keyTableType = pointerTo({ kind: 'integer', name: 'short' });

export function pointerTo(to: Type): Type {
  return { kind: 'pointer', to };
}

/** Memory is made of cells, each holding one number or pointer of any size. */
export function cellsOf(type: Type): number {
  if (type.kind === 'array') return (type.length ?? 0) * cellsOf(type.of);
  return type.kind === 'struct' ? type.cells : 1;
}

/** What `sizeof` says. */
export function bytesOf(type: Type): number {
  if (type.kind === 'array') return (type.length ?? 0) * bytesOf(type.of);
  if (type.kind === 'struct') return type.bytes;
  return type.kind === 'integer' ? integerBytes[type.name] : 8;
}

export function isAggregate(type: Type): boolean {
  return type.kind === 'array' || type.kind === 'struct';
}

export function isUnion(type: StructType): boolean {
  return type.name.startsWith('union');
}

type DataPointer = { kind: 'pointer'; to: Exclude<Type, { kind: 'function' }> };

export function isDataPointer(type: Type): type is DataPointer {
  return type.kind === 'pointer' && type.to.kind !== 'function';
}

/** Whether its value is a number at run time, as a function pointer's is. */
export function isNumeric(type: Type): boolean {
  return type.kind === 'integer' || (type.kind === 'pointer' && type.to.kind === 'function');
}

/** Whether it is an array of, or pointer to, `char`. */
export function isText(type: Type): boolean {
  const element = type.kind === 'array' ? type.of : type.kind === 'pointer' ? type.to : undefined;
  return element?.kind === 'integer' && element.name === 'char';
}

/** The name that we lack, if the size of `type` depends on one. */
export function missingName(type: Type): string | undefined {
  if (type.kind === 'array') return missingName(type.of);
  if (type.kind === 'struct') return type.members ? undefined : type.name;
  return type.kind === 'unknown' ? type.cause : undefined;
}

/** As a declaration of `inner` would be written. */
export function describeType(type: Type, inner = ''): string {
  const bracketed = inner.startsWith('*') ? `(${inner})` : inner;
  switch (type.kind) {
    case 'pointer':
      return type.isSpot ? `spot ${inner}`.trim() : describeType(type.to, `*${inner}`);
    case 'array':
      return describeType(type.of, `${bracketed}[${type.length ?? ''}]`);
    case 'function':
      return describeType(type.result, `${bracketed}()`);
    default:
      return `${type.kind === 'unknown' ? type.cause : type.name} ${inner}`.trim();
  }
}

/** The type that a primitive's signature gives its result, such as `char *`. */
export function typeWritten(written: string): Type {
  const name = /\w*/.exec(written)?.[0] ?? '';
  const base: Type = Object.hasOwn(integerBytes, name) ? { kind: 'integer', name: name as IntegerName } : intType;
  return name === 'spot' ? spotType : written.includes('*') ? pointerTo(base) : base;
}
