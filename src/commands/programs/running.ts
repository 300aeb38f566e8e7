// Running other programs, on the machine that holds the workspace.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type ProgramRequest, programs, type RunningProgram } from '../../core/host/programs';
import type { Environment } from '../../core/host/system';
import { Progress } from '../../core/progress';

/** The variables that the user's own code has set for the programs that we start. */
export class AddedEnvironment {
  readonly variables = new Map<string, string>();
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
