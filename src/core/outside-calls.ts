import type { Editor } from './editor';
import { Signal } from './signal';

type Call = () => Promise<void>;

/**
 * Gives other extensions their turn. While a command waits for such an extension, say for its linker,
 * what that extension asks of us cannot wait for the command to end: it runs inside the wait.
 */
export class OutsideCalls {
  /** The calls for the innermost wait in progress. */
  private waiting: Call[] | undefined;
  private readonly arrived = new Signal();

  constructor(private readonly editor: Editor) {}

  /** Runs `work` when the machine is free for it. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const { waiting, editor } = this;
    if (!waiting) return editor.loop.submit(work);
    return new Promise((resolve, reject) => {
      waiting.push(() => Promise.resolve().then(work).then(resolve, reject));
      this.arrived.emit();
    });
  }

  /** Waits for code outside the machine, and runs its calls one by one meanwhile. The abort key ends the wait. */
  async waitFor<T>(start: () => T | Promise<T>): Promise<T> {
    const outer = this.waiting;
    const calls: Call[] = (this.waiting = []);
    try {
      let isOver = false;
      const result = (async () => start())();
      const end = () => void (isOver = true);
      const ended = result.then(end, end);
      while (!isOver || calls.length > 0) {
        const call = calls.shift();
        if (call) await call();
        else await this.untilCallOr(ended);
      }
      return await result;
    } finally {
      this.waiting = outer;
      for (const call of calls) void this.inTurn(call);
    }
  }

  private async untilCallOr(ended: Promise<void>): Promise<void> {
    let stopListening = () => {};
    const called = new Promise<void>((resolve) => (stopListening = this.arrived.listen(resolve)));
    try {
      await this.editor.reader.interruptibly(Promise.race([ended, called]));
    } finally {
      stopListening();
    }
  }
}
