// What each of the user's files has given the editor, and what in it did not work.
import type { Editor } from '../core/editor';
import type { Key } from '../core/keys/codes';
import type { Entry } from '../core/names/name-table';
import type { Severity } from './problems';

export interface LineNote {
  /** It may be a file that the loaded one includes. */
  file: string;
  /** Counts from 0. */
  line: number;
  severity: Severity;
  message: string;
}

export interface GivenBinding {
  table: Entry;
  key: Key;
  /** 0 if the key was unbound. */
  index: number;
}

export interface LoadedFile {
  file: string;
  isLoaded: boolean;
  defined: Set<Entry>;
  /** By table and key. */
  bindings: Map<string, GivenBinding>;
  notes: LineNote[];
}

type Bindings = Map<Entry, Map<Key, number>>;

export class Inventory {
  /** In the order of loading. */
  readonly files = new Map<string, LoadedFile>();
  /** The files being loaded, outermost first. */
  private readonly loading: LoadedFile[] = [];
  private bindings: Bindings = new Map();

  constructor(private readonly editor: Editor) {
    editor.names.defined.listen((entry) => this.loading.at(-1)?.defined.add(entry));
  }

  /** The record of a file that is about to be loaded. What an earlier load gave is still in effect, so that stays. */
  begin(file: string): LoadedFile {
    const record = this.files.get(file) ?? { file, isLoaded: true, defined: new Set(), bindings: new Map(), notes: [] };
    this.files.set(file, record);
    return record;
  }

  /** Credits the file with the names and keys that `work` defines. */
  async during<T>(file: string, work: () => Promise<T>): Promise<T> {
    this.creditBindings();
    this.loading.push(this.begin(file));
    try {
      return await work();
    } finally {
      this.creditBindings();
      this.loading.pop();
    }
  }

  /** For a line that failed as it ran. The compiler may have warned of it already. */
  noteFault(file: string, line: number, message: string, isMissingName: boolean): void {
    const record = this.files.get(file);
    if (!record) return;
    const start = message.replace(/\.$/, '');
    const isKnown = record.notes.some((note) => note.line === line && note.message.startsWith(start));
    if (!isKnown) record.notes.push({ file, line, severity: isMissingName ? 'warning' : 'error', message });
  }

  /** Keys are bound in many ways, so the tables are compared with what they were. */
  private creditBindings(): void {
    const [before, record] = [this.bindings, this.loading.at(-1)];
    this.bindings = new Map();
    for (const table of this.editor.names.allTables()) {
      if (table.definition?.kind !== 'table') continue;
      const [now, old] = [new Map(table.definition.table.entries()), before.get(table)];
      this.bindings.set(table, now);
      if (!record) continue;
      for (const key of new Set([...now.keys(), ...(old?.keys() ?? [])])) {
        const index = now.get(key) ?? 0;
        if (index !== old?.get(key)) record.bindings.set(`${table.index} ${key}`, { table, key, index });
      }
    }
  }
}
