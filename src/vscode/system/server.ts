import type { Parts } from '../host';

export function startServer(parts: Parts): void {
  void parts;
}
