// Running other programs, on the machine that holds the workspace.
import { Service } from './service';

export interface ProgramRequest {
  /** A line for the shell, or a program with its arguments. Without either, an interactive shell starts. */
  command?: string | string[];
  directory: string;
  /** Leaves out our own additions to the environment, such as EPSRUNS. */
  keepEnvironment?: boolean;
  /** Set on top of the environment. */
  variables?: Record<string, string>;
  /** Of the program's input and output. The default is UTF-8, or on Windows the console's code page. */
  encoding?: string;
  /** Gets the text as it comes, with the program's own line ends. */
  onOutput(text: string): void;
  /** Without this, error output goes to `onOutput`, in its place among the rest. */
  onErrorOutput?(text: string): void;
}

/** What a program's environment gains. */
export function environmentFor({ command, keepEnvironment, variables }: ProgramRequest): Record<string, string> {
  const ours = { EPSRUNS: command === undefined ? 'C' : 'Y', TERM: 'dumb', PAGER: 'cat' };
  return { ...(keepEnvironment ? {} : ours), ...variables };
}

export interface RunningProgram {
  /** The exit code, once all output is delivered. A signal gives 128 plus its number. */
  readonly exited: Promise<number>;
  write(text: string): void;
  endInput(): void;
  /** As Ctrl-c does in a terminal. */
  interrupt(): void;
  /** Ends the program and those that it started. */
  kill(): void;
}

export interface Programs {
  /** Throws a `CommandError` that says why, if programs may not run in `directory`. */
  check(directory: string): void;
  /** Rejects with a `CommandError` if the program may not run, or cannot start. */
  start(request: ProgramRequest): Promise<RunningProgram>;
  /** The names in the environment that programs get. */
  variableNames?(): string[];
}

export const programs = new Service<Programs>(
  'Programs cannot run here: this VS Code has no operating system under it.',
);

/** Opens one of VS Code's terminals, and types the command line into it if there is one. */
export const terminal = new Service<(directory: string, commandLine?: string) => Promise<void>>(
  'There is no terminal here.',
);
