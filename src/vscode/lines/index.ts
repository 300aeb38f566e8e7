import type { Parts } from '../host';

export function startLineCommands(parts: Parts): void {
  void parts;
}
