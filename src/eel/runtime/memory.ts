// A pointer is a block and an offset, and every access is checked. The null pointer is the number 0.
import { integerLayouts, type Layout } from '../layouts';
import { limits } from '../limits';
import { Fault } from './fault';
import type { Integer } from './integers';

/** Any EEL value. A function pointer is its name table index. */
export type Cell = Integer | Pointer;

/** A block that stands for something else, such as a key table, has no cells and overrides `read` and `write`. */
export class Block {
  /** Only blocks from malloc can be freed. */
  state: 'fixed' | 'allocated' | 'freed' = 'fixed';

  /** @param layout What type the cells have. Without one, the first cast says. */
  constructor(
    public cells: Cell[] = [],
    public layout?: Layout,
  ) {}

  get length(): number {
    return this.cells.length;
  }

  read(offset: number): Cell {
    return this.cells[offset] ?? this.outside(offset);
  }

  write(offset: number, value: Cell): void {
    if (this.cells[offset] === undefined) this.outside(offset);
    this.cells[offset] = value;
  }

  /** The characters up to a zero, or up to `most`. */
  readText(offset: number, most: number): string {
    let text = '';
    for (let code; text.length < most && (code = this.read(offset++)) !== 0;) text += String.fromCharCode(Number(code));
    return text;
  }

  /** Stores the text and a zero, or nothing at all if they do not fit. */
  writeText(offset: number, text: string): void {
    if (offset < 0 || this.state === 'freed') this.outside(offset);
    const room = Math.max(0, this.length - offset);
    if (text.length >= room)
      throw new Fault(`A string of ${text.length} characters and its final zero do not fit in an array of ${room}.`);
    for (let at = 0; at < text.length; at++) this.write(offset + at, text.charCodeAt(at));
    this.write(offset + text.length, 0);
  }

  protected outside(offset: number): never {
    if (this.state === 'freed') throw new Fault('A pointer is used after its memory was freed.');
    throw new Fault(`Index ${offset} is outside an array of ${this.length}.`);
  }
}

export class Pointer {
  constructor(
    readonly block: Block,
    readonly offset: number,
  ) {}

  /** JavaScript calls this when a pointer turns up in arithmetic, so compiled code needs no test of its own. */
  valueOf(): never {
    throw new Fault('A pointer is used as a number.');
  }
}

/** One value that lives elsewhere, such as a variable of the editor. */
export class ProxyBlock extends Block {
  readonly hasAnyWidth: boolean;

  /** @param layout Undefined for a stock variable, which may be narrower in Epsilon than our `int`. */
  constructor(
    private readonly target: { get(): Cell; set(value: Cell): void },
    layout?: Layout,
  ) {
    super([], layout ?? integerLayouts.int);
    this.hasAnyWidth = !layout;
  }

  override get length(): number {
    return 1;
  }

  override read(offset: number): Cell {
    return offset === 0 ? this.target.get() : this.outside(offset);
  }

  override write(offset: number, value: Cell): void {
    if (offset !== 0) this.outside(offset);
    this.target.set(value);
  }
}

const variableTextRoom = 65_536;

/** A string variable of the editor, as an array. Writing to it assigns the variable. */
export class VariableText extends Block {
  /** @param text May go on past a zero, as an array does. */
  constructor(
    private text: string,
    private readonly assign: (text: string) => void,
  ) {
    super();
  }

  override get length(): number {
    return Math.max(variableTextRoom, this.text.length + 1);
  }

  override read(offset: number): Cell {
    return offset >= 0 && offset < this.length ? this.text.charCodeAt(offset) || 0 : this.outside(offset);
  }

  override write(offset: number, value: Cell): void {
    this.overwrite(offset, String.fromCharCode(Number(value)));
  }

  override writeText(offset: number, text: string): void {
    this.overwrite(offset, `${text}\0`);
  }

  private overwrite(offset: number, text: string): void {
    if (offset < 0 || offset >= this.length) this.outside(offset);
    this.text = this.text.padEnd(offset, '\0').slice(0, offset) + text + this.text.slice(offset + text.length);
    this.assign(this.text.split('\0', 1)[0]);
  }
}

export function asPointer(value: Cell): Pointer {
  if (value instanceof Pointer) return value;
  throw new Fault(value === 0 ? 'A null pointer is used.' : `The number ${value} is used as a pointer.`);
}

export function zeroes(length: number): Cell[] {
  if (length >= 0 && length <= limits.blockElements) return new Array<Cell>(length).fill(0);
  throw new Fault(`Cannot allocate ${length} elements: a block holds from 0 to ${limits.blockElements}.`);
}

export function allocate(length: number, layout: Layout): Pointer {
  return pointerToCells(zeroes(length), layout);
}

export function pointerToCells(cells: Cell[], layout?: Layout): Pointer {
  return new Pointer(new Block(cells, layout), 0);
}

/** A new array that holds `text`, or null for none. */
export function pointerToText(text: string | null | undefined, leastLength = 0): Cell {
  if (text === null || text === undefined) return 0;
  const cells = zeroes(Math.max(text.length + 1, leastLength));
  for (let at = 0; at < text.length; at++) cells[at] = text.charCodeAt(at);
  return pointerToCells(cells, integerLayouts.char);
}

export function load(pointer: Cell, index: number): Cell {
  const { block, offset } = asPointer(pointer);
  const at = offset + index;
  return at >= 0 && at < block.cells.length ? block.cells[at] : block.read(at);
}

export function store(pointer: Cell, index: number, value: Cell): Cell {
  const { block, offset } = asPointer(pointer);
  const at = offset + index;
  if (at >= 0 && at < block.cells.length) block.cells[at] = value;
  else block.write(at, value);
  return value;
}

export function advance(pointer: Cell, cells: number): Pointer {
  const { block, offset } = asPointer(pointer);
  return new Pointer(block, offset + cells);
}

/** An index or count. One too large to be exact is far outside any block either way. */
export function toNumber(value: Cell): number {
  return typeof value === 'number' ? value : Number(value);
}

export function textAt(pointer: Cell, most = Infinity): string {
  const { block, offset } = asPointer(pointer);
  return block.readText(offset, most);
}

export function textOrNull(pointer: Cell): string | null {
  return pointer === 0 ? null : textAt(pointer);
}

export function storeText(pointer: Cell, text: string): void {
  const { block, offset } = asPointer(pointer);
  block.writeText(offset, text);
}

/** How many cells there are from the pointer on. */
export function roomAt(pointer: Cell): number {
  const { block, offset } = asPointer(pointer);
  return Math.max(0, block.length - offset);
}
