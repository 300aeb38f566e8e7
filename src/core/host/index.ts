// What the machine needs from its surroundings. src/vscode/ provides it on VS Code, and the tests provide it in memory.
import type { TextBuffer } from '../text/buffer';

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

/** Lines count from 0, and both ends are included. */
export interface LineSpan {
  first: number;
  last: number;
}

/** What a window shows. Where lines wrap, it may show only a part of the first and the last. */
export interface View extends LineSpan {
  /** How many characters of the first line are above the window. */
  cutAbove: number;
  /** How many characters of the last line are below it. */
  cutBelow: number;
}

/** A `line` is a row of the screen, and a `page` is two rows less than the window. A `bufferLine` may wrap or be folded. */
export type ScrollUnit = 'line' | 'page' | 'bufferLine' | 'column';

export interface Windows {
  /** The buffer in the window that has the focus. */
  current(): TextBuffer | undefined;
  /** The buffer in each window, in screen order; undefined where a window shows something else. */
  all(): (TextBuffer | undefined)[];
  /** Shows the buffer, with its point, in the current window or in the one with that index, and focuses it. */
  show(buffer: TextBuffer, window?: number): Promise<void>;
  /** Closes the current window, and moves its tabs behind those of another. */
  close(): Promise<void>;
  /** The lines in view. The gaps between spans are folded. */
  visibleLines(): LineSpan[];
  /** The view, once any animation of it is over. */
  viewAtRest(): Promise<View>;
  /** Scrolls toward the end, or the start if `count` is negative. Point is left alone. */
  scroll(count: number, unit: ScrollUnit): Promise<void>;
  reveal(line: number, where: 'top' | 'center' | 'bottom'): Promise<void>;
  /** Makes the current window larger by that many lines or columns. Returns whether it has a neighbour that way. */
  resize(dimension: 'height' | 'width', cells: number): Promise<boolean>;
}

export type LineEnd = '\n' | '\r\n';

export interface FileFormat {
  lineEnd: LineEnd;
  /** VS Code's name for it, such as `utf8` or `windows1252`. */
  encoding: string;
}

/** The buffers that have a document in the host. Flush before calling these. */
export interface Documents {
  /** The file's buffer, loaded but not shown. A file that does not exist gives an empty one. */
  open(file: string, encoding?: string): Promise<TextBuffer>;
  /** A buffer for the user's text that has no file yet. */
  create(name?: string): Promise<TextBuffer>;
  /** Writes the buffer to `file`, which becomes its file. */
  save(buffer: TextBuffer, file: string): Promise<void>;
  revert(buffer: TextBuffer): Promise<void>;
  /** Removes the buffer, and discards its changes without asking. */
  close(buffer: TextBuffer): Promise<void>;
  /** Drops its unsaved changes for good, so that the host keeps none for its next start. The buffer may close. */
  discard(buffer: TextBuffer): Promise<void>;
  format(buffer: TextBuffer): FileFormat;
  /** Chooses how the buffer will next be saved. */
  setFormat(buffer: TextBuffer, format: Partial<FileFormat>): Promise<void>;
}

export interface FileInfo {
  isDirectory: boolean;
  size: number;
  /** Milliseconds since 1970. */
  modifiedAt: number;
  readOnly: boolean;
}

export interface DirectoryEntry {
  name: string;
  isDirectory: boolean;
  isLink: boolean;
}

/** Files by absolute name (see paths.ts). Failures are `FileError`s. */
export interface Files {
  /** Undefined if nothing has that name. */
  stat(file: string): Promise<FileInfo | undefined>;
  read(file: string): Promise<Uint8Array>;
  write(file: string, bytes: Uint8Array): Promise<void>;
  list(directory: string): Promise<DirectoryEntry[]>;
  createDirectory(directory: string): Promise<void>;
  delete(file: string, options?: { recursive?: boolean; useTrash?: boolean }): Promise<void>;
  /** Both overwrite. */
  rename(file: string, target: string): Promise<void>;
  copy(file: string, target: string): Promise<void>;
  setReadOnly(file: string, readOnly: boolean): Promise<void>;
  /** Without an encoding, these use the one that the host would for `file`. Line ends are left alone. */
  decode(bytes: Uint8Array, options: { file?: string; encoding?: string }): Promise<string>;
  encode(text: string, options: { file?: string; encoding?: string }): Promise<Uint8Array>;
}

export interface Clipboard {
  read(): Promise<string>;
  write(text: string): Promise<void>;
}

export interface Environment {
  readonly platform: 'windows' | 'mac' | 'unix';
  /** The directory that relative names start from, until `cd`. */
  readonly startDirectory: string;
  readonly homeDirectory: string | undefined;
  variable(name: string): string | undefined;
}

export interface Workbench {
  /** Runs a VS Code command. Commands use `editor.runHostCommand`, which flushes first. */
  run(id: string, ...args: unknown[]): Promise<unknown>;
  /** Closes completion lists and hints. */
  dismissPopups(): void;
  logError(error: unknown): void;
  exit(): Promise<void>;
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
