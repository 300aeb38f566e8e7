// Running other programs, on the machine that holds the workspace.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type ProgramRequest, programs, type RunningProgram } from '../../core/host/programs';
import { stringVariable } from '../../core/names/declarations';
import { Progress } from '../../core/progress';

export const programEncoding = stringVariable({
  name: 'program-encoding',
  help: `The encoding of the text that goes to programs and comes from them, such as utf-8 or cp1252.
    If it is empty, that is UTF-8, or on Windows the console's code page.`,
  initial: '',
});

/** The variables that the user's own code has set for the programs that we start. */
export class AddedEnvironment {
  readonly variables = new Map<string, string>();
}

export function startProgram(editor: Editor, request: ProgramRequest): Promise<RunningProgram> {
  const variables = { ...Object.fromEntries(editor.state(AddedEnvironment).variables), ...request.variables };
  const encoding = editor.get(programEncoding) || undefined;
  const starting = editor.services.get(programs).start({ encoding, ...request, variables });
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

/** Throws if a filter's output has lost characters, as it does when the filter uses another encoding than we do. */
export function checkFilterOutput(command: string, input: string, output: string): void {
  const unreadable = (text: string) => text.split('\ufffd').length;
  if (unreadable(output) > unreadable(input))
    throw new CommandError(
      `${command} wrote characters that cannot be read, so the text is unchanged. Set program-encoding to its encoding.`,
    );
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
  try {
    program.write(input);
  } catch (error) {
    program.kill();
    throw error;
  }
  program.endInput();
  const exitCode = await waitForProgram(editor, program, () => `Running ${label}`);
  if (isTooLong()) throw new CommandError(`${label} wrote over 50 million characters, and was stopped.`);
  return { exitCode, ...written };
}
