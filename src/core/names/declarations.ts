// Everything that has a name is declared once, with these functions. The manifest, help and docs derive from it.
import type { Editor } from '../editor';
import type { Key } from '../keys/codes';
import type { TextBuffer } from '../text/buffer';

interface Documented {
  name: string;
  /** The first sentence is the summary. A name in `backticks` is a cross-reference. */
  help: string;
}

export interface CommandContext {
  editor: Editor;
  buffer: TextBuffer;
  /** The numeric argument; 1 without one. */
  count: number;
  hasArgument: boolean;
  /** The last key read, which is normally the one that ran the command. */
  key: Key;
}

export interface Command extends Documented {
  kind: 'command';
  /** Default keys, such as `C-X C-F`. */
  keys?: string[];
  /** The key table for `keys`; `reg-tab` if omitted. */
  table?: string;
  /** The argument repeats it. Otherwise it runs once, and reads `count` itself. */
  repeats?: boolean;
  /** It runs once for each cursor. */
  eachCursor?: boolean;
  /** It only moves point, so Shift with its key selects. */
  moves?: boolean;
  /** It may run while a prompt is waiting, on the prompt's text. */
  inPrompts?: boolean;
  /** VS Code does the work. */
  throughVsCode?: boolean;
  run(context: CommandContext): void | Promise<void>;
}

/** A function that is not a command: one of the manual's primitives or subroutines, or a user's. */
export interface Subroutine extends Documented {
  kind: 'subroutine';
  /** In EEL's syntax; see `parseSignature`. */
  signature: string;
  /** It may return a promise. */
  waits?: boolean;
  /** Stock code calls it through the name table, or through a pointer that a mode sets, so replacing it changes the editor. */
  calledByName?: boolean;
  /** It reports on the command that ran last, so a call through the API does not count as a command. */
  aboutLastCommand?: boolean;
  /** The parameters for which a null pointer means "none", and arrives as an empty string. */
  mayBeNull?: string[];
  /** Why it does nothing, if it exists only so that programs can call it. */
  inertBecause?: string;
  /** It drives VS Code's counterpart. */
  throughVsCode?: boolean;
  run(editor: Editor, ...args: never[]): unknown;
}

export type Value = number | string;

export interface Variable<T extends Value = Value> extends Documented {
  kind: 'variable';
  initial: T;
  /** Each buffer may have its own value; the rest use the default. */
  perBuffer?: boolean;
  /** Meant for programs: set-variable does not offer it. */
  system?: boolean;
  /** Why it has no effect, if it exists only so that programs can mention it. */
  inertBecause?: string;
  /** It drives VS Code's counterpart. */
  throughVsCode?: boolean;
  /** Until it is assigned, VS Code's settings or our own way hold, whatever its initial value. See `Variables.onceSet`. */
  actsOnceSet?: boolean;
  /** EEL sees an empty string in it as a null pointer. */
  isNullWhenEmpty?: boolean;
  /** The least and greatest value allowed. */
  range?: [number, number];
  /** Throws a `CommandError` that names the variable, to refuse a value. */
  check?(value: T): unknown;
  /** For a value that lives elsewhere. Undefined falls back on the stored one. */
  read?(editor: Editor, buffer: TextBuffer): T | undefined;
  /** Runs after each assignment. `buffer` is undefined when a per-buffer variable's default is set. */
  write?(editor: Editor, buffer: TextBuffer | undefined, value: T): void;
}

export interface Constant extends Documented {
  kind: 'constant';
  value: number;
}

export interface KeyTableDeclaration extends Documented {
  kind: 'keyTable';
  /** Keys to the names of commands or other tables, besides those that commands declare for themselves. */
  bindings?: Record<string, string>;
}

/** One of Epsilon's commands that we lack. Its help gives the reason. */
export interface AbsentCommand extends Documented {
  kind: 'absent';
  /** The nearest thing in VS Code. */
  nearest: string;
  /** In Epsilon it is a variable, so even reading it fails. */
  isVariable?: boolean;
}

export type Declaration = Command | Subroutine | Variable | Constant | KeyTableDeclaration | AbsentCommand;

export interface Topic {
  title: string;
  declarations: readonly Declaration[];
  /** Its names stay out of the API that other extensions call. */
  isEelOnly?: boolean;
  /** Runs once for each editor, after all names are defined. */
  setUp?(editor: Editor): void;
}

export function command(declaration: Omit<Command, 'kind'>): Command {
  return { kind: 'command', ...declaration };
}

/** The name is taken from the signature. */
export function primitive(declaration: Omit<Subroutine, 'kind' | 'name'>): Subroutine {
  const name = /(\w+)\s*\(/.exec(declaration.signature)?.[1];
  if (!name) throw new Error(`No name in the signature "${declaration.signature}"`);
  return { kind: 'subroutine', name, ...declaration };
}

export function numberVariable(declaration: Omit<Variable<number>, 'kind'>): Variable<number> {
  return { kind: 'variable', ...declaration };
}

export function stringVariable(declaration: Omit<Variable<string>, 'kind'>): Variable<string> {
  return { kind: 'variable', ...declaration };
}

export function constant(name: string, value: number, help: string): Constant {
  return { kind: 'constant', name, value, help };
}

export function keyTable(declaration: Omit<KeyTableDeclaration, 'kind'>): KeyTableDeclaration {
  return { kind: 'keyTable', ...declaration };
}

export function absent(declaration: Omit<AbsentCommand, 'kind'>): AbsentCommand {
  return { kind: 'absent', ...declaration };
}

export function summaryOf({ help }: Pick<Documented, 'help'>): string {
  return (/^.*?[.?](?=\s|$)/s.exec(help)?.[0] ?? help).replace(/\s+/g, ' ');
}
