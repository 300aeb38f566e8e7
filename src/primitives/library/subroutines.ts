// Short ways to declare the library's many small subroutines.
import { primitive, type Subroutine } from '../../core/names/declarations';

export function subroutine(signature: string, help: string, run: Subroutine['run']): Subroutine {
  return primitive({ signature, help, run });
}

/** One that may return a promise. */
export function waiting(signature: string, help: string, run: Subroutine['run']): Subroutine {
  return primitive({ signature, help, run, waits: true });
}

export function replaceable(declaration: Subroutine): Subroutine {
  return { ...declaration, calledByName: true };
}

/** A null pointer for these parameters arrives as an empty string. */
export function takingNull(declaration: Subroutine, ...mayBeNull: string[]): Subroutine {
  return { ...declaration, mayBeNull };
}
