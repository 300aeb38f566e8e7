// What the machine needs from its surroundings. src/vscode/ provides it on VS Code, and the tests provide it in memory.
// Every host provides a `Host`. The `Service`s in the files beside this one are for those that can.
import type { TextBuffer } from '../text/buffer';
import type { Documents, Files } from './files';
import type { Environment } from './system';
import type { Windows } from './windows';
import type { Clipboard, Workbench } from './workbench';

export interface Display {
  /**
   * Sends out all that has changed: text, cursors, highlights, the prompt and the status bar.
   * @param afterCommands False when only outside events have happened, so that the host's cursors are the newer ones.
   */
  flush(afterCommands: boolean): Promise<void>;
  /** Takes in what the user did to the cursors without us. Returns whether anything had moved. */
  pull(): boolean;
  /** Makes sure that the next input meets the window as it is. Undefined if nothing need be awaited. */
  prepareForInput(): Promise<void> | undefined;
  /** Runs work with the current window in front, even if the user has gone to another since pressing the key. */
  inFront<T>(work: () => Promise<T>, options: { keepsWindow: boolean }): Promise<T>;
  /** Shows at once, and until the next flush, that a command is at work. */
  showBusy(hint: string): void;
}

/** Typing by the host's own means, so that its completion, bracket closing and snippets keep working. */
export interface Typing {
  isAvailable(buffer: TextBuffer): boolean;
  /** Both return false, having changed nothing, if the buffer's window no longer has the keyboard. */
  type(text: string, options: { newUndoStep: boolean }): Promise<boolean>;
  backspace(): Promise<boolean>;
  /** Deletes that many characters at the cursor in one go, each as an undo step. Returns false if it cannot. */
  deleteEach(direction: 1 | -1, times: number, afterEach: () => void): Promise<boolean>;
}

export interface Host {
  display: Display;
  typing: Typing;
  windows: Windows;
  documents: Documents;
  files: Files;
  clipboard: Clipboard;
  environment: Environment;
  workbench: Workbench;
}
