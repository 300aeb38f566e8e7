import type { Parts } from '../host';
import { startLanguages } from './languages';

export function startLayoutCommands(parts: Parts): void {
  startLanguages(parts);
}
