// Key tables as arrays of `short`, and keyboard macros as arrays of `int`.
import { macroKeysOf, quotedKeys } from '../../commands/editing/macros';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { ALT, characterKey, type Key, SPACE } from '../../core/keys/codes';
import type { KeyTable } from '../../core/keys/key-table';
import { parseKeys } from '../../core/keys/notation';
import type { Declaration } from '../../core/names/declarations';
import { Fault } from '../runtime/fault';
import { keyCount, pointerToTable, tableAt } from '../runtime/key-tables';
import { type Cell, load, pointerToCells, store, textAt, toNumber } from '../runtime/memory';
import { keyTableType } from '../types';
import { native, nativeVariable } from './declaring';

const longestRange = 0x20000;
const capitals = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', characterKey);

/** The first element counts the elements, itself included. */
function keyArray(keys: readonly Key[]): Cell {
  return pointerToCells([keys.length + 1, ...keys]);
}

function keysIn(array: Cell): Key[] {
  const keys: Key[] = [];
  for (let at = 1, length = toNumber(load(array, 0)); at < length; at++) keys.push(toNumber(load(array, at)));
  return keys;
}

/** In order. Of the printing characters that share one binding, only ASCII is listed. */
function boundKeys(...tables: KeyTable[]): Key[] {
  const ascii = Array.from({ length: 127 - SPACE }, (_, index) => SPACE + index);
  const keys = tables.flatMap((table) => [...table.entries().map(([key]) => key), ...(table.printable ? ascii : [])]);
  return [...new Set(keys)].sort((one, other) => one - other);
}

function readKeyList(editor: Editor): Cell {
  const { buffer } = editor;
  const quoted = /^[ \t]*"?((?:\\[^]|[^"\\])*)"/.exec(buffer.slice(buffer.point, buffer.point + 100_000));
  if (!quoted) throw new CommandError('No list of keys in double quotes is at point.');
  buffer.point += quoted[0].length;
  try {
    return keyArray(parseKeys(quoted[1], editor.names));
  } catch (error) {
    if (error instanceof CommandError) return 0;
    throw error;
  }
}

export const keyPointerPrimitives: Declaration[] = [
  nativeVariable({
    name: 'mode-keys',
    help: "The key table of this buffer's mode, whose bindings come before those of `root-keys`. It may be null.",
    perBuffer: true,
    type: keyTableType,
    get: ({ buffer }) => (buffer.modeKeys ? pointerToTable(buffer.modeKeys) : 0),
    set(editor, table) {
      editor.buffer.modeKeys = table === 0 ? undefined : tableAt(table);
      editor.names.bindingsChanged.emit();
    },
  }),
  nativeVariable({
    name: 'root-keys',
    help: 'The key table for keys that the mode does not bind. It is normally `reg-tab`.',
    type: keyTableType,
    get: (editor) => pointerToTable(editor.rootKeys),
    set(editor, table) {
      editor.rootKeys = tableAt(table);
      editor.names.bindingsChanged.emit();
    },
  }),
  native({
    signature: 'short *index_table(int index)',
    help: 'The key table at an index of the name table, or null.',
    native(editor, index: number) {
      const definition = editor.names.at(index)?.definition;
      return definition?.kind === 'table' ? pointerToTable(definition.table) : 0;
    },
  }),
  native({
    signature: 'int make_anon_keytable()',
    help: 'Make an empty key table, and return its index in the name table.',
    native: (editor) => editor.names.createTable().index,
  }),
  native({
    signature: 'int list_bindings(int start, short *modetable, short *roottable, ?int find)',
    help: 'The first key from start on that runs the function find, or that runs anything if find is 0 or less; -1 if none does. With three arguments, there is one table.',
    native(_editor, start: number, mode: Cell, third: Cell, fourth?: number) {
      const [root, wanted] = fourth === undefined && typeof third === 'number' ? [0, third] : [third, fourth ?? 0];
      const tables = [mode, root].filter((table) => table !== 0).map(tableAt);
      const bindingOf = (key: Key) => tables.map((table) => table.get(key)).find((index) => index > 0);
      return (
        boundKeys(...tables).find((key) => key >= start && (wanted > 0 ? bindingOf(key) === wanted : bindingOf(key))) ??
        -1
      );
    },
  }),
  native({
    signature: 'set_range(short *table, int first, int value, int count)',
    help: 'Set count elements of a key table or array, from first on.',
    native(_editor, table: Cell, first: number, value: number, count: number) {
      if (count > longestRange) throw new Fault(`set_range takes at most ${longestRange} keys.`);
      for (let key = first; key < first + count; key++) store(table, key, value);
    },
  }),
  native({
    signature: 'fix_key_table(short *ftab, int fcmd, short *ttab, int tcmd)',
    help: 'In ttab, bind tcmd to each key that runs fcmd in ftab.',
    native(_editor, from: Cell, found: number, to: Cell, bound: number) {
      const [source, target] = [tableAt(from), tableAt(to)];
      for (const key of boundKeys(source)) if (source.get(key) === found) target.set(key, bound);
    },
  }),
  native({
    signature: 'set_case_indirect(short *tab)',
    help: 'Make the capital letters of a key table, and Alt with them, do what the small ones do.',
    native(_editor, pointer: Cell) {
      // An unbound capital already acts as its small letter.
      for (const key of capitals.flatMap((capital) => [capital, capital | ALT])) tableAt(pointer).set(key, 0);
    },
  }),
  native({
    signature: 'name_macro(char *name, int *keys)',
    help: 'Define a keyboard macro. keys[0] is one more than the number of keys, which follow it.',
    native(editor, pointer: Cell, array: Cell) {
      const [name, keys] = [textAt(pointer), keysIn(array)];
      const wrong = keys.find((key) => key < 0 || key > keyCount + editor.names.lastIndex);
      if (wrong !== undefined) throw new Fault(`${wrong} is not a key.`);
      if (editor.names.find(name)?.definition?.kind === 'table') throw new Fault(`${name} is already a key table.`);
      editor.names.define(name, { kind: 'macro', keys });
    },
  }),
  native({
    signature: 'int *get_macro(int index)',
    help: 'The keys of the macro at an index of the name table, as `name_macro` takes them, or null.',
    native(editor, index: number) {
      const keys = macroKeysOf(editor, editor.names.at(index));
      return keys ? keyArray(keys) : 0;
    },
  }),
  native({
    signature: 'int *get_keycode()',
    help: "Read keys at point, in a command file's notation, and move past their closing quote. Returns them as `name_macro` takes them, or null if one has no such name.",
    native: readKeyList,
  }),
  native({
    signature: 'stuff_macro(int *mac, int oneline)',
    help: "Insert an array of keys in a command file's notation, between double quotes. It is always one line.",
    native: (editor, array: Cell) => editor.buffer.insert(quotedKeys(editor, keysIn(array))),
  }),
];
