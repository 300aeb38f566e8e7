import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { infoFiles } from '../../support/info-sample';
import { clickLink } from '../../support/links';
import { eventually, sharedWorkbench, writeFiles } from '../../support/workbench';

describe('the Info reader, by real keys', () => {
  it('follows menus, references and clicks, pages, and shows links in colour', async () => {
    const workbench = await sharedWorkbench();
    const shows = (pattern: RegExp) => eventually(async () => assert.match(await workbench.text(), pattern));
    await workbench.open('‸');
    writeFiles(workbench.customizationDirectory, infoFiles);
    await workbench.press('A-x info-goto <Enter> (birds) <Enter> m small <Enter>');
    await shows(/^‸File: birds.info, {2}Node: Wrens/);
    await workbench.press('<Space>');
    await shows(/Node: Wrens[^]*\n‸more/);
    await workbench.press('A-> <Space>');
    await shows(/Node: Index/);
    await workbench.press('l l');
    await shows(/Node: Top/);

    const colourOf = (text: string) =>
      workbench.page
        .locator('.view-line > span > span', { hasText: text })
        .last()
        .evaluate((span) => getComputedStyle(span).color);
    await eventually(async () => assert.notEqual(await colourOf('Small'), await colourOf('night')));
    await clickLink(workbench, 'Small');
    await shows(/Node: Wrens/);
    await workbench.press('i ears <Enter> C-@ A-f A-w q C-Y');
    await shows(/^Owls‸$/);
  });
});
