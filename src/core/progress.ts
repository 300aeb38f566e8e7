import type { Editor } from './editor';
import { describeKeys } from './keys/notation';

const intervalMs = 200;

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Says how long work is going, and lets the abort key stop it. Short work shows nothing. */
export class Progress {
  private shownAt = performance.now();

  constructor(private readonly editor: Editor) {}

  async report(describe: () => string): Promise<void> {
    const { editor } = this;
    const isDue = performance.now() - this.shownAt > intervalMs;
    if (isDue) {
      editor.echo.note(`${describe()} (${describeKeys([editor.keyboard.abortKey])} stops it)`);
      await editor.refresh();
      editor.echo.note('');
      this.shownAt = performance.now();
    }
    if (isDue || editor.reader.isOverdue) await editor.reader.breathe();
  }

  /** Waits for `work`, reporting meanwhile. The abort key throws, and leaves the work to be stopped by the caller. */
  async during<T>(work: Promise<T>, describe: () => string): Promise<T> {
    const ended = work.then(
      () => true,
      () => true,
    );
    for (;;) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const tick = new Promise<false>((resolve) => (timer = setTimeout(resolve, intervalMs / 2, false)));
      const hasEnded = await Promise.race([ended, tick]);
      clearTimeout(timer);
      if (hasEnded) return work;
      await this.report(describe);
    }
  }
}
