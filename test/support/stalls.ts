// Holds up the extension host while the user goes on, by way of the driver extension.
import assert from 'node:assert/strict';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { eventually, type Workbench } from './workbench';

/** The length of the stall is the condition under test, not a wait. */
const shortestStallMs = 600;

async function whileStalled(workbench: Workbench, begin: () => Promise<unknown>, act: () => Promise<unknown>) {
  const asked = path.join(workbench.root, 'stall');
  rmSync(`${asked}.begun`, { force: true });
  writeFileSync(asked, '');
  try {
    await begin();
    await Promise.all([pause(shortestStallMs), act()]);
  } finally {
    rmSync(asked);
  }
}

export function stallBegun({ root }: Workbench): Promise<void> {
  return eventually(() => assert.ok(existsSync(path.join(root, 'stall.begun'))), 120_000);
}

export async function duringStall(workbench: Workbench, act: () => Promise<unknown>): Promise<void> {
  let stall: Promise<unknown> | undefined;
  const begin = () => {
    stall = workbench.command('driver.stall');
    return stallBegun(workbench);
  };
  await whileStalled(workbench, begin, act);
  await stall;
  await workbench.settle();
}

/** Reloads the window, and acts as soon as it shows, while extensions have yet to start. */
export async function beforeStart(
  workbench: Workbench,
  act: () => Promise<unknown>,
  ready = '.monaco-editor.focused .view-line',
) {
  const begin = async () => {
    await workbench.command('workbench.action.files.saveAll');
    await Promise.all([
      workbench.page.waitForEvent('domcontentloaded', { timeout: 120_000 }),
      workbench.command('workbench.action.reloadWindow').catch(() => undefined),
    ]);
    await workbench.page.waitForSelector(ready, { timeout: 120_000 });
  };
  await whileStalled(workbench, begin, act);
  await eventually(() => workbench.settle(), 120_000);
}

export async function clickTab({ page }: Workbench, name: string): Promise<void> {
  await page.locator(`.tab[data-resource-name="${name}"] .tab-label`).first().click();
  await page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
}

/** Clicks just before a character of the active editor, which must have no tab or wide character before it. */
export async function clickAt({ page }: Workbench, line: number, column: number): Promise<void> {
  const lines = page.locator('.editor-group-container.active .editor-instance .view-lines');
  const [x, y] = await lines.evaluate(
    (lines, [line, column]) => {
      const context = document.createElement('canvas').getContext('2d')!;
      const style = getComputedStyle(lines);
      context.font = `${style.fontSize} ${style.fontFamily}`;
      const rows = [...lines.children].map((row) => row.getBoundingClientRect()).sort((one, other) => one.y - other.y);
      return [rows[line].x + column * context.measureText('m').width + 1, rows[line].y + rows[line].height / 2];
    },
    [line, column],
  );
  await page.mouse.click(x, y);
}
