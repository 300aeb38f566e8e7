// What the compiler hands to the loader.
import type { Layout } from './layouts';
import type { Integer } from './runtime/integers';
import type { Type } from './types';
import type { Place } from './compiler/diagnostics';

/**
 * Something outside a function that its code uses. The code itself holds only numbers and names that the compiler
 * made up, so no text from the source ever reaches JavaScript's parser.
 */
export interface Reference {
  kind: 'name' | 'default' | 'string' | 'colorClass';
  text: string;
}

export interface CompiledFunction {
  name: string;
  place: Place;
  isCommand: boolean;
  /** It sets up a file or a mode, so a name that we lack costs only its statement. */
  isSetUp: boolean;
  comment: string | undefined;
  result: Type;
  parameters: { name: string; type: Type }[];
  /** A generator function. Reference N is `kN`, layout N is `lN`, the run time is `rt`, and this record is `site`. */
  code: string;
  references: Reference[];
  layouts: Layout[];
  /** The names that it calls. */
  calls: string[];
  bindings: { table: string; key: number }[];
}

export interface CompiledVariable {
  name: string;
  place: Place;
  comment: string | undefined;
  type: Type;
  scope: 'global' | 'buffer' | 'window';
  isUser: boolean;
  isVolatile: boolean;
  /** By cell; the rest are zero. Undefined without an initializer. */
  initial: [offset: number, value: Integer | Reference][] | undefined;
}

export interface CompiledColor {
  name: string;
  definition: { like: string } | { foreground: number; background?: number } | undefined;
}

export interface Program {
  file: string;
  functions: CompiledFunction[];
  variables: CompiledVariable[];
  keyTables: string[];
  colors: CompiledColor[];
}
