// Puts EEL's global variables in the name table, where set-variable and command files see numbers and strings.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { Value, Variable } from '../../core/names/declarations';
import { canonicalName } from '../../core/names/name-table';
import { baseName } from '../../core/paths';
import type { CompiledVariable } from '../program';
import { type EelVariable, isEelVariable, isNativeVariable } from '../definitions';
import { layoutOf, sameLayout } from '../layouts';
import { bytesOf, cellsOf, describeType, type IntegerName, isAggregate, isNumeric, isText } from '../types';
import { Link } from './links';
import {
  type Cell,
  load,
  type Pointer,
  pointerToCells,
  pointerToText,
  roomAt,
  store,
  storeText,
  textAt,
  toNumber,
  zeroes,
} from './memory';
import { Runtime } from './runtime';
import { Storage } from './storage';

const ranges: Partial<Record<IntegerName, [number, number]>> = {
  int32: [-(2 ** 31), 2 ** 31 - 1],
  short: [-32768, 32767],
  char: [0, 65535],
  byte: [0, 255],
};

/** Only older versions of Epsilon have these, so a program for version 14 may use the names for itself. */
const formerVariables = ['another', 'strip-returns'];

/** The first definition sets the value. A later one does only if it is `volatile`, or changes the size. */
export function defineGlobal(editor: Editor, compiled: CompiledVariable): void {
  const existing = editor.variables.named(compiled.name);
  if (existing && !isEelVariable(existing) && formerVariables.includes(existing.name))
    editor.names.define(compiled.name, declaration(editor, compiled));
  else if ((existing?.inertBecause || existing?.actsOnceSet) && !isEelVariable(existing))
    takeOver(editor, existing, compiled);
  else if (!existing || !canStandFor(existing, compiled))
    editor.names.define(compiled.name, declaration(editor, compiled));
  else if (compiled.isVolatile && compiled.initial) reinitialize(editor, existing, compiled);
}

/** A stock variable without effect, or with none until set, gives way to a program that has a use for its name. A value that the user set stays. */
function takeOver(editor: Editor, existing: Variable, compiled: CompiledVariable): void {
  const { variables } = editor;
  const keepsValue = canStandFor(existing, compiled) && (variables.isAssigned(existing) || !compiled.initial);
  const value = variables.getDefault(existing);
  const own = declaration(editor, compiled);
  editor.names.define(compiled.name, own);
  try {
    if (keepsValue) variables.setDefault(own, value);
  } catch (error) {
    // It does not fit the program's type, so the program's own value stands.
    if (!(error instanceof CommandError)) throw error;
  }
}

function canStandFor(existing: Variable, { type, scope }: CompiledVariable): boolean {
  if (!isEelVariable(existing))
    return isNativeVariable(existing) || (typeof existing.initial === 'string' ? isText(type) : isNumeric(type));
  const old = existing.compiled;
  return (
    old.scope === scope &&
    cellsOf(old.type) === cellsOf(type) &&
    bytesOf(old.type) === bytesOf(type) &&
    (!isAggregate(type) || sameLayout(layoutOf(old.type), layoutOf(type))) &&
    (old.type.kind === type.kind || (isNumeric(old.type) && isNumeric(type)))
  );
}

function initialCells(editor: Editor, { type, initial = [] }: CompiledVariable): Cell[] {
  const cells = zeroes(cellsOf(type));
  for (const [offset, value] of initial) {
    const resolved = typeof value === 'object' ? editor.state(Runtime).resolve(value) : value;
    cells[offset] = resolved instanceof Link ? resolved.index : resolved;
  }
  return cells;
}

function reinitialize(editor: Editor, existing: Variable, compiled: CompiledVariable): void {
  const cells = initialCells(editor, compiled);
  if (isEelVariable(existing) && existing.storage) return existing.storage.reset(cells);
  const entry = editor.names.intern(compiled.name);
  if (isEelVariable(existing)) entry.value = cells[0] as number;
  else editor.variables.setDefault(existing, shownValue(compiled, pointerToCells(cells)));
  for (const buffer of editor.buffers.all()) buffer.variables.delete(entry.index);
}

/** A struct, or an array or pointer that is not text, shows as 0. */
function shownValue({ type }: CompiledVariable, address: Pointer): Value {
  if (!isText(type)) return isNumeric(type) ? toNumber(load(address, 0)) : 0;
  const start = type.kind === 'array' ? address : load(address, 0);
  return typeof start === 'object' ? textAt(start, roomAt(start)) : '';
}

function declaration(editor: Editor, compiled: CompiledVariable): EelVariable {
  const { type, scope, place } = compiled;
  const name = canonicalName(compiled.name);
  const cells = initialCells(editor, compiled);
  const common = {
    kind: 'variable',
    name,
    compiled,
    help: compiled.comment ?? `Defined in ${baseName(place.file)}.`,
    perBuffer: scope === 'buffer',
    system: !compiled.isUser,
    range: type.kind === 'integer' ? ranges[type.name] : undefined,
  } as const;
  if (isNumeric(type) && scope !== 'window') return { ...common, storage: undefined, initial: cells[0] as number };

  const storage = new Storage(editor, compiled, cells);
  const put = (address: Pointer, value: Value) => {
    if (typeof value === 'number' && !isNumeric(type))
      throw new CommandError(`${name} is ${describeType(type)}, which only EEL can set.`);
    if (typeof value === 'string' && type.kind === 'array') storeText(address, value);
    else store(address, 0, typeof value === 'string' ? pointerToText(value) : value);
  };
  return {
    ...common,
    storage,
    initial: shownValue(compiled, storage.shared),
    read: (_editor, buffer) => shownValue(compiled, storage.peek(buffer)),
    write(_editor, buffer, value) {
      if (buffer) put(storage.own(buffer), value);
      if (!buffer || scope === 'window') put(storage.shared, value);
    },
  };
}
