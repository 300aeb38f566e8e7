// How compiled code reads, writes and points to each kind of global variable.
import type { Editor } from '../../core/editor';
import type { Value, Variable } from '../../core/names/declarations';
import type { Entry } from '../../core/names/name-table';
import type { TextBuffer } from '../../core/text/buffer';
import { stillExists } from '../../primitives/declaring';
import { eelName, isEelVariable, isNativeVariable, type NativeVariable } from '../definitions';
import { layoutOf } from '../layouts';
import { toCell } from './crossing';
import { Fault } from './fault';
import { type Cell, load, Pointer, ProxyBlock, store, textOrNull, toNumber, VariableText } from './memory';
import type { Runtime } from './runtime';
import type { Storage } from './storage';

export interface Accessor {
  get(): Cell;
  /** Returns the value. */
  assign(value: Cell): Cell;
  /** It goes on pointing to the value of the buffer that is current now. */
  address(): Pointer;
  /** The first element, for a variable that the source declares as an array or struct. */
  elements(): Cell;
}

/** A variable's value in a buffer, or its default if there is none. */
interface Slots {
  get(buffer: TextBuffer | undefined): Cell;
  set(buffer: TextBuffer | undefined, value: Cell): void;
}

/** @param wantsDefault The source says `name.default`. */
export function accessorFor(runtime: Runtime, entry: Entry, variable: Variable, wantsDefault: boolean): Accessor {
  const { editor } = runtime;
  const usesDefault = () => wantsDefault || runtime.usesDefaults;
  if (isEelVariable(variable) && variable.storage) return inStorage(runtime, variable.storage, usesDefault);
  const slots = slotsOf(editor, entry, variable);
  const { perBuffer } = variable;
  // Assigning one of the editor's variables can do real work, such as scrolling.
  const cost = isEelVariable(variable) ? 0 : 100;
  const owner = () => (perBuffer && usesDefault() ? undefined : editor.buffer);
  const get = () => slots.get(owner());
  const put: Slots['set'] = (buffer, value) => {
    if (!buffer && !variable.write && !runtime.isLoading) keepPresentValues(editor, entry, variable);
    slots.set(buffer, value);
  };
  // Kept, so that two pointers to one value are equal.
  const addresses = new WeakMap<object, Pointer>();
  return {
    get,
    assign(value) {
      runtime.fuel -= cost;
      put(owner(), value);
      return value;
    },
    ...(entry.name === 'point' && !isEelVariable(variable) && pointShortcut(editor)),
    address() {
      const buffer = owner();
      const key = (perBuffer && buffer) || variable;
      const known = addresses.get(key);
      if (known) return known;
      const inOwner = (work: (owner: TextBuffer | undefined) => Cell | void): Cell => {
        const current = editor.buffer;
        if (!perBuffer || !buffer || buffer === current) return work(buffer && current) ?? 0;
        if (!stillExists(editor, buffer)) return 0;
        editor.buffer = buffer;
        try {
          return work(buffer) ?? 0;
        } finally {
          editor.buffer = current;
        }
      };
      const set = (value: Cell) => inOwner((owner) => put(owner, value));
      const layout = isEelVariable(variable) ? layoutOf(variable.compiled.type) : undefined;
      const address = new Pointer(new ProxyBlock({ get: () => inOwner(slots.get), set }, layout), 0);
      addresses.set(key, address);
      return address;
    },
    elements() {
      if (typeof variable.initial === 'string' || isNativeVariable(variable)) return get();
      throw new Fault(`${eelName(entry.name)} is a number, not an array.`);
    },
  };
}

/** Loops over text read and set point at every turn. */
function pointShortcut(editor: Editor): Pick<Accessor, 'get' | 'assign'> {
  return { get: () => editor.buffer.point, assign: (value) => ((editor.buffer.point = toNumber(value)), value) };
}

/** A new default is for later buffers only. */
function keepPresentValues(editor: Editor, { index }: Entry, variable: Variable): void {
  const value = editor.variables.getDefault(variable);
  for (const buffer of editor.buffers.all()) {
    const followsDefault = !buffer.variables.has(index) && variable.read?.(editor, buffer) === undefined;
    if (followsDefault) buffer.variables.set(index, value);
  }
}

/** For a primitive that is about to set the variable at this index, which under `use_default` means its default. */
export function beforeSettingByIndex(runtime: Runtime, index: number): void {
  const entry = runtime.editor.names.at(index);
  const variable = entry?.definition;
  if (!entry || variable?.kind !== 'variable' || !variable.perBuffer || !runtime.usesDefaults || runtime.isLoading)
    return;
  if (isEelVariable(variable) && variable.storage) variable.storage.keepPresentValues();
  else if (!variable.write) keepPresentValues(runtime.editor, entry, variable);
}

function inStorage(runtime: Runtime, storage: Storage, usesDefault: () => boolean): Accessor {
  const address = () => {
    if (!usesDefault()) return storage.own();
    if (!runtime.isLoading) storage.keepPresentValues();
    return storage.shared;
  };
  return {
    get: () => load(usesDefault() ? storage.shared : storage.peek(), 0),
    assign: (value) => store(address(), 0, value),
    address,
    elements: address,
  };
}

function slotsOf(editor: Editor, entry: Entry, variable: Variable): Slots {
  if (isNativeVariable(variable)) return nativeSlots(editor, entry, variable);
  if (isEelVariable(variable)) return numberSlots(entry, variable);
  const { variables } = editor;
  const read = (buffer: TextBuffer | undefined) =>
    buffer ? variables.get(variable, buffer) : variables.getDefault(variable);
  const write = (buffer: TextBuffer | undefined, value: Value) =>
    buffer ? variables.set(variable, value, buffer) : variables.setDefault(variable, value);
  if (typeof variable.initial === 'string') {
    return {
      get: (buffer) =>
        variable.isNullWhenEmpty && read(buffer) === ''
          ? 0
          : new Pointer(new VariableText(String(read(buffer)), (text) => write(buffer, text)), 0),
      set: (buffer, value) => write(buffer, textOrNull(value) ?? ''),
    };
  }
  const set: Slots['set'] = (buffer, value) => write(buffer, toNumber(value));
  return { get: (buffer) => toCell(read(buffer)), set };
}

function nativeSlots(editor: Editor, entry: Entry, variable: NativeVariable): Slots {
  return {
    get: (buffer) => (buffer ? variable.get(editor) : 0),
    set(buffer, value) {
      if (!buffer) throw new Fault(`The default of ${eelName(entry.name)} cannot be set.`);
      variable.set(editor, value);
    },
  };
}

/** These skip the checks and signals of `Variables`. A number past 2^53 is stored as the bigint that it is. */
function numberSlots(entry: Entry, { perBuffer, initial }: Variable): Slots {
  return {
    get: (buffer) => ((perBuffer ? buffer?.variables.get(entry.index) : undefined) ?? entry.value ?? initial) as number,
    set(buffer, value) {
      const number = (typeof value === 'bigint' ? value : toNumber(value)) as number;
      if (perBuffer && buffer) buffer.variables.set(entry.index, number);
      else entry.value = number;
    },
  };
}
