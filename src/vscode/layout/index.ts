import type { Parts } from '../host';
import { startLanguages } from './languages';
import { provideSettings } from './settings';
import { provideSymbols } from './symbols';
import { startViews } from './views';

export function startLayoutCommands(parts: Parts): void {
  for (const start of [startLanguages, provideSettings, provideSymbols, startViews]) start(parts);
}
