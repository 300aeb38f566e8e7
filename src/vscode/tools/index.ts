import type { Parts } from '../host';

export function startTools(parts: Parts): void {
  void parts;
}
