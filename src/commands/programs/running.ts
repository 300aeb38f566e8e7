// Running other programs, on the machine that holds the workspace.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { Environment } from '../../core/host';
import { Service } from '../../core/host/service';
import { Progress } from '../../core/progress';

export interface ProgramRequest {
  /** A line for the shell, or a program with its arguments. Without either, an interactive shell starts. */
  command?: string | string[];
  directory: string;
  /** Leaves out our own additions to the environment, such as EPSRUNS. */
  keepEnvironment?: boolean;
  /** Set on top of the environment. */
  variables?: Record<string, string>;
  /** Gets the text as it comes, with the program's own line ends. */
  onOutput(text: string): void;
  /** Without this, error output goes to `onOutput`, in its place among the rest. */
  onErrorOutput?(text: string): void;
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
  /** The system that programs run on, where it is not the extension's own. */
  platform?: Environment['platform'];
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

/** The variables that the user's own code has set for the programs that we start. */
export class AddedEnvironment {
  readonly variables = new Map<string, string>();
}

/** What a program's environment gains. */
export function environmentFor({ command, keepEnvironment, variables }: ProgramRequest): Record<string, string> {
  const ours = { EPSRUNS: command === undefined ? 'C' : 'Y', TERM: 'dumb', PAGER: 'cat' };
  return { ...(keepEnvironment ? {} : ours), ...variables };
}

/** The system whose shell reads our command lines. */
export function shellPlatform(editor: Editor): Environment['platform'] {
  return editor.services.find(programs)?.platform ?? editor.host.environment.platform;
}

export function startProgram(editor: Editor, request: ProgramRequest): Promise<RunningProgram> {
  const variables = { ...Object.fromEntries(editor.state(AddedEnvironment).variables), ...request.variables };
  const starting = editor.services.get(programs).start({ ...request, variables });
  return editor.reader.interruptibly(starting).catch((error: unknown) => {
    // After the abort key, it may yet start.
    void starting.then((program) => program.kill()).catch(() => {});
    throw error;
  });
}

const longestOutput = 50_000_000;

/** Waits for a program to end, and shows progress. The abort key kills it, and throws. */
export async function waitForProgram(editor: Editor, program: RunningProgram, describe: () => string): Promise<number> {
  try {
    return await new Progress(editor).during(program.exited, describe);
  } catch (error) {
    program.kill();
    throw error;
  }
}

export interface ProgramResult {
  exitCode: number;
  output: string;
  errors: string;
}

/** Runs a command to its end on `input`, and gives all that it wrote. */
export async function runToEnd(
  editor: Editor,
  { command, directory, input = '' }: { command: string | string[]; directory: string; input?: string },
): Promise<ProgramResult> {
  const label = typeof command === 'string' ? command : command.join(' ');
  const written = { output: '', errors: '' };
  const isTooLong = () => written.output.length + written.errors.length > longestOutput;
  const collect = (stream: keyof typeof written) => (text: string) => {
    if (isTooLong()) void starting.then((program) => program.kill());
    else written[stream] += text;
  };
  const starting = startProgram(editor, {
    command,
    directory,
    onOutput: collect('output'),
    onErrorOutput: collect('errors'),
  });
  const program = await starting;
  program.write(input);
  program.endInput();
  const exitCode = await waitForProgram(editor, program, () => `Running ${label}`);
  if (isTooLong()) throw new CommandError(`${label} wrote over 50 million characters, and was stopped.`);
  return { exitCode, ...written };
}
