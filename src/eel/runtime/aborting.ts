import type { Editor } from '../../core/editor';
import { Canceled } from '../../core/errors';

/** A program may deal with the abort key itself this many times in one command. Then the key always wins. */
const chances = 2;

/** What the abort key does to a running program. */
export class Aborting {
  private commandNumber = -1;
  private state = { isFlagSet: false, isPolled: false, presses: 0 };

  constructor(private readonly editor: Editor) {}

  private get now(): Aborting['state'] {
    const { commandNumber } = this.editor.loop;
    if (commandNumber !== this.commandNumber) this.state = { isFlagSet: false, isPolled: false, presses: 0 };
    this.commandNumber = commandNumber;
    return this.state;
  }

  /** `user_abort`. A program that watches it is left to stop by itself. */
  get flag(): boolean {
    this.now.isPolled = true;
    return this.now.isFlagSet;
  }

  set flag(value: boolean) {
    this.now.isFlagSet = value;
  }

  /** `check_abort` */
  check(): void {
    if (!this.now.isFlagSet) return;
    this.flag = false;
    throw new Canceled();
  }

  /** Counts a cancellation that a program wants to catch, and says whether it may. */
  mayCatch(): boolean {
    return ++this.now.presses <= chances;
  }

  async breathe(): Promise<void> {
    const { isPolled } = this.now;
    this.now.isPolled = false;
    try {
      await this.editor.reader.breathe();
    } catch (error) {
      if (!(error instanceof Canceled && isPolled && !this.now.isFlagSet && this.mayCatch())) throw error;
      this.flag = true;
    }
  }

  /** A loop around `getkey` gets the abort key like any other, but not for ever. */
  noteKeyRead(): void {
    const { key, abortKey } = this.editor.keyboard;
    this.flag = key === abortKey;
    if (key !== abortKey) this.now.presses = 0;
    else if (!this.mayCatch()) this.check();
  }
}
