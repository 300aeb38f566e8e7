import type { Parts } from '../host';

export function startLocalFiles(parts: Parts): void {
  void parts;
}
