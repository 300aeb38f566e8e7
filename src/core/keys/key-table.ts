import { genericKey, isPrintable, type Key, lowerCaseKey } from './codes';

/** Maps keys to name table indexes. An entry that names another table makes its key a prefix. */
export class KeyTable {
  /** The binding of every printing character that has none of its own. */
  printable = 0;
  /** While this is a mode's table, one that is looked in after it. */
  base: KeyTable | undefined;
  private readonly bindings = new Map<Key, number>();

  constructor(private readonly changed: () => void) {}

  /** The entry for exactly this key; 0 if there is none. */
  get(key: Key): number {
    return this.bindings.get(key) ?? (isPrintable(key) ? this.printable : 0);
  }

  /** An index of 0 or less unbinds. */
  set(key: Key, index: number): void {
    if (index > 0 || (isPrintable(key) && this.printable)) this.bindings.set(key, Math.max(index, 0));
    else this.bindings.delete(key);
    this.changed();
  }

  /** What pressing `key` runs: a specific key's binding wins over its generic twin's. */
  lookUp(key: Key): number {
    return this.get(key) || this.get(genericKey(key));
  }

  clear(): void {
    this.bindings.clear();
    this.changed();
  }

  entries(): [Key, number][] {
    return [...this.bindings].filter(([, index]) => index > 0);
  }
}

/** The bindings of `key` in tables listed by precedence. A capital that none binds acts as its small letter. */
export function lookUpInAll(tables: readonly KeyTable[], key: Key): number[] {
  const found = tables.map((table) => table.lookUp(key)).filter((index) => index > 0);
  const lower = lowerCaseKey(key);
  const isText = isPrintable(key) && tables.some((table) => table.printable);
  return found.length > 0 || lower === key || isText ? found : lookUpInAll(tables, lower);
}
