// The stock commands are TypeScript, so they call few subroutines by name. A user who replaces another is told so.
import { canonicalName } from '../../core/names/name-table';
import { eelName } from '../definitions';
import type { Place } from './diagnostics';
import type { FileScope } from './scope';

/** The stock subroutines that the editor calls through the name table, or through a pointer that a mode sets. */
const calledByName = new Set([
  'c-indenter',
  'do-save-file',
  'drag-drop-handler',
  'generic-maybe-break-line',
  'help-on-command',
  'help-on-current',
  'load-eel-from-path',
  'mode-default-settings',
  'normal-on-modify',
  'on-modify',
  'recolor-by-lines',
  'recolor-from-top',
  'remove-final-view',
  'show-binding',
  'when-exiting',
]);

export function warnIfBypassed({ library, report }: FileScope, written: string, place: Place): void {
  const name = canonicalName(written);
  if (!library.isStockSubroutine(name) || calledByName.has(name) || /^(suffix|when-setting)-/.test(name)) return;
  report.warn(`This replaces the stock ${eelName(name)} only for EEL code. The stock commands do not call it.`, place);
}
