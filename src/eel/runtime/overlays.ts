// Memory seen as another type than it has, through a cast or a union. Bytes are little-endian.
import { integerLayouts, type Layout, sameLayout, slotAt, startsWith } from '../layouts';
import { integerBytes, type IntegerName } from '../types';
import { Fault } from './fault';
import { fromBig, narrow } from './integers';
import { asPointer, Block, type Cell, Pointer, ProxyBlock, textAt, VariableText } from './memory';

/** A byte's value, or the pointer that it is a part of. */
type Byte = number | Pointer;

function refusePart(): never {
  throw new Fault('Part of a pointer is used as a pointer.');
}

/** A cell that holds some of a pointer's bytes. It can be copied, but is neither a number nor a pointer. */
class PointerPart extends Pointer {
  constructor(readonly bytes: Byte[]) {
    super(new ProxyBlock({ get: refusePart, set: refusePart }), 0);
  }
}

const scratch = new DataView(new ArrayBuffer(8));

function bytesIn(value: Cell, name: IntegerName): Byte[] {
  if (value instanceof PointerPart) return value.bytes.slice();
  const bytes = new Array<Byte>(integerBytes[name]);
  if (value instanceof Pointer) return bytes.fill(value);
  scratch.setBigInt64(0, BigInt(value), true);
  for (let at = 0; at < bytes.length; at++) bytes[at] = scratch.getUint8(at);
  return bytes;
}

function valueOf(bytes: Byte[], name: IntegerName): Cell {
  if (bytes.some((byte) => byte instanceof Pointer))
    return name === 'int' && bytes.every((byte) => byte === bytes[0]) ? bytes[0] : new PointerPart(bytes);
  bytes.forEach((byte, at) => scratch.setUint8(at, byte as number));
  return narrow(name, fromBig(scratch.getBigInt64(0, true)));
}

type TypedBlock = Block & { layout: Layout };

/** Shows the bytes of the block `under`, from `start` on. Memory from malloc is a plain block until it is cast. */
export class Overlay extends Block {
  under: TypedBlock | undefined;
  start = 0;

  override get length(): number {
    const { under, layout } = this;
    if (!under || !layout) return super.length;
    return Math.max(0, slotAt(layout, slotAt(under.layout, under.length, 'cells').byte - this.start, 'bytes').cell);
  }

  override read(offset: number): Cell {
    const { under } = this;
    if (!under) return super.read(offset);
    const { name, from, to } = this.spanOf(offset);
    const bytes: Byte[] = [];
    while (from + bytes.length < to) {
      const slot = slotAt(under.layout, from + bytes.length, 'bytes');
      const value = under.read(slot.cell);
      if (slot.byte === from && slot.name === name) return value;
      bytes.push(...bytesIn(value, slot.name).slice(from + bytes.length - slot.byte, to - slot.byte));
    }
    return valueOf(bytes, name);
  }

  override write(offset: number, value: Cell): void {
    const { under } = this;
    if (!under) return super.write(offset, value);
    const { name, from, to } = this.spanOf(offset);
    if (from === 0 && under instanceof ProxyBlock && under.hasAnyWidth) return under.write(0, value);
    const bytes = bytesIn(value, name);
    for (let at = from; at < to;) {
      const slot = slotAt(under.layout, at, 'bytes');
      const changed = bytesIn(under.read(slot.cell), slot.name);
      for (; at < to && at - slot.byte < changed.length; at++) changed[at - slot.byte] = bytes[at - from];
      under.write(slot.cell, valueOf(changed, slot.name));
    }
  }

  override writeText(offset: number, text: string): void {
    if (this.under?.state === 'freed') this.under.read(0);
    super.writeText(offset, text);
  }

  private spanOf(offset: number): { name: IntegerName; from: number; to: number } {
    if (this.under?.state === 'freed') this.under.read(0);
    if (offset < 0 || offset >= this.length) this.outside(offset);
    const { name, byte } = slotAt(this.layout ?? integerLayouts.char, offset, 'cells');
    return { name, from: this.start + byte, to: this.start + byte + integerBytes[name] };
  }
}

/** The block that really holds what a pointer points to, and how many bytes into it that is. */
export function byteAddressOf({ block, offset }: Pointer): { block: Block; byte: number } {
  const { byte } = slotAt(block.layout ?? integerLayouts.char, offset, 'cells');
  return block instanceof Overlay && block.under ? { block: block.under, byte: block.start + byte } : { block, byte };
}

function isFresh({ block, offset }: Pointer): boolean {
  return offset === 0 && block.state === 'allocated' && !block.layout && block.cells.every((cell) => cell === 0);
}

/** Unused memory from malloc takes the first type that it is given, so that this type needs no overlay. */
function settle(fresh: Overlay, layout: Layout): Pointer {
  const block = new Block(fresh.cells, layout) as TypedBlock;
  block.state = 'allocated';
  fresh.cells = [];
  fresh.layout = integerLayouts.char;
  fresh.under = block;
  return new Pointer(block, 0);
}

/**
 * A cast: the same address, as a pointer to `wanted`.
 * @param known What the source says that it points to, for memory that has no layout of its own.
 */
export function pointAs(pointer: Cell, wanted: Layout, known: Layout): Cell {
  if (!(pointer instanceof Pointer) || pointer instanceof PointerPart) return pointer;
  if (known !== wanted && isFresh(pointer)) return settle(pointer.block as Overlay, wanted);
  pointer.block.layout ??= known;
  const { block, byte } = byteAddressOf(pointer) as { block: TypedBlock; byte: number };
  const repeats = Math.floor(byte / wanted.bytes);
  const start = byte - repeats * wanted.bytes;
  if (start === 0 && sameLayout(block.layout, wanted)) return new Pointer(block, repeats * wanted.cells);
  const overlay = new Overlay(undefined, wanted);
  overlay.under = block;
  overlay.start = start;
  return new Pointer(overlay, repeats * wanted.cells);
}

/** `pointAs` for a pointer that may have arrived without a cast: as an argument, or through memory. */
export function receivedPointer(pointer: Cell, wanted: Layout): Cell {
  if (typeof pointer !== 'object') return pointer;
  const { layout } = pointer.block;
  if (layout === wanted) return pointer;
  if (!layout)
    return wanted !== integerLayouts.char && isFresh(pointer) ? settle(pointer.block as Overlay, wanted) : pointer;
  // A pointer into the middle of a struct is one to a member.
  const isRight = typeof layout.content !== 'string' && (pointer.offset !== 0 || startsWith(layout, wanted));
  return isRight ? pointer : pointAs(pointer, wanted, layout);
}

/** Undefined if they point into different memory. */
function bytesBetween(one: Pointer, other: Pointer): number | undefined {
  if (!(one.block instanceof Overlay || other.block instanceof Overlay)) return undefined;
  const [to, from] = [byteAddressOf(one), byteAddressOf(other)];
  return to.block === from.block ? to.byte - from.byte : undefined;
}

export function samePointer(one: Cell, other: Cell): boolean {
  if (!(one instanceof Pointer && other instanceof Pointer)) return one === other;
  if (one.block === other.block) return one.offset === other.offset;
  // The editor copies strings, so `major_mode == my_name` can only be answered by their text.
  if (one.block instanceof VariableText || other.block instanceof VariableText)
    return one.offset === other.offset && textAt(one) === textAt(other);
  return bytesBetween(one, other) === 0;
}

/** In cells. @param layout That of what they point to. */
export function distance(one: Cell, other: Cell, layout: Layout): number {
  const [to, from] = [asPointer(one), asPointer(other)];
  if (to.block === from.block || (to.block instanceof VariableText && from.block instanceof VariableText))
    return to.offset - from.offset;
  const bytes = bytesBetween(to, from);
  if (bytes === undefined) throw new Fault('Pointers into different arrays are subtracted or ordered.');
  return (bytes * layout.cells) / layout.bytes;
}
