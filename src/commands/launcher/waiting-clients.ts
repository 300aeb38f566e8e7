import type { Editor } from '../../core/editor';
import { isSameFile } from '../../core/file-names';
import type { Client } from '../../core/host/request';
import type { TextBuffer } from '../../core/text/buffer';

export interface Waiter {
  readonly client: Client;
  readonly files: readonly string[];
  /** It started this window, so the window stands for its own process. */
  readonly startedWindow: boolean;
  /** Every buffer that has held one of its files. */
  readonly buffers: Set<TextBuffer>;
  /** Why files could not be opened, one entry for each. */
  readonly problems: string[];
  /** Its files have been handed to the user. Nothing releases it before that. */
  isServed: boolean;
}

/** The clients that wait until the user is done with their files. */
export class WaitingClients {
  private readonly waiters = new Set<Waiter>();

  constructor(private readonly editor: Editor) {
    // VS Code replaces a new file's buffer when it first saves it.
    editor.buffers.added.listen((buffer) => this.waiters.forEach((waiter) => this.claim(waiter, buffer)));
    editor.buffers.removed.listen(() => {
      if (this.waiters.size > 0) editor.keyboard.enqueue({ anyLevel: true, run: async () => this.releaseClosed() });
    });
  }

  get served(): Waiter[] {
    return [...this.waiters].filter(({ isServed }) => isServed);
  }

  add(client: Client, files: readonly string[], startedWindow: boolean): Waiter {
    const waiter: Waiter = { client, files, startedWindow, buffers: new Set(), problems: [], isServed: false };
    this.waiters.add(waiter);
    return waiter;
  }

  markServed(waiter: Waiter): void {
    waiter.isServed = true;
    for (const buffer of this.editor.buffers.all()) this.claim(waiter, buffer);
    if (waiter.files.length > 0 && waiter.problems.length >= waiter.files.length) this.release(waiter);
    this.releaseClosed();
  }

  /** For a client that has gone. Its files stay open. */
  forget(client: Client): void {
    for (const waiter of this.waiters) if (waiter.client === client) this.waiters.delete(waiter);
  }

  release(waiter: Waiter, exitCode = Number(waiter.problems.length > 0)): void {
    if (this.waiters.delete(waiter)) waiter.client.finish(exitCode, waiter.problems);
  }

  private claim(waiter: Waiter, buffer: TextBuffer): void {
    if (waiter.files.some((file) => isSameFile(this.editor, file, buffer.file))) waiter.buffers.add(buffer);
  }

  private releaseClosed(): void {
    for (const waiter of this.served) {
      const isOpen = [...waiter.buffers].some((buffer) => this.editor.buffers.has(buffer));
      if (waiter.buffers.size > 0 && !isOpen) this.release(waiter);
    }
  }
}
