// The stock commands are TypeScript, so they call few subroutines by name. A user who replaces another is told so.
import { canonicalName } from '../../core/names/name-table';
import { eelName } from '../definitions';
import type { Place } from './diagnostics';
import type { FileScope } from './scope';

export function warnIfBypassed({ library, report }: FileScope, written: string, place: Place): void {
  const name = canonicalName(written);
  if (!library.isBypassed(name)) return;
  report.warn(`This replaces the stock ${eelName(name)} only for EEL code. The stock commands do not call it.`, place);
}
