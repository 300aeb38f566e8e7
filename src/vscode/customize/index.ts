import type { Parts } from '../host';

export function startCustomizing(parts: Parts): void {
  void parts;
}
