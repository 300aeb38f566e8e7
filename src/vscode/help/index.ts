import type { Parts } from '../host';

export function startHelp(parts: Parts): void {
  void parts;
}
