import type { Parts } from '../host';

export function startPrograms(parts: Parts): void {
  void parts;
}
