// Calls that come into EEL from the rest of the editor, which knows only numbers and strings.
import type { Editor } from '../../core/editor';
import { primitive } from '../../core/names/declarations';
import { integerLayouts } from '../layouts';
import { fromBig } from './integers';
import { type Cell, load, Pointer, pointerToCells, pointerToText, textAt, toNumber } from './memory';

/** A caller in EEL would pass an array with room to spare. */
const outRoom = 4096;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value;
}

/** Applies `next` at once, unless `value` has to be waited for. */
export function andThen<T, Result>(value: T | PromiseLike<T>, next: (value: T) => Result): Result | Promise<Result> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<T>).then(next) : next(value);
}

export function toCell(value: unknown): Cell {
  switch (typeof value) {
    case 'number':
      if (Number.isSafeInteger(value)) return value + 0;
      return Number.isFinite(value) ? fromBig(BigInt(Math.trunc(value))) : 0;
    case 'bigint':
      return fromBig(value);
    case 'boolean':
      return Number(value);
    case 'string':
      return pointerToText(value);
    default:
      return value instanceof Pointer ? value : 0;
  }
}

export function fromCell(value: Cell): number | bigint | string {
  return value instanceof Pointer ? textAt(value) : value;
}

/** Gives functions from outside a place in the name table, since that is what a function pointer is. */
class Callbacks {
  private readonly indexes = new WeakMap<object, number>();

  constructor(private readonly editor: Editor) {}

  indexOf(callback: ((...args: unknown[]) => unknown) & { index?: number }): number {
    const { names } = this.editor;
    let index = callback.index ?? this.indexes.get(callback);
    if (index === undefined) {
      const signature = `_callback_${names.lastIndex + 1}(...)`;
      const declaration = primitive({
        signature,
        help: 'A function passed to EEL.',
        run: (_editor, ...args) => callback(...args),
      });
      this.indexes.set(callback, (index = names.define(declaration.name, declaration).index));
    }
    return index;
  }
}

/** Converts `args`, calls, and converts back both the result and whatever the callee filled in. */
export function callFromOutside(
  editor: Editor,
  args: unknown[],
  givesText: boolean,
  call: (cells: Cell[]) => unknown,
): unknown {
  const afterwards: (() => void)[] = [];
  const cells = args.map((arg): Cell => {
    if (typeof arg === 'function') return editor.state(Callbacks).indexOf(arg as () => unknown);
    if (arg instanceof Uint8Array) {
      const bytes: Cell[] = [...arg];
      afterwards.push(() => arg.set(bytes.map(toNumber)));
      return pointerToCells(bytes, integerLayouts.byte);
    }
    if (typeof arg !== 'object' || arg === null) return toCell(arg);
    const out = arg as { value?: string | number };
    const { value = '' } = out;
    const pointer = typeof value === 'number' ? pointerToCells([value]) : pointerToText(value, value.length + outRoom);
    afterwards.push(() => (out.value = typeof value === 'number' ? toNumber(load(pointer, 0)) : textAt(pointer)));
    return pointer;
  });
  return andThen(call(cells), (result) => {
    for (const copyBack of afterwards) copyBack();
    const cell = toCell(result);
    return givesText && cell === 0 ? null : fromCell(cell);
  });
}
