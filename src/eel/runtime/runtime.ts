import type { Editor } from '../../core/editor';
import { baseName } from '../../core/paths';
import { ColorClasses } from '../../commands/syntax/color-classes';
import { Inventory } from '../../customize/inventory';
import { isLoadingCommands } from '../../customize/load';
import { BadArgument } from '../../primitives/declaring';
import type { CompiledFunction, Reference } from '../program';
import { limits } from '../limits';
import { Aborting } from './aborting';
import { Driver, type ExitAction, type Frame, fullFuel } from './driver';
import { Fault, UndefinedName } from './fault';
import { Jumps, mainLoopJumpBuffer } from './jumps';
import { type Link, Links } from './links';
import { type Cell, load, type Pointer, pointerToText, store, toNumber } from './memory';
import type { Profile } from './profile';
import { Stepper } from './stepper';

type Callback = ((...args: unknown[]) => unknown) & { index: number };

/** The state of EEL in one editor. Compiled code knows it as `rt`. */
export class Runtime {
  /** Work uses it up. When none is left, the driver looks at the clock. */
  fuel = 0;
  /** Frames in progress, in all drivers. */
  depth = 0;
  localCells = 0;
  /** What the present call from outside has allocated and not freed. */
  heapCells = 0;
  /** `use_default` */
  usesDefaults = false;
  topLevel: Cell = mainLoopJumpBuffer();
  profile: Profile | undefined;
  /** What has failed so far in the `when_loading` functions of the file that is loading. */
  loadingFailures: Set<string> | undefined;
  isStartingUp = false;
  /** Calls in progress of functions that set up a file or a mode. */
  setUpDepth = 0;
  readonly links: Links;
  readonly aborting: Aborting;
  readonly stepper: Stepper;
  private readonly callbacks = new Map<number, Callback>();

  constructor(readonly editor: Editor) {
    this.links = new Links(this);
    this.aborting = new Aborting(editor);
    this.stepper = new Stepper(editor);
  }

  /** Epsilon loads customizations before it opens files, and VS Code after. So a default set now reaches every buffer. */
  get isLoading(): boolean {
    return this.isStartingUp || this.loadingFailures !== undefined || isLoadingCommands(this.editor);
  }

  run(frame: Frame): Cell | Promise<Cell> {
    if (this.depth === 0) [this.heapCells, this.fuel] = [0, fullFuel];
    return new Driver(this).run(frame);
  }

  resolve({ kind, text }: Reference): Link | Cell {
    if (kind === 'string') return pointerToText(text);
    return kind === 'colorClass'
      ? this.editor.state(ColorClasses).numberOf(text)
      : this.links.named(text, kind === 'default');
  }

  /** A function pointer, as a primitive is given it. */
  callback(index: number): Callback {
    const { names, loop } = this.editor;
    const entry = names.at(index);
    if (!entry) throw new Fault(`The number ${index} is used as a function.`);
    const callback =
      this.callbacks.get(index) ?? Object.assign((...args: unknown[]) => loop.invoke(entry, args), { index });
    this.callbacks.set(index, callback);
    return callback;
  }

  claimHeapCells(cells: number): void {
    if (this.heapCells + cells > limits.liveElements)
      throw new Fault(`One command has allocated over ${limits.liveElements} elements.`);
    this.heapCells += cells;
  }

  claimLocalCells(cells: number): void {
    this.fuel -= cells >> 6;
    if ((this.localCells += cells) > limits.liveElements)
      throw new Fault(`Local arrays hold over ${limits.liveElements} elements.`);
  }

  /** Adds the place to a fault that has none yet. */
  locate(error: unknown, { name, place }: CompiledFunction, line: number): unknown {
    // JavaScript's own stack can run out where primitives and EEL call one another.
    const isOurs = error instanceof RangeError || error instanceof BadArgument;
    const fault = isOurs ? new Fault(error.message.replace(/\.?$/, '.')) : error;
    if (fault instanceof Fault && !fault.isLocated) {
      fault.isLocated = true;
      this.editor.state(Inventory).noteFault(place.file, line - 1, fault.message, fault instanceof UndefinedName);
      fault.message = `${baseName(place.file)}:${line}: in ${name}: ${fault.message}`;
    }
    return fault;
  }

  /** Throws `error` again, unless it is a missing name and a file or a mode is being set up. */
  skipStatement(error: unknown, site: CompiledFunction, line: number): void {
    if (!(error instanceof UndefinedName) || this.setUpDepth === 0) throw error;
    this.locate(error, site, line);
    const message = `${error.message} That statement is skipped.`;
    if (this.loadingFailures) this.loadingFailures.add(message);
    else this.editor.echo.complain(message);
  }

  wrongArguments({ name, parameters: { length } }: CompiledFunction, given: number): Fault {
    return new Fault(`${name} takes ${length} argument${length === 1 ? '' : 's'}, but got ${given}.`);
  }

  newJumps(): Jumps {
    return new Jumps(this);
  }

  defer(actions: ExitAction[], action: ExitAction): void {
    if (actions.push(action) > limits.exitActions)
      throw new Fault(`Over ${limits.exitActions} saved values and on_exit actions are pending.`);
  }

  clear(array: Pointer): void {
    this.fuel -= array.block.length >> 6;
    array.block.cells.fill(0);
  }

  copyStruct(to: Cell, from: Cell, cells: number): Cell {
    this.fuel -= cells;
    for (let at = 0; at < cells; at++) store(to, at, load(from, at));
    return to;
  }

  saveValue(address: Cell): ExitAction {
    const value = load(address, 0);
    return () => void store(address, 0, value);
  }

  saveSpot(address: Cell): ExitAction {
    const { buffer } = this.editor;
    const spot = buffer.createSpot(Math.max(0, Math.min(toNumber(load(address, 0)), buffer.size)));
    return () => {
      buffer.freeSpot(spot);
      store(address, 0, spot.position);
    };
  }
}
