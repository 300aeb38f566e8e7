import type { Parts } from '../host';

export function startPrimitives(parts: Parts): void {
  void parts;
}
