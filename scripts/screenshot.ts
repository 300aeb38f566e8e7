// Takes the README's picture: npx tsx scripts/screenshot.ts, after npm run package.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Workbench } from '../test/support/workbench';
import { projectRoot } from './lib/programs';

async function run(): Promise<void> {
  const workbench = await Workbench.start({
    settings: { 'workbench.colorTheme': 'Dark Modern', 'breadcrumbs.enabled': false },
  });
  try {
    const sample = (name: string) => readFileSync(path.join(projectRoot, 'media/sample', name), 'utf8');
    await workbench.command('workbench.action.closeSidebar');
    await workbench.page.setViewportSize({ width: 1000, height: 600 });
    await workbench.open(`‸${sample('primes.c')}`, { name: 'primes.c' });
    await workbench.press('C-X ( C-S for <Space> (int <Space> n <Enter> C-A C-@ C-U 6 C-N A-x kill-');
    await workbench.command('notifications.clearAll');
    await workbench.page.locator('.view-line span span:not(.mtk1)').first().waitFor();
    await workbench.page.screenshot({ path: path.join(projectRoot, 'docs/screenshot.png') });
  } finally {
    await workbench.stop();
  }
}

void run();
