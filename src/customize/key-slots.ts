// From the keys that a command file names to the place in a key table that they mean.
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { ALT, characterKey, CTRL, genericKey, type Key, MODIFIERS, SHIFT, withCtrl } from '../core/keys/codes';
import type { KeyTable } from '../core/keys/key-table';
import { describeKeys, parseKeys, parseSpacedKeys } from '../core/keys/notation';
import type { Entry } from '../core/names/name-table';
import { prefixOfCuaCommand } from './cua';
import { NotYetDefined } from './problems';

export interface KeySlot {
  tableName: string;
  table: KeyTable;
  key: Key;
}

/** A keyboard sends these as the control characters on their keys. */
const controlTwins: Record<string, string> = { '2': '@', '6': '^', '-': '_' };

/** Turns other spellings of a key into the code that pressing it gives. */
function asPressed(key: Key): Key {
  const character = (key & ~MODIFIERS) < 128 ? String.fromCharCode(key & ~MODIFIERS) : '';
  const twin = key & CTRL && !(key & SHIFT) ? controlTwins[character] : undefined;
  if (twin) return withCtrl(characterKey(twin)) | (key & ALT);
  return key & SHIFT && /[a-z]/i.test(character) ? characterKey(character.toUpperCase()) | (key & ALT) : key;
}

/** Undefined if a key before the last is not a prefix. */
function follow(editor: Editor, start: Entry | undefined, [key, ...rest]: Key[]): KeySlot | undefined {
  if (start?.definition?.kind !== 'table') return undefined;
  const { table } = start.definition;
  if (rest.length === 0) return { tableName: start.name, table, key: asPressed(key) };
  const next = editor.names.at(table.lookUp(asPressed(key)));
  const [second, ...others] = rest;
  if (next?.name === 'alt-prefix') return follow(editor, start, [second | ALT, ...others]);
  if (next?.name === 'ctrl-prefix') return follow(editor, start, [withCtrl(genericKey(second)), ...others]);
  const cuaPrefix = next && prefixOfCuaCommand[next.name];
  return follow(editor, cuaPrefix ? editor.names.find(cuaPrefix) : next, rest);
}

/** Reads keys as help shows them: `Ctrl-x Ctrl-f`, `C-X C-F` or `Alt-F3`. */
function parseAsShown(written: string): Key[] {
  const short = written
    .trim()
    .replace(/\b(ctrl|alt|shift)[-+]/gi, (word) => `${word[0].toUpperCase()}-`)
    .replace(/\bF(\d\d?)\b/gi, 'F-$1');
  return parseSpacedKeys(short);
}

const longestSequence = 16;

export function findSlot(editor: Editor, tableName: string, written: string): KeySlot {
  const start = editor.names.find(tableName);
  if (start?.definition?.kind !== 'table')
    throw new NotYetDefined(`No key table is named ${tableName}, so this binding has no effect.`, 'warning');
  const readings = (written.length > longestSequence * 100 ? [] : [parseKeys(written), parseAsShown(written)]).filter(
    ({ length }) => length > 0 && length <= longestSequence,
  );
  if (readings.length === 0) throw new CommandError(`A binding needs from 1 to ${longestSequence} keys.`);
  for (const keys of readings) {
    const slot = follow(editor, start, keys);
    if (slot) return slot;
  }
  if (/(^|\s|[ACS]-)M-/.test(written)) throw new CommandError('M- means the mouse. For Alt or Meta, write A-.');
  const keys = readings[readings.length - 1];
  const reached = keys.findIndex((_, depth) => !follow(editor, start, keys.slice(0, depth + 1)));
  const prefix = describeKeys(keys.slice(0, reached));
  throw new NotYetDefined(`${prefix} is not a prefix key. Make it one first, with create-prefix-command.`);
}

export function unbind({ table, key }: KeySlot): void {
  table.set(key, 0);
  // Enter would otherwise still run what Ctrl-m does.
  if (genericKey(key) < 32) table.set(genericKey(key), 0);
}
