import { CommandError } from '../errors';
import type { Entry, NameTable } from './name-table';
import type { Key } from '../keys/codes';
import { type KeyTable, lookUpInAll } from '../keys/key-table';
import { describeKeys } from '../keys/notation';

/** What a key leads to: something to run, or the tables for the next key. */
export type Binding = { entry: Entry } | { tables: KeyTable[] };

/** `tables` come in order of precedence: the mode's, then the root. Their prefixes merge. */
export function resolveKey(names: NameTable, tables: readonly KeyTable[], key: Key): Binding | undefined {
  const entries = lookUpInAll(tables, key).flatMap((index) => names.at(index) ?? []);
  if (entries.length === 0) return undefined;
  if (entries[0].definition?.kind !== 'table') return { entry: entries[0] };
  return { tables: entries.flatMap(({ definition }) => (definition?.kind === 'table' ? [definition.table] : [])) };
}

/** Binds a sequence. All its keys but the last must be prefixes, unless `createPrefixes` is set. */
export function bindKeys(
  names: NameTable,
  table: KeyTable,
  keys: readonly Key[],
  index: number,
  { createPrefixes = false } = {},
): void {
  keys.slice(0, -1).forEach((key, depth) => {
    let definition = names.at(table.lookUp(key))?.definition;
    if (definition?.kind !== 'table') {
      if (!createPrefixes) throw new CommandError(`${describeKeys(keys.slice(0, depth + 1))} is not a prefix key.`);
      const created = names.createTable();
      table.set(key, created.index);
      definition = { kind: 'table', table: created.table };
    }
    table = definition.table;
  });
  table.set(keys[keys.length - 1], index);
}

export interface BoundSequence {
  keys: Key[];
  entry: Entry;
}

/** Every sequence that runs something, starting from `tables`. Plain printing characters are left out. */
export function allBindings(names: NameTable, tables: readonly KeyTable[], above: KeyTable[] = []): BoundSequence[] {
  const fresh = tables.filter((table) => !above.includes(table));
  const keys = new Set(fresh.flatMap((table) => table.entries().map(([key]) => key)));
  return [...keys].flatMap((key) => {
    const binding = resolveKey(names, fresh, key);
    if (!binding) return [];
    if ('entry' in binding) return [{ keys: [key], entry: binding.entry }];
    const below = allBindings(names, binding.tables, [...above, ...fresh]);
    return below.map((bound) => ({ keys: [key, ...bound.keys], entry: bound.entry }));
  });
}
