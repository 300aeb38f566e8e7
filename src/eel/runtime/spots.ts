import type { TextBuffer } from '../../core/text/buffer';
import type { Spot } from '../../core/text/spot';
import { Fault } from './fault';
import { asPointer, Block, type Cell, Pointer, toNumber } from './memory';

/** A spot is a pointer to its position. */
export class SpotBlock extends Block {
  /** @param isBuiltIn It is point's or mark's, and cannot be freed. */
  constructor(
    readonly buffer: TextBuffer,
    readonly spot: Spot,
    readonly isBuiltIn: boolean,
  ) {
    super();
  }

  override get length(): number {
    return 1;
  }

  override read(offset: number): Cell {
    this.check(offset);
    return this.spot.position;
  }

  override write(offset: number, value: Cell): void {
    this.check(offset);
    const position = toNumber(value);
    this.spot.position = this.isBuiltIn
      ? this.buffer.clamp(position)
      : Math.max(0, Math.min(position, this.buffer.size));
  }

  private check(offset: number): void {
    if (this.state === 'freed') throw new Fault('A spot is used after it was freed.');
    if (offset !== 0) this.outside(offset);
  }
}

const pointers = new WeakMap<Spot, Pointer>();

export function pointerToSpot(buffer: TextBuffer, spot: Spot, isBuiltIn = false): Pointer {
  const pointer = pointers.get(spot) ?? new Pointer(new SpotBlock(buffer, spot, isBuiltIn), 0);
  pointers.set(spot, pointer);
  return pointer;
}

export function spotAt(value: Cell): SpotBlock {
  const { block } = asPointer(value);
  if (block instanceof SpotBlock) return block;
  throw new Fault('A pointer that is not a spot is used as one.');
}
