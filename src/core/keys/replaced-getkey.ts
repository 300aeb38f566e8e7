// Epsilon reads every key through getkey, so a user's own can watch, translate or swallow them.
import type { Editor } from '../editor';
import { Canceled, messageOf } from '../errors';
import { genericKey, type Key } from './codes';

/** Made when getkey is first redefined, so that until then a key costs nothing more. */
export class ReplacedGetkey {
  private isRunning = false;

  constructor(private readonly editor: Editor) {}

  get isActive(): boolean {
    return !this.isRunning && this.editor.names.isReplaced('getkey');
  }

  /** Hands a key that has arrived to the user's getkey, and returns the key that it gives instead. */
  async translate(key: Key, atTopLevel: boolean): Promise<Key> {
    const { editor } = this;
    const { keyboard, loop } = editor;
    if (atTopLevel && editor.followWindow()) loop.previousCommand = 0;
    const { buffer } = editor;
    keyboard.unread(key);
    const taken = keyboard.keysTaken;
    this.isRunning = true;
    editor.reader.beginWork();
    try {
      const result = Number(await editor.call('getkey'));
      if (result > 0 && result !== genericKey(keyboard.key)) keyboard.key = result;
    } catch (error) {
      // A faulty getkey must not take the keyboard with it.
      if (!(error instanceof Canceled)) editor.echo.complain(`getkey failed: ${messageOf(error)}`);
    } finally {
      this.isRunning = false;
      if (editor.buffers.has(buffer)) editor.buffer = buffer;
    }
    // One that never reads would be handed the same key for ever.
    if (keyboard.keysTaken === taken) keyboard.take(false);
    return keyboard.key;
  }
}
