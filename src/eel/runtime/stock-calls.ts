// Calls from EEL to the editor's primitives and commands.
import { CommandError } from '../../core/errors';
import type { Command, CommandContext, Subroutine } from '../../core/names/declarations';
import { type Parameter, parseSignature } from '../../core/names/signature';
import {
  bufferNamed,
  bufferNumbered,
  findNumbered,
  numberOfBuffer,
  type StricterInEel,
} from '../../primitives/declaring';
import { eelName, isNativePrimitive } from '../definitions';
import { integerLayouts } from '../layouts';
import { beforeSettingByIndex } from './accessors';
import { andThen, fromCell, toCell } from './crossing';
import { Fault } from './fault';
import type { Call } from './links';
import { asPointer, type Cell, load, Pointer, roomAt, store, storeText, textAt, textOrNull, toNumber } from './memory';
import { byteAddressOf, pointAs } from './overlays';
import type { Runtime } from './runtime';
import { spotAt } from './spots';

/** A primitive may take long, so two calls use up the fuel between two looks at the clock. */
export const primitiveCost = 1000;

/** These take constant time and never wait. Loops over text live on them, so they get a shorter path. */
const quickPattern =
  /^(character|curchar|size|is(space|digit|alpha|lower|upper|alnum|ident|xdigit|punct)|to(lower|upper))$/;

// Half of the primitives take a buffer by its name and half by its number, which is easy to confuse. Both take either.
const bufferByName = /^char \*(buf|newbuf|buf_or_none|input|output|only[12]|both)$/;
const bufferByNumber = /^int (bnum|b[12]|buf[12]?|(to|from|copy)buf|(input|output|error)b|buffer_number|list)$/;

const isBufferNumber = (cell: Cell | undefined) => typeof cell === 'number' && cell > 0;

/** Whether an argument that is left out can count as 0. A position cannot: the wrong text would be changed. */
function mayBeZero({ mayBeNull }: Subroutine, { name, type }: Parameter): boolean {
  return type === 'number'
    ? !/^(pos\d?|p|from|to|start|end|ch|bnum|buf)$/.test(name)
    : (mayBeNull?.includes(name) ?? false);
}

export function primitiveCall(runtime: Runtime, declaration: Subroutine): Call {
  const { editor } = runtime;
  const { name, parameters, variadic } = parseSignature(declaration.signature);
  const required = parameters.filter((parameter) => !parameter.optional).length;
  const least = parameters.findLastIndex((parameter) => !parameter.optional && !mayBeZero(declaration, parameter)) + 1;
  const native = isNativePrimitive(declaration) ? declaration.native : undefined;
  const run = ((declaration as Partial<StricterInEel>).runForEel ?? declaration.run) as (...args: unknown[]) => unknown;

  const general: Call = (...given) => {
    runtime.fuel -= primitiveCost;
    if (given.length < least)
      throw new Fault(`${name} needs ${required} argument${required > 1 ? 's' : ''}, but got ${given.length}.`);
    while (given.length < required) given.push(0);
    // With buffers by number, the sixth argument is meant as buf_pipe_text takes it.
    if (name === 'pipe_text' && given.slice(0, 2).some(isBufferNumber) && isBufferNumber(given[5]))
      given[5] = toCell(bufferNumbered(editor, toNumber(given[5])).name);
    if (name === 'set_num_var' || name === 'set_str_var') beforeSettingByIndex(runtime, toNumber(given[0]));
    const cells = variadic ? given : given.slice(0, parameters.length);
    if (native) {
      for (let at = 0; at < cells.length; at++) if (parameters[at]?.type === 'number') cells[at] = toNumber(cells[at]);
      return andThen(native(editor, ...(cells as never[])), toCell);
    }
    const afterwards: (() => void)[] = [];
    const args = cells.map((cell, index) =>
      index < parameters.length ? argument(runtime, parameters[index], cell, afterwards) : fromCell(cell),
    );
    // Few primitives expect null, and the rest trip over it.
    const blameNull = (error: unknown): never => {
      const parameter = parameters[args.indexOf(null)];
      throw error instanceof TypeError && parameter
        ? new Fault(`${name} was given a null pointer for ${parameter.name}.`)
        : error;
    };
    try {
      const result = andThen(run(editor, ...args), (value) => {
        for (const step of afterwards) step();
        if (name === 'getkey' || name === 'wait_for_key') runtime.aborting.noteKeyRead();
        return toCell(value);
      });
      return result instanceof Promise ? result.catch(blameNull) : result;
    } catch (error) {
      return blameNull(error);
    }
  };

  if (!quickPattern.test(name) || declaration.waits) return general;
  const slowly = (value: Cell | undefined) => (value === undefined ? general() : general(value));
  // A closure of its own keeps the engine's knowledge of the commonest call apart from that of the others.
  if (name === 'character') return (at) => (typeof at === 'number' ? (run(editor, at) as number) : slowly(at));
  if (parameters.length === 0) return () => Number(run(editor));
  return (value) => (typeof value === 'number' ? Number(run(editor, value)) : slowly(value));
}

function argument(runtime: Runtime, { type, declaration }: Parameter, cell: Cell, afterwards: (() => void)[]): unknown {
  if (type === 'number' && cell instanceof Pointer && bufferByNumber.test(declaration))
    return numberOfBuffer(runtime.editor, bufferNamed(runtime.editor, textAt(cell)));
  if (type === 'number') return toNumber(cell);
  if (type === 'string' && typeof cell === 'number' && bufferByName.test(declaration))
    return findNumbered(runtime.editor, cell)?.name ?? textOrNull(cell);
  if (type === 'string') return textOrNull(cell);
  if (cell === 0) return null;
  if (type === 'function') return runtime.callback(toNumber(cell));
  const pointer = asPointer(cell);
  if (type === 'bytes')
    return bytesAt(asPointer(pointAs(pointer, integerLayouts.byte, integerLayouts.char)), afterwards);
  if (type === 'out') return declaration.startsWith('char') ? new OutText(pointer) : new OutNumber(pointer);
  if (!declaration.startsWith('spot ')) return pointer;
  const block = spotAt(pointer);
  block.read(0);
  return { buffer: block.buffer, spot: block.spot };
}

function bytesAt(pointer: Pointer, afterwards: (() => void)[]): Uint8Array {
  if (byteAddressOf(pointer).block.state === 'freed') load(pointer, 0);
  const before = new Uint8Array(roomAt(pointer)).map((_, index) => toNumber(load(pointer, index)));
  const bytes = before.slice();
  afterwards.push(() => bytes.forEach((byte, index) => byte !== before[index] && store(pointer, index, byte)));
  return bytes;
}

class OutText {
  constructor(private readonly pointer: Pointer) {}

  get value(): string {
    return textAt(this.pointer, roomAt(this.pointer));
  }

  set value(text: string) {
    storeText(this.pointer, text);
  }
}

class OutNumber {
  constructor(private readonly pointer: Pointer) {}

  get value(): number {
    return toNumber(load(this.pointer, 0));
  }

  set value(value: number) {
    store(this.pointer, 0, toCell(value));
  }
}

/** A command that looks at the count uses it up. One that does not leaves it, so that its caller still repeats. */
export function commandCall(runtime: Runtime, command: Command): Call {
  const { editor } = runtime;
  const { loop } = editor;
  return () => {
    runtime.fuel -= primitiveCost;
    if (editor.prompt && !command.inPrompts)
      throw new CommandError(`${eelName(command.name)} cannot run while a prompt is waiting.`);
    // A caller sets iter to 0 to say that it has dealt with the count itself.
    const count = loop.iter || 1;
    const context: CommandContext = {
      editor,
      buffer: editor.buffer,
      hasArgument: loop.hasArgument,
      key: editor.keyboard.key,
      get count() {
        if (!command.repeats && loop.iter !== 0) loop.iter = 1;
        return count;
      },
    };
    const shown = editor.host.windows.current();
    const shownPoint = shown?.point;
    return andThen(command.run(context), () => {
      // Work in the host makes the window's buffer current, but the caller may be using another. A jump within the
      // window's buffer, as to a tag, is meant to make it current.
      const isUnmoved =
        editor.buffer === shown && editor.host.windows.current() === shown && shown.point === shownPoint;
      if (isUnmoved && editor.buffers.has(context.buffer)) editor.buffer = context.buffer;
      return 0;
    });
  };
}
