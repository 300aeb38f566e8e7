import { shownName } from './paths';

/** Ends the running command and any macro. The message goes to the echo area; an empty one ends it silently. */
export class CommandError extends Error {}

/** The user pressed the abort key. */
export class Canceled extends CommandError {
  constructor() {
    super('Canceled.');
  }
}

/** The system could not start a program. */
export class CannotStart extends CommandError {}

/** A file operation failed. `code` is the POSIX name of the cause, such as ENOENT. */
export class FileError extends CommandError {
  constructor(
    readonly code: string,
    readonly file: string,
    cause = fileErrorCauses[code] ?? code,
  ) {
    super(`${shownName(file)}: ${cause}.`);
  }
}

const fileErrorCauses: Record<string, string> = {
  ENOENT: 'no such file or directory',
  EEXIST: 'already exists',
  EISDIR: 'is a directory',
  ENOTDIR: 'not a directory',
  EACCES: 'permission denied',
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A command stopped before its first change, for a hook that has to wait. If the hook ends well, the command runs again. */
export class AwaitsConsent extends CommandError {
  constructor(
    message: string,
    readonly consent: Promise<unknown>,
  ) {
    super(message);
  }
}
