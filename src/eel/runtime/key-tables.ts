import type { KeyTable } from '../../core/keys/key-table';
import { Fault } from './fault';
import { asPointer, Block, type Cell, Pointer, toNumber } from './memory';

export const keyCount = 2 ** 24;

/** A key table, as an array of `short` indexed by key. */
class KeyTableBlock extends Block {
  constructor(readonly table: KeyTable) {
    super();
  }

  override get length(): number {
    return keyCount;
  }

  override read(key: number): Cell {
    return key >= 0 && key < keyCount ? this.table.get(key) : this.outside(key);
  }

  override write(key: number, index: Cell): void {
    if (key < 0 || key >= keyCount) this.outside(key);
    this.table.set(key, toNumber(index));
  }
}

const pointers = new WeakMap<KeyTable, Pointer>();

export function pointerToTable(table: KeyTable): Pointer {
  const pointer = pointers.get(table) ?? new Pointer(new KeyTableBlock(table), 0);
  pointers.set(table, pointer);
  return pointer;
}

export function tableAt(value: Cell): KeyTable {
  const { block } = asPointer(value);
  if (block instanceof KeyTableBlock) return block.table;
  throw new Fault('A pointer that is not a key table is used as one.');
}
