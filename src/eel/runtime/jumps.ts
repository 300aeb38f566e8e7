// setjmp and longjmp, and catching errors through top_level.
import { Canceled, CommandError } from '../../core/errors';
import { Fault } from './fault';
import type { Integer } from './integers';
import { Block, type Cell, load, Pointer, pointerToCells, store } from './memory';
import type { Runtime } from './runtime';

/** What setjmp leaves in a jmp_buf. The main loop's has no `owner`. */
class Mark extends Block {
  constructor(
    readonly owner: Jumps | undefined,
    readonly point: number,
  ) {
    super();
  }
}

/** If nothing catches it, it ends the command in silence. */
class LongJump extends CommandError {
  constructor(
    readonly mark: Mark,
    readonly value: Integer,
  ) {
    super('');
  }
}

export function mainLoopJumpBuffer(): Pointer {
  return pointerToCells([new Pointer(new Mark(undefined, 0), 0)]);
}

function markIn(buffer: Cell): Mark | undefined {
  const content = load(buffer, 0);
  return content instanceof Pointer && content.block instanceof Mark ? content.block : undefined;
}

export function longJump(buffer: Cell, value: Integer): never {
  const mark = markIn(buffer);
  if (!mark) throw new Fault('longjmp was given a jmp_buf that setjmp has not set.');
  if (mark.owner?.isLive === false) throw new Fault('longjmp leads into a function that has returned.');
  throw new LongJump(mark, value || 1);
}

/** The jumps into one call of a function that uses setjmp. */
export class Jumps {
  isLive = true;
  private value: Integer = 0;

  constructor(private readonly runtime: Runtime) {}

  mark(buffer: Cell, point: number): number {
    store(buffer, 0, new Pointer(new Mark(this, point), 0));
    return 0;
  }

  /** What setjmp returns after a jump; 0 if there has been none. */
  takeValue(): Integer {
    const { value } = this;
    this.value = 0;
    return value;
  }

  /** Returns the point to go on from, or throws `error` again if it is not bound for this call. */
  land(error: unknown): number {
    const { topLevel, editor, aborting } = this.runtime;
    const jump = error instanceof LongJump ? error : undefined;
    const isAbort = error instanceof CommandError && !jump && topLevel instanceof Pointer && topLevel.block.length > 0;
    const mark = isAbort ? markIn(topLevel) : jump?.mark;
    if (mark?.owner !== this || (error instanceof Canceled && !aborting.mayCatch())) throw error;
    if (isAbort && error.message !== '') editor.echo.complain(error.message);
    this.value = jump?.value ?? 1;
    return mark.point;
  }
}
