import { CommandError } from '../core/errors';
import { Signal } from '../core/signal';
import type { TextBuffer } from '../core/text/buffer';
import type { Range } from '../core/text/edit';

export type Severity = 'error' | 'warning' | 'information';

export interface Problem {
  /** Counts from 0. */
  line: number;
  columns: Range;
  severity: Severity;
  message: string;
}

/** A file's name, or a buffer. */
export type CommandSource = string | TextBuffer;

export class Problems {
  /** After each load of a source. The list replaces that of any earlier load. */
  readonly found = new Signal<[CommandSource, Problem[]]>();
}

/** The statement is right for Epsilon, but here VS Code decides such things. */
export class LeftToVsCode extends CommandError {}

/** The statement did its work, but for a part. */
export class PartlyApplied extends CommandError {
  readonly severity = 'warning';
}

/** The statement needs a name or a prefix key that a later one may yet define. */
export class NotYetDefined extends CommandError {
  constructor(
    message: string,
    readonly severity: Severity = 'error',
  ) {
    super(message);
  }
}
