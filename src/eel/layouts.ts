// Where each cell of a type lies among its bytes. Members follow one another without padding.
import { bytesOf, integerBytes, type IntegerName, isUnion, type StructType, type Type } from './types';

/** A pattern that repeats through a block of memory. A pointer is laid out as an `int`. */
export interface Layout {
  cells: number;
  bytes: number;
  /** A single number, or the runs that it consists of. */
  content: IntegerName | Run[];
}

interface Run {
  layout: Layout;
  count: number;
}

function integer(name: IntegerName): Layout {
  return { cells: 1, bytes: integerBytes[name], content: name };
}

export const integerLayouts: Record<IntegerName, Layout> = {
  int: integer('int'),
  int32: integer('int32'),
  short: integer('short'),
  char: integer('char'),
  byte: integer('byte'),
};

const structRuns = new WeakMap<StructType, Run>();

function runOf(type: Type): Run {
  if (type.kind === 'array') {
    const { layout, count } = runOf(type.of);
    return { layout, count: count * (type.length ?? 0) };
  }
  if (type.kind !== 'struct' || !type.members)
    return { layout: integerLayouts[type.kind === 'integer' ? type.name : 'int'], count: 1 };
  const run = structRuns.get(type) ?? structRun(type);
  structRuns.set(type, run);
  return run;
}

/** A union is its first member, and bytes for the rest. */
function structRun(type: StructType): Run {
  const stored = [...(type.members?.values() ?? [])].slice(0, isUnion(type) ? 1 : undefined);
  const rest = stored.reduce((left, member) => left - bytesOf(member.type), type.bytes);
  const runs: Run[] = [];
  for (const run of [...stored.map((member) => runOf(member.type)), { layout: integerLayouts.byte, count: rest }]) {
    const last = runs.at(-1);
    if (last?.layout === run.layout) last.count += run.count;
    else if (run.count > 0) runs.push({ ...run });
  }
  if (runs.length > 1) return { layout: { cells: type.cells, bytes: type.bytes, content: runs }, count: 1 };
  return runs[0] ?? { layout: integerLayouts.int, count: 0 };
}

/** The shortest pattern: that of an array, or of a struct whose members are all alike, is its element's. */
export function layoutOf(type: Type): Layout {
  return runOf(type).layout;
}

/** Each file has its own copy of a struct's definition, so they are compared by content. */
export function sameLayout(one: Layout, other: Layout): boolean {
  if (one === other) return true;
  const [ours, theirs] = [one.content, other.content];
  if (typeof ours === 'string' || typeof theirs === 'string' || ours.length !== theirs.length) return false;
  return ours.every((run, at) => run.count === theirs[at].count && sameLayout(run.layout, theirs[at].layout));
}

export function startsWith(outer: Layout, inner: Layout): boolean {
  return sameLayout(outer, inner) || (typeof outer.content !== 'string' && startsWith(outer.content[0].layout, inner));
}

/** One number in a block, and where it starts. */
export interface Slot {
  name: IntegerName;
  cell: number;
  byte: number;
}

/** The slot that holds a position, which is counted in `unit`. */
export function slotAt(layout: Layout, position: number, unit: 'cells' | 'bytes'): Slot {
  const repeats = Math.floor(position / layout[unit]);
  let [cell, byte] = [repeats * layout.cells, repeats * layout.bytes];
  if (typeof layout.content === 'string') return { name: layout.content, cell, byte };
  let rest = position - repeats * layout[unit];
  for (const { layout: part, count } of layout.content) {
    if (rest < count * part[unit]) {
      const inner = slotAt(part, rest, unit);
      return { name: inner.name, cell: cell + inner.cell, byte: byte + inner.byte };
    }
    rest -= count * part[unit];
    cell += count * part.cells;
    byte += count * part.bytes;
  }
  // Only a position too large to be exact gets here, and that is outside any block.
  return { name: 'byte', cell, byte };
}
