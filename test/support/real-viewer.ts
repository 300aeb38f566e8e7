import assert from 'node:assert/strict';
import type { Frame } from 'playwright-core';
import { eventually, extensionId, type Workbench } from './workbench';

/** The viewer's page, once its text matches. */
export function viewerShowing({ page }: Workbench, pattern: RegExp): Promise<Frame> {
  return eventually(async () => {
    const texts: string[] = [];
    for (const frame of page.frames().slice(1)) {
      const text = await frame.evaluate(() => document.getElementById('text')?.innerText).catch(() => undefined);
      if (text !== undefined && pattern.test(text)) return frame;
      if (text !== undefined) texts.push(text.slice(0, 300));
    }
    assert.fail(`The viewer does not show ${pattern}, but ${JSON.stringify(texts)}`);
  });
}

/** The labels of the tabs in each editor group. */
export function tabsOf(workbench: Workbench): Promise<string[][]> {
  return workbench.inHost((code) => code.window.tabGroups.all.map(({ tabs }) => tabs.map(({ label }) => label)));
}

/** Runs a function on the exported API, inside the extension host. It is sent as source. */
export function withApi<T>(workbench: Workbench, use: (api: any) => T): Promise<Awaited<T>> {
  return workbench.inHost(
    (code, { id, source }) =>
      new Function(`const __name = (value) => value; return (${source});`)()(code.extensions.getExtension(id)!.exports),
    { id: extensionId, source: use.toString() },
  );
}

/** Waits until the QuickPick has the keyboard, and its text matches. */
export async function boxShowing({ page }: Workbench, pattern: RegExp): Promise<void> {
  await eventually(async () => {
    const text = await page.evaluate(
      () => document.activeElement?.closest<HTMLElement>('.quick-input-widget')?.innerText,
    );
    assert.match((text ?? '').replaceAll('\u200b', ''), pattern);
  });
}
