import type { Parts } from '../host';

export function startEel(parts: Parts): void {
  void parts;
}
