import { CommandError } from '../../core/errors';

/** A mistake in a running program. The innermost EEL function adds its file, line and name to the message. */
export class Fault extends CommandError {
  isLocated = false;
}

export class UndefinedName extends Fault {}

/** A file is loaded, but its `when_loading` skipped something. */
export class PartlyLoaded extends CommandError {}

export function unknownName(name: string): never {
  throw new UndefinedName(`${name} is not defined.`);
}
