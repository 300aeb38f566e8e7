import assert from 'node:assert/strict';
import { eventually, type Workbench } from './workbench';

/** Follows a link in the editor. By position, since the editor draws a link anew once Ctrl is down over it. */
export async function clickLink({ page }: Workbench, text: string): Promise<void> {
  const link = page.locator('.view-line .detected-link', { hasText: text });
  const { x, y, width, height } = await eventually(
    async () => (await link.boundingBox()) ?? assert.fail(`No link ${text}`),
  );
  await page.keyboard.down('Control');
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.keyboard.up('Control');
}
