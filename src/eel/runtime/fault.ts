import { CommandError } from '../../core/errors';

/** A mistake in a running program. The innermost EEL function adds its file, line and name to the message. */
export class Fault extends CommandError {
  isLocated = false;
}

/** Recognizes the errors from outside EEL that are nonetheless the program's mistake. */
export function asFault(error: unknown): Fault | undefined {
  if (error instanceof Fault) return error;
  // JavaScript's own stack can run out where primitives and EEL call one another.
  if (error instanceof RangeError) return new Fault(`${error.message}.`);
  const isBadArgument =
    error instanceof CommandError &&
    /^\w+ was given a null pointer|^%\S* in the format "|^The format is a null/.test(error.message);
  return isBadArgument ? new Fault(error.message) : undefined;
}

export function unknownName(name: string): never {
  throw new Fault(`${name} is not defined.`);
}
