import { inflateSync, strFromU8 } from 'fflate';

/** The text that `base64` holds deflated. */
export function inflateText(base64: string): string {
  return strFromU8(inflateSync(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))));
}
