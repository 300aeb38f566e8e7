// The current keys of commands, spelled for people.
import type { Editor } from '../core/editor';
import { allBindings } from '../core/names/bindings';
import type { KeyTable } from '../core/keys/key-table';
import { describeKeys } from '../core/keys/notation';
import { canonicalName, type Entry, hostCommandPrefix } from '../core/names/name-table';
import { describeBindings, helpTableName } from '../core/prompt/readers';

/** The tables of other modes: those that neither apply in this buffer nor hang below a prefix key. */
export function otherModeTables(editor: Editor): { name: string; table: KeyTable }[] {
  const tables = editor.names
    .allTables()
    .flatMap(({ name, index, definition }) =>
      definition?.kind === 'table' ? [{ name, index, table: definition.table }] : [],
    );
  const below = new Set(tables.flatMap(({ table }) => table.entries().map(([, index]) => index)));
  return tables.filter(
    ({ name, index, table }) =>
      !below.has(index) && !editor.keyTables.includes(table) && name !== helpTableName && !name.startsWith('-'),
  );
}

/** A snapshot, since finding any one command's keys means walking all the tables. */
export class CurrentKeys {
  private readonly bound: Map<Entry, string[]>;

  constructor(private readonly editor: Editor) {
    this.bound = describeBindings(editor);
  }

  /** The keys that run it in the current buffer, shortest first. */
  of(name: string): string[] {
    const entry = name.startsWith(hostCommandPrefix) ? this.editor.names.intern(name) : this.editor.names.find(name);
    if (!entry) return [];
    const typing = this.editor.rootKeys.printable === entry.index ? ['any printing character'] : [];
    return [...typing, ...(this.bound.get(entry) ?? [])];
  }

  /** What to press to run it: its first keys, or else `Alt-x name`. */
  wayToRun(name: string): string {
    return this.of(name)[0] ?? `${this.of('named-command')[0] ?? 'Alt-x'} ${canonicalName(name)}`;
  }

  /** Its keys in the modes that the current buffer is not in. */
  inOtherModes(name: string): { keys: string; table: string }[] {
    const wanted = this.editor.names.find(name);
    return otherModeTables(this.editor).flatMap(({ name, table }) =>
      allBindings(this.editor.names, [table])
        .filter(({ entry }) => entry === wanted)
        .map(({ keys }) => ({ keys: describeKeys(keys), table: name })),
    );
  }
}
