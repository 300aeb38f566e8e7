import type { Declaration, Topic } from '../../core/names/declarations';
import { canonicalName, type Definition, type NameTable } from '../../core/names/name-table';
import { parseSignature } from '../../core/names/signature';
import { isEelFunction, isEelVariable, isNativeVariable } from '../definitions';
import { intType, stringType, type Type, typeWritten } from '../types';

export type GlobalName =
  | { kind: 'function'; result: Type; arity?: [least: number, most: number]; parameters?: Type[] }
  | { kind: 'variable'; type: Type; hasDefault: boolean }
  | { kind: 'table' };

/** The names that a file may use without declaring them. */
export interface Library {
  constant(name: string): number | undefined;
  lookUp(name: string): GlobalName | undefined;
  /** It names a stock subroutine that no stock code calls by name, whatever the user has done with the name since. */
  isBypassed(name: string): boolean;
}

/** The name table is blind to case, but a constant MARK that we lack is not the variable mark. */
export function mayBeStockName(name: string): boolean {
  return /[a-z]/.test(name);
}

/** @param names Adds what the user has defined so far. */
export function libraryOf(topics: readonly Topic[], names?: NameTable): Library {
  // Constants come from the topics: in the name table, a user's reverse() would displace REVERSE.
  const constants = new Map<string, number>();
  const stock = new Map<string, Declaration>();
  for (const declaration of topics.flatMap((topic) => topic.declarations)) {
    if (declaration.kind === 'constant') constants.set(declaration.name, declaration.value);
    else if (!names || declaration.kind === 'subroutine') stock.set(canonicalName(declaration.name), declaration);
  }
  return {
    constant: (name) => constants.get(name),
    isBypassed(name) {
      const declaration = stock.get(canonicalName(name));
      return declaration?.kind === 'subroutine' && !declaration.calledByName;
    },
    lookUp(name) {
      const definition = names ? names.find(name)?.definition : stock.get(canonicalName(name));
      const isSpelledRight =
        mayBeStockName(name) ||
        (definition && 'name' in definition && definition.name === name) ||
        isEelFunction(definition) ||
        isEelVariable(definition);
      return definition && isSpelledRight ? describe(definition) : undefined;
    },
  };
}

function describe(definition: Definition | Declaration): GlobalName | undefined {
  if (isEelFunction(definition)) {
    const { result, parameters } = definition.compiled;
    return {
      kind: 'function',
      result,
      arity: [parameters.length, parameters.length],
      parameters: parameters.map(({ type }) => type),
    };
  }
  if (isEelVariable(definition))
    return { kind: 'variable', type: definition.compiled.type, hasDefault: definition.compiled.scope !== 'global' };
  switch (definition.kind) {
    case 'variable': {
      const plainType = typeof definition.initial === 'string' ? stringType : intType;
      return { kind: 'variable', type: isNativeVariable(definition) ? definition.type : plainType, hasDefault: true };
    }
    case 'subroutine': {
      const { parameters, variadic } = parseSignature(definition.signature);
      const required = parameters.filter((parameter) => !parameter.optional).length;
      const result = typeWritten(definition.signature.replace(/\w+\s*\(.*/s, ''));
      return { kind: 'function', result, arity: [required, variadic ? Infinity : parameters.length] };
    }
    case 'command':
    case 'macro':
      return { kind: 'function', result: intType };
    case 'table':
    case 'keyTable':
      return { kind: 'table' };
    default:
      return undefined;
  }
}
