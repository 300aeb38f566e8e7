import type { Parts } from '../host';

export function startEelLanguage(parts: Parts): void {
  void parts;
}
