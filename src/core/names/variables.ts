import type { Editor } from '../editor';
import { CommandError } from '../errors';
import { Signal } from '../signal';
import type { TextBuffer } from '../text/buffer';
import type { Value, Variable } from './declarations';
import type { Entry } from './name-table';

export function checkValue(variable: Variable, value: Value): void {
  const { name, initial, range } = variable;
  if (typeof value !== typeof initial) throw new CommandError(`${name} holds a ${typeof initial}.`);
  if (range && !(Number(value) >= range[0] && Number(value) <= range[1])) {
    throw new CommandError(`${name} must be from ${range[0]} to ${range[1]}, not ${value}.`);
  }
  variable.check?.(value);
}

/** Reads and writes the variables of the name table. */
export class Variables {
  /** The buffer is undefined when a per-buffer variable's default was set. */
  readonly assigned = new Signal<[Entry, TextBuffer | undefined]>();

  constructor(private readonly editor: Editor) {}

  named(name: string): Variable | undefined {
    const definition = this.editor.names.find(name)?.definition;
    return definition?.kind === 'variable' ? definition : undefined;
  }

  get<T extends Value>(variable: Variable<T>, buffer = this.editor.buffer): T {
    const own = variable.perBuffer ? (buffer.variables.get(this.entryOf(variable).index) as T | undefined) : undefined;
    return own ?? variable.read?.(this.editor, buffer) ?? this.getDefault(variable);
  }

  getDefault<T extends Value>(variable: Variable<T>): T {
    return (this.entryOf(variable).value as T | undefined) ?? variable.initial;
  }

  /** Whether the variable, or its default, has ever been assigned. */
  isAssigned(variable: Variable): boolean {
    return this.entryOf(variable).value !== undefined;
  }

  /** The value of a variable that `actsOnceSet`, or undefined while nobody has set it. */
  onceSet(variable: Variable<number>): number | undefined {
    const { value } = this.entryOf(variable);
    return typeof value === 'number' ? value : undefined;
  }

  set<T extends Value>(variable: Variable<T>, value: T, buffer = this.editor.buffer): void {
    this.assign(variable, value, buffer);
  }

  /** For a per-buffer variable, sets the value of every buffer that has none of its own. */
  setDefault<T extends Value>(variable: Variable<T>, value: T): void {
    this.assign(variable, value, variable.perBuffer ? undefined : this.editor.buffer);
  }

  private assign<T extends Value>(variable: Variable<T>, value: T, buffer: TextBuffer | undefined): void {
    checkValue(variable, value);
    const entry = this.entryOf(variable);
    if (!variable.perBuffer || !buffer) entry.value = value;
    // A value that lives elsewhere can change there, so a copy here would go stale.
    else if (!variable.write || variable.read?.(this.editor, buffer) === undefined)
      buffer.variables.set(entry.index, value);
    else buffer.variables.delete(entry.index);
    variable.write?.(this.editor, buffer, value);
    this.assigned.emit(entry, buffer);
  }

  private entryOf(variable: Variable): Entry {
    return this.editor.names.intern(variable.name);
  }
}
