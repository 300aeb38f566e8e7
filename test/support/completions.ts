import type { Locator } from 'playwright-core';
import { eventually, type Workbench } from './workbench';

/** Opens the completion list until it has `offer`. Whatever provides that may still be starting. */
export function offerCompletions(workbench: Workbench, offer: Locator): Promise<void> {
  return eventually(async () => {
    await workbench.command('editor.action.triggerSuggest');
    await offer.waitFor({ timeout: 3000 });
  });
}
