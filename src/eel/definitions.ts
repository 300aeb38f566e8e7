// The name table's definitions that deal in EEL's own values. To the rest of the editor they are ordinary ones.
import type { Editor } from '../core/editor';
import type { Command, Subroutine, Variable } from '../core/names/declarations';
import type { CompiledFunction, CompiledVariable } from './program';
import type { Cell } from './runtime/memory';
import type { Routine } from './runtime/routine';
import type { Storage } from './runtime/storage';
import type { Type } from './types';

export const loadingHook = 'when_loading';

export type EelFunction = (Command | Subroutine) & { compiled: CompiledFunction; routine: Routine };

/** A plain number is kept where other variables' values are, and has no `storage`. */
export type EelVariable = Variable & { compiled: CompiledVariable; storage: Storage | undefined };

export type NativeResult = Cell | boolean | void;

/** A primitive that takes pointers as they are. An argument that is left out is undefined. */
export interface NativePrimitive extends Subroutine {
  native(editor: Editor, ...args: never[]): NativeResult | Promise<NativeResult>;
}

/** A stock variable that holds a pointer. */
export interface NativeVariable extends Variable {
  type: Type;
  get(editor: Editor): Cell;
  set(editor: Editor, value: Cell): void;
}

export function isEelFunction(definition: object | undefined): definition is EelFunction {
  return definition !== undefined && 'routine' in definition;
}

export function isEelVariable(definition: object | undefined): definition is EelVariable {
  return definition !== undefined && 'storage' in definition;
}

export function isNativePrimitive(definition: Subroutine): definition is NativePrimitive {
  return 'native' in definition;
}

export function isNativeVariable(definition: Variable): definition is NativeVariable {
  return 'type' in definition;
}

/** The spelling of a name in EEL source. */
export function eelName(name: string): string {
  return name.replaceAll('-', '_');
}
