import type { Editor } from './editor';
import { Canceled } from './errors';
import { commandIndexOf, type Key } from './keys/codes';
import { describeKeys } from './keys/notation';
import { Signal } from './signal';
import { ReplacedGetkey } from './keys/replaced-getkey';

/** A wait on the host is normally far shorter; only past this does the abort key jump the queue. */
const patienceMs = 1500;
/** How long work may run before the status bar says so. */
const quietMs = 500;

/** The one reader of keys, and all other waiting that the abort key must be able to end. */
export class KeyReader {
  /** Everything is flushed, and the machine is about to wait for the user. */
  readonly idle = new Signal();
  /** No command is in progress: the next key starts one. */
  atTopLevel = false;
  /** What a command that waits for a key wants: those that Epsilon binds, or any at all. */
  wants: 'boundKey' | 'anyKey' | undefined;
  /** The machine is doing nothing until input arrives. */
  isIdle = false;
  /** How long work may run before it lets keys arrive. */
  sliceMs = 25;
  private sliceStart = 0;
  private busySince = 0;
  private tookInput = false;

  constructor(private readonly editor: Editor) {}

  /** The next key. Before waiting for one, flushes. A user's getkey sees it first, unless `isRaw`. */
  async read({ topLevel = false, anyKey = false, isRaw = false } = {}): Promise<Key> {
    const { editor } = this;
    const { keyboard } = editor;
    for (;;) {
      // Keys pressed in a burst must make the same undo steps as slow ones; a macro makes one.
      if (editor.buffers.edited.size > 0 && !keyboard.hasMacroKey) await editor.refresh();
      const preparing = keyboard.inMacro ? undefined : editor.host.display.prepareForInput();
      if (preparing) await preparing;
      const isPutBack = keyboard.unreadKey !== undefined;
      const input = keyboard.take(topLevel);
      if (input !== undefined) this.tookInput = true;
      if (typeof input === 'number') {
        const isSeen = keyboard.getkey?.isActive && !isRaw && !isPutBack && commandIndexOf(input) === undefined;
        return isSeen ? editor.state(ReplacedGetkey).translate(input, topLevel) : input;
      }
      this.atTopLevel = topLevel;
      this.wants = topLevel && !editor.loop.intercept ? undefined : anyKey ? 'anyKey' : 'boundKey';
      try {
        await (input ? input.run() : this.wait(topLevel));
      } finally {
        this.atTopLevel = false;
        this.wants = undefined;
      }
    }
  }

  /** Has the machine flush soon. For changes made outside any command, such as a program's output. */
  wake(): void {
    this.editor.keyboard.arrived.emit();
  }

  /** Resolves once all input so far is handled and the machine waits for more. */
  settled(): Promise<void> {
    const idle = this.idle.next();
    this.wake();
    return idle;
  }

  /** Starts the clock for `isOverdue`. */
  beginWork(): void {
    this.sliceStart = performance.now();
  }

  /** Long work asks this often, and calls `breathe` when it is true. */
  get isOverdue(): boolean {
    return performance.now() - this.sliceStart > this.sliceMs;
  }

  /** Lets keys arrive, and throws `Canceled` if the abort key is among them. */
  async breathe(): Promise<void> {
    const { host, keyboard } = this.editor;
    if (performance.now() - this.busySince > quietMs) {
      this.busySince = Infinity;
      host.display.showBusy(`${describeKeys([keyboard.abortKey])} stops it`);
    }
    await new Promise((resolve) => setTimeout(resolve));
    this.beginWork();
    if (keyboard.takeAbortKey()) throw new Canceled();
  }

  /** What the user sees is up to date. */
  noteFlushed(): void {
    this.busySince = performance.now();
  }

  /** Waits for `work`, but throws `Canceled` on the abort key once it has taken `graceMs`. The work itself goes on. */
  async interruptibly<T>(work: Promise<T>, graceMs = patienceMs): Promise<T> {
    const { keyboard } = this.editor;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopListening: (() => void) | undefined;
    const aborted = new Promise<never>((_resolve, reject) => {
      const check = () => keyboard.takeAbortKey() && reject(new Canceled());
      timer = setTimeout(() => {
        stopListening = keyboard.arrived.listen(check);
        check();
      }, graceMs);
    });
    const started = performance.now();
    try {
      return await Promise.race([work, aborted]);
    } finally {
      clearTimeout(timer);
      stopListening?.();
      // Waiting is not work, but a little of it counts so that a long run of short waits can be aborted.
      this.sliceStart += (performance.now() - started) * 0.95;
    }
  }

  private async wait(topLevel: boolean): Promise<void> {
    const { keyboard } = this.editor;
    let woken = false;
    const arrival = keyboard.arrived.next().then(() => (woken = true));
    // A flush that always failed would otherwise never let another key in.
    await this.editor.refresh({ afterCommands: this.tookInput }).catch((error) => this.editor.loop.report(error));
    this.tookInput = false;
    if (!woken && !keyboard.hasInput(topLevel)) {
      this.isIdle = true;
      this.idle.emit();
      await arrival;
      this.isIdle = false;
      this.noteFlushed();
    }
    this.beginWork();
  }
}
