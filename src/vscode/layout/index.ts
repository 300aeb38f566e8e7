import type { Parts } from '../host';

export function startLayoutCommands(parts: Parts): void {
  void parts;
}
