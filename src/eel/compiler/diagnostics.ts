import type { Work } from '../../regex/work';

export interface Source {
  file: string;
  text: string;
}

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
  length: number;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  place: Place;
}

/** A name that the source defines, for the outline and go to definition. */
export interface SourceDefinition {
  name: string;
  kind: 'command' | 'function' | 'variable' | 'macro' | 'type' | 'keytable' | 'colorClass' | 'local';
  place: Place;
  detail: string;
  comment?: string;
  /** The lines of a function, or of the function that a local belongs to. */
  span?: { firstLine: number; lastLine: number };
}

/** Gives up on the present statement or definition. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

/** Gives up on the whole file. */
export class LimitError extends SourceError {}

export const stockHeaderFile = '<eel.h>';

const mostErrors = 50;

export class Report {
  readonly definitions: SourceDefinition[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private errorCount = 0;
  private isSilent = false;

  get hasErrors(): boolean {
    return this.errorCount > 0;
  }

  /** After a syntax error, parts of the file are missing, and further complaints would mislead. */
  silence(): void {
    this.isSilent = true;
  }

  error(message: string, place: Place): void {
    if (this.isSilent) return;
    if (this.errorCount === mostErrors) throw new LimitError(`Stopped after ${mostErrors} errors.`, place);
    this.stopAt({ message, place });
  }

  /** Records an error whatever came before it. */
  stopAt({ message, place }: Pick<Diagnostic, 'message' | 'place'>): void {
    this.errorCount++;
    this.diagnostics.push({ severity: 'error', message, place: plainPlace(place) });
  }

  warn(message: string, place: Place): void {
    if (!this.isSilent) this.diagnostics.push({ severity: 'warning', message, place: plainPlace(place) });
  }

  /** By file and place. A macro that repeats its argument repeats a complaint, which is dropped. */
  sorted(): Diagnostic[] {
    const distinct = new Map(this.diagnostics.map((diagnostic) => [formatDiagnostic(diagnostic), diagnostic]));
    return [...distinct.values()].sort(
      ({ place: one }, { place: other }) =>
        (one.file === other.file ? 0 : one.file.localeCompare(other.file)) ||
        one.line - other.line ||
        one.column - other.column,
    );
  }

  define(definition: SourceDefinition): void {
    if (definition.place.file === stockHeaderFile) return;
    this.definitions.push({ ...definition, place: plainPlace(definition.place) });
  }

  /** Runs `work`. If the source is at fault, reports that and returns undefined. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      return this.recover(error);
    }
  }

  /** `attempt` for work that can pause. */
  *attemptInSlices(work: Work<unknown>): Work<void> {
    try {
      yield* work;
    } catch (error) {
      this.recover(error);
    }
  }

  private recover(error: unknown): undefined {
    if (!(error instanceof SourceError) || error instanceof LimitError) throw error;
    this.error(error.message, error.place);
    return undefined;
  }
}

function plainPlace({ file, line, column, length }: Place): Place {
  return { file, line, column, length };
}

export function formatDiagnostic({ severity, message, place }: Diagnostic): string {
  return `${place.file}:${place.line}:${place.column}: ${severity}: ${message}`;
}
