import type { TextBuffer } from '../../core/text/buffer';
import { RunningModifyHook } from '../../primitives/modifying';
import type { CompiledFunction } from '../program';
import { limits } from '../limits';
import { Fault } from './fault';
import type { Cell } from './memory';
import type { Runtime } from './runtime';

/** What `save_var`, `save_spot` or `on_exit` leaves to be done. */
export type ExitAction = () => Frame | void;

/**
 * A call in progress. It yields a frame to call it, a promise to wait for it, its exit actions to have them run,
 * or nothing when its fuel is spent.
 */
export type Frame = Generator<Frame | Promise<unknown> | ExitAction[] | undefined, Cell, unknown> & {
  site?: CompiledFunction;
};

/** Loop turns between two looks at the clock. */
export const fullFuel = 2000;
/** A call this short never pauses, so that hooks which cannot wait get their answer at once. */
const graceMs = 10;
/** Long enough that a busy machine does not make a short `on_modify` fail. */
const modifyGraceMs = 1000;
/** Short waits on the host add up to a pause too. One long wait, as for the user, counts only this much. */
const longestCountedWaitMs = 20;
const mostWaitingMs = 50;

/** Every action runs, newest first, even if one fails. */
function* unwind(actions: ExitAction[]): Frame {
  const failures: unknown[] = [];
  for (let action = actions.pop(); action; action = actions.pop()) {
    try {
      const frame = action();
      if (frame) yield frame;
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
  return 0;
}

/** Runs one call from outside to its end. Frames are kept here, not on JavaScript's stack, so that any of them can wait. */
export class Driver {
  private readonly frames: Frame[] = [];
  private readonly startedAt = performance.now();
  private firstSizes: Map<TextBuffer, number> | undefined;
  /** What the top frame is resumed with. */
  private value: unknown;
  private isFailure = false;
  private waitedMs = 0;

  constructor(private readonly runtime: Runtime) {}

  /** Returns a promise only if the call has to wait. */
  run(frame: Frame): Cell | Promise<Cell> {
    if (this.runtime.depth >= limits.callDepth) throw tooDeep();
    this.push(frame);
    const waiting = this.advance();
    return waiting ? this.finish(waiting) : (this.value as Cell);
  }

  private async finish(first: Promise<unknown>): Promise<Cell> {
    for (let waiting: Promise<unknown> | undefined = first; waiting; waiting = this.advance()) {
      const since = performance.now();
      try {
        this.value = await waiting;
      } catch (error) {
        this.fail(error);
      }
      this.waitedMs += Math.min(performance.now() - since, longestCountedWaitMs);
    }
    return this.value as Cell;
  }

  /** Runs until the call ends, or has something to wait for. */
  private advance(): Promise<unknown> | undefined {
    const { frames, runtime } = this;
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const { value, isFailure } = this;
      const { profile } = runtime;
      this.isFailure = false;
      profile?.resume(frame);
      let step: ReturnType<Frame['next']>;
      try {
        step = isFailure ? frame.throw(value) : frame.next(value);
      } catch (error) {
        this.fail(error);
        step = { done: true, value: error as Cell };
      }
      profile?.suspend();
      if (step.done) {
        this.value = step.value;
        frames.pop();
        runtime.depth--;
      } else if (step.value instanceof Promise) return step.value;
      else if (Array.isArray(step.value)) this.push(unwind(step.value));
      else if (!step.value) {
        if (this.isTimeToPause()) return this.pause();
      } else if (runtime.depth < limits.callDepth || !step.value.site) this.push(step.value);
      else this.fail(tooDeep());
    }
    if (this.isFailure) throw this.value;
    return undefined;
  }

  private push(frame: Frame): void {
    this.frames.push(frame);
    this.runtime.depth++;
    this.runtime.profile?.count(frame);
  }

  private fail(error: unknown): void {
    this.value = error;
    this.isFailure = true;
  }

  private isTimeToPause(): boolean {
    this.runtime.fuel = fullFuel;
    if (this.waitedMs > mostWaitingMs) return true;
    const { editor } = this.runtime;
    if (!editor.reader.isOverdue) return false;
    return performance.now() - this.startedAt > (editor.state(RunningModifyHook).isRunning ? modifyGraceMs : graceMs);
  }

  private async pause(): Promise<void> {
    this.waitedMs = 0;
    const sizes = (this.firstSizes ??= new Map<TextBuffer, number>());
    for (const buffer of this.runtime.editor.buffers.edited) {
      const firstSize = sizes.get(buffer) ?? buffer.size;
      sizes.set(buffer, firstSize);
      if (buffer.size - firstSize > limits.bufferGrowth)
        throw new Fault(`${buffer.name} has grown by over ${limits.bufferGrowth} characters.`);
    }
    await this.runtime.aborting.breathe();
  }
}

function tooDeep(): Fault {
  return new Fault(`Calls are nested over ${limits.callDepth} deep.`);
}
