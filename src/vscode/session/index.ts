import type { Parts } from '../host';

export function startSessions(parts: Parts): void {
  void parts;
}
