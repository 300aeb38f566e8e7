import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { Frame } from 'playwright-core';
import { boxShowing, viewerShowing } from '../../support/real-viewer';
import { eventually, sharedWorkbench } from '../../support/workbench';

const distanceFromTop = (frame: Frame, name: string) =>
  frame.getByRole('heading', { name, exact: true }).evaluate((heading) => heading.getBoundingClientRect().top);

describe('the manual, by real keys', () => {
  it('opens from the VSIX across the panel, and leads to pages and sections', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('a‸b');
    await workbench.press('F-1 m');
    const frame = await viewerShowing(workbench, /^Contents/);
    assert.ok(await frame.evaluate(() => document.getElementById('text')!.offsetWidth >= innerWidth - 1));
    await workbench.press('<Tab>');
    await workbench.press('<Enter>');
    await viewerShowing(workbench, /^Coming from Epsilon/);
    assert.equal(await frame.getByRole('cell', { name: '~/.epsilon' }).count(), 1);
    await workbench.press('A-<Left>');
    await viewerShowing(workbench, /^Contents/);

    await workbench.press('C-G F-1 s which <Space> match <Space> wins');
    await boxShowing(workbench, /Regular expressions › Which match wins/);
    await workbench.press('<Enter>');
    const found = await viewerShowing(workbench, /^Regular expressions/);
    await eventually(async () => assert.ok(Math.abs(await distanceFromTop(found, 'Which match wins')) < 40));
    await workbench.press('C-G x');
    await eventually(async () => assert.equal(await workbench.text(), 'ax‸b'));
  });
});
