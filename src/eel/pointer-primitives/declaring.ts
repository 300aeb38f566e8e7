import { numberVariable, primitive } from '../../core/names/declarations';
import type { NativePrimitive, NativeVariable } from '../definitions';
import { callFromOutside } from '../runtime/crossing';

/** Integer parameters arrive as numbers, and all others as EEL's own values. */
export function native(declaration: Omit<NativePrimitive, 'kind' | 'name' | 'run'>): NativePrimitive {
  const givesText = declaration.signature.startsWith('char *');
  const run: NativePrimitive['run'] = (editor, ...args) =>
    callFromOutside(editor, args, givesText, (cells) => declaration.native(editor, ...(cells as never[])));
  return { ...primitive({ ...declaration, run }), native: declaration.native };
}

/** Outside EEL it reads as 0. */
export function nativeVariable(
  declaration: Pick<NativeVariable, 'name' | 'help' | 'perBuffer' | 'type' | 'get' | 'set'>,
): NativeVariable {
  return { ...numberVariable({ ...declaration, initial: 0, system: true, range: [0, 0] }), ...declaration };
}
