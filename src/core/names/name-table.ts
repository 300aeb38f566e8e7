import { CommandError } from '../errors';
import type { Key } from '../keys/codes';
import { KeyTable } from '../keys/key-table';
import { Signal } from '../signal';
import type { AbsentCommand, Command, Constant, Subroutine, Value, Variable } from './declarations';
import { type Deferral, DeferredEntry, isPending } from './deferred';

export type Definition =
  | Command
  | Subroutine
  | Variable
  | Constant
  | AbsentCommand
  | { kind: 'macro'; keys: readonly Key[] }
  | { kind: 'table'; table: KeyTable };

export interface Entry {
  /** Counts from 1, and stays the same when the name is redefined. */
  readonly index: number;
  name: string;
  /** Undefined for a name that has only been mentioned, or was deleted. */
  definition: Definition | undefined;
  /** The first definition that its name had. */
  original?: Definition;
  /** A variable's value, or its default if it is per buffer. Undefined until it is assigned. */
  value?: Value;
}

/** `vscode:<id>` names a VS Code command. */
export const hostCommandPrefix = 'vscode:';

/** Case, and the choice between `-` and `_`, do not matter in a name. */
export function canonicalName(name: string): string {
  return name.startsWith(hostCommandPrefix) ? name : name.toLowerCase().replaceAll('_', '-');
}

/** The one table of commands, subroutines, variables, macros and key tables. */
export class NameTable {
  readonly bindingsChanged = new Signal();
  readonly defined = new Signal<[Entry]>();
  private readonly entries: Entry[] = [];
  private readonly byName = new Map<string, Entry>();

  get lastIndex(): number {
    return this.entries.length;
  }

  at(index: number): Entry | undefined {
    return this.entries[index - 1];
  }

  /** The entry of a defined name. */
  find(name: string): Entry | undefined {
    const entry = this.mentioned(name);
    return entry?.definition ? entry : undefined;
  }

  /** The entry of a name, defined or not, so that it can be referred to before its definition. */
  intern(name: string): Entry {
    let entry = this.byName.get(name) ?? this.byName.get((name = canonicalName(name)));
    if (!entry) {
      entry = { index: this.entries.length + 1, name, definition: undefined, original: undefined, value: undefined };
      this.entries.push(entry);
      this.byName.set(entry.name, entry);
    }
    return entry;
  }

  /** Gives deferred names their entries. */
  reserve(deferral: Deferral): void {
    for (const name of deferral.topics.outline.names) {
      if (this.byName.has(name)) throw new Error(`${name} is declared twice`);
      const entry = new DeferredEntry(this.entries.length + 1, name, deferral);
      deferral.entries.push(entry);
      this.entries.push(entry);
      this.byName.set(name, entry);
    }
  }

  /** Replaces any earlier definition; bindings and callers reach the new one. Undefined deletes. */
  define(name: string, definition: Definition | undefined): Entry {
    const entry = this.intern(name);
    entry.definition = definition;
    entry.original ??= definition;
    entry.value = undefined;
    this.defined.emit(entry);
    return entry;
  }

  /** Whether the user has given a stock name another definition. */
  isReplaced(name: string): boolean {
    const entry = this.mentioned(name);
    return !isPending(entry) && entry?.definition !== undefined && entry.definition !== entry.original;
  }

  /** Whether it is a deferred hook that would do nothing. */
  isIdleHook(name: string): boolean {
    const entry = this.mentioned(name);
    return isPending(entry) && entry.deferral.topics.outline.idleHooks.includes(entry.name);
  }

  /** The entry keeps its index, and so its keys. An entry that had the new name loses its definition. */
  rename(entry: Entry, name: string): void {
    if (canonicalName(name) === entry.name) return;
    const { original } = this.define(name, undefined);
    const oldName = entry.name;
    this.byName.delete(oldName);
    entry.name = canonicalName(name);
    this.byName.set(entry.name, entry);
    // Whatever takes a stock name later replaces the stock definition.
    this.intern(oldName).original = entry.original;
    entry.original = original ?? entry.definition;
    this.defined.emit(entry);
  }

  /** The defined entries. This evaluates the deferred ones, unless `prefix` rules them out. */
  all(prefix = ''): Entry[] {
    return this.entries.filter((entry) => entry.name.startsWith(prefix) && entry.definition);
  }

  /** The entries of the key tables, none of which is deferred. */
  allTables(): Entry[] {
    return this.entries.filter((entry) => !isPending(entry) && entry.definition?.kind === 'table');
  }

  createTable(name = `-table-${this.entries.length + 1}`): { index: number; table: KeyTable } {
    const table = new KeyTable(() => this.bindingsChanged.emit());
    return { index: this.define(name, { kind: 'table', table }).index, table };
  }

  table(name: string): KeyTable {
    const definition = this.find(name)?.definition;
    if (definition?.kind !== 'table') throw new CommandError(`No key table is named ${name}.`);
    return definition.table;
  }

  private mentioned(name: string): Entry | undefined {
    return this.byName.get(name) ?? this.byName.get(canonicalName(name));
  }
}

/** Whether Alt-x offers it. */
export function isCommand({ definition }: Entry): boolean {
  return definition?.kind === 'command' || definition?.kind === 'macro';
}
