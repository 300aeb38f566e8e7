import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

/** US English, its three Dvorak layouts, Japanese, Korean and Chinese. Any other is taken to have AltGr. */
const withoutAltGr = /^(?:000[0134]0409|0000(?:0411|0412|0404|0804))$/;

/** Reads what `reg query` prints of the user's layouts. Undefined if it lists none. */
export function listsAltGrLayout(listing: string): boolean | undefined {
  const ids = Array.from(listing.matchAll(/^\s+[\da-f]+\s+REG_SZ\s+([\da-f]{8})\s*$/gim), ([, id]) => id);
  // An id that starts with d only leads to its entry under Substitutes.
  const layouts = ids.filter((id) => !/^d/i.test(id));
  return layouts.length === 0 ? undefined : layouts.some((id) => !withoutAltGr.test(id));
}

/** Whether any keyboard layout of this Windows user types with AltGr. Undefined if that cannot be learned. */
export async function hasAltGrLayout(): Promise<boolean | undefined> {
  const reg = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe');
  const asking = promisify(execFile)(reg, ['query', 'HKCU\\Keyboard Layout', '/s'], {
    windowsHide: true,
    timeout: 20_000,
  });
  return asking.then(
    ({ stdout }) => listsAltGrLayout(stdout),
    () => undefined,
  );
}
