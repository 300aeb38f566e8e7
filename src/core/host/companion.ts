// What the keys' host and the companion extension say to each other. Both come from one release.
import { CannotStart, CommandError, FileError, messageOf } from '../errors';
import type { OpenMode, SearchedFile, TextSearch, TreeListing } from './files';
import type { ProgramRequest } from './programs';
import type { Request } from './request';
import type { Machine } from './system';

/** The companion's one command. It takes the name of a call and its arguments, and returns a `CallOutcome`. */
export const companionCommand = '_epsilon.companion';

export interface MachineFacts extends Omit<Machine, 'variable'> {
  variables: Record<string, string | undefined>;
}

export type CompanionEvent =
  | { kind: 'output' | 'errorOutput'; program: number; text: string }
  | { kind: 'exited'; program: number; exitCode: number }
  | { kind: 'request'; client: number; request: Request; startedWindow: boolean }
  | { kind: 'clientGone'; client: number }
  | { kind: 'preset'; variable: string; value: string | number };

/**
 * File names are those of the companion's machine, and bytes are in base64, since commands carry only JSON.
 * The caller numbers its programs, so that it knows whose the first output is.
 */
export interface CompanionCalls {
  /** Waits until there are any. */
  nextEvents(): CompanionEvent[];

  startProgram(
    program: number,
    request: Omit<ProgramRequest, 'onOutput' | 'onErrorOutput'>,
    separatesErrors: boolean,
  ): void;
  writeToProgram(program: number, text: string): void;
  signalProgram(program: number, action: 'endInput' | 'interrupt' | 'kill'): void;

  openFile(file: string, mode: OpenMode): number;
  sizeOfFile(handle: number): number;
  readFile(handle: number, position: number, length: number): string;
  writeFile(handle: number, position: number, bytes: string): void;
  closeFile(handle: number): void;
  checkAccess(file: string, bits: number): void;
  replaceFile(file: string, bytes: string): void;
  isReadOnly(file: string): boolean;
  setReadOnly(file: string, readOnly: boolean): void;

  listTree(directory: string, ignored: string[]): TreeListing;
  searchFiles(files: string[], search: TextSearch, unicodeNames: [name: string, code: number][]): SearchedFile[];

  refuseClients(isRefusing: boolean): void;
  finishClient(client: number, exitCode: number, problems: string[]): void;
}

export type CallName = keyof CompanionCalls;

export type CallCompanion = <Name extends CallName>(
  name: Name,
  ...args: Parameters<CompanionCalls[Name]>
) => Promise<ReturnType<CompanionCalls[Name]>>;

/** One part's share of the calls, as the companion implements them. */
export type Answers<Names extends CallName> = {
  [Name in Names]: (
    ...args: Parameters<CompanionCalls[Name]>
  ) => ReturnType<CompanionCalls[Name]> | Promise<ReturnType<CompanionCalls[Name]>>;
};

/** An error that is thrown across hosts loses its class, so it travels as a value. */
export type CallOutcome<T> = { value: T } | { failure: string; code?: string; file?: string; cannotStart?: boolean };

export async function outcomeOfCall<T>(work: () => T | Promise<T>): Promise<CallOutcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    const failure = messageOf(error);
    return error instanceof FileError
      ? { failure, code: error.code, file: error.file }
      : { failure, cannotStart: error instanceof CannotStart };
  }
}

export function valueOfOutcome<T>(outcome: CallOutcome<T>): T {
  if (!('failure' in outcome)) return outcome.value;
  const { failure, code, file = '' } = outcome;
  if (outcome.cannotStart) throw new CannotStart(failure);
  throw code ? Object.assign(new FileError(code, file), { message: failure }) : new CommandError(failure);
}
