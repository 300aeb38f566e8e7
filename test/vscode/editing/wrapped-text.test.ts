import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseMarked } from '../../support/cases';
import { duringStall } from '../../support/stalls';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

async function openWrapped(text: string): Promise<Workbench> {
  const workbench = await sharedWorkbench();
  await workbench.open(text);
  await workbench.command('editor.action.toggleWordWrap');
  const rows = workbench.page.locator('.editor-instance .view-line');
  await eventually(async () => assert.ok((await rows.count()) > text.split('\n').length));
  return workbench;
}

async function selectionAfter(workbench: Workbench, keys: string) {
  await workbench.press(keys);
  return parseMarked(await workbench.text()).selections[0];
}

const pointAfter = async (workbench: Workbench, keys: string) => (await selectionAfter(workbench, keys))[1];

describe('where lines wrap', () => {
  const paragraph = 'word '.repeat(400);

  it('the keys move by rows, and macros by lines', async () => {
    const workbench = await openWrapped(`wo‸${paragraph.slice(2)}\n\nlast`);
    const row = (await pointAfter(workbench, '<Down>')) - 2;
    assert.ok(row > 20 && row < 200 && row % 5 === 0, `${row}`);
    assert.equal(await pointAfter(workbench, 'C-U 2 C-N C-P'), 2 + 2 * row);
    assert.deepEqual(await selectionAfter(workbench, 'C-@ C-N C-F'), [2 + 2 * row, 3 + 3 * row]);
    assert.deepEqual(await selectionAfter(workbench, 'C-G S-<Up>'), [3 + 3 * row, 3 + 2 * row]);
    assert.deepEqual(await selectionAfter(workbench, '<Up>'), [3 + row, 3 + row]);
    await duringStall(workbench, () => workbench.burst('C-N '.repeat(6)));
    assert.equal(await pointAfter(workbench, ''), 3 + 7 * row);
    assert.equal(await pointAfter(workbench, 'F-9 F-9'), 3 + 5 * row);
    assert.equal(await pointAfter(workbench, 'A-< C-X ( C-N C-X )'), paragraph.length + 1);
    assert.equal(await pointAfter(workbench, 'A-< C-X e'), paragraph.length + 1);
    await workbench.command('editor.action.toggleWordWrap');
    assert.equal(await pointAfter(workbench, 'A-< C-N'), paragraph.length + 1);
  });

  it('the keys page through one long line', async () => {
    const workbench = await openWrapped(`‸${paragraph.repeat(20)}`);
    const view = () =>
      workbench.inHost((code) => {
        const { visibleRanges, selection } = code.window.activeTextEditor!;
        return [visibleRanges[0].start, selection.active, visibleRanges[0].end].map(({ character }) => character);
      });
    const views = [await view()];
    for (let page = 1; page <= 4; page++) {
      await workbench.press('C-V');
      const [[top, point, bottom], before] = [(views[page] = await view()), views[page - 1]];
      assert.ok(before[1] < top && top < before[2] && top < point && point < bottom, JSON.stringify(views));
    }
    await workbench.press('A-v');
    assert.deepEqual(await view(), views[3]);
    await workbench.press('<Home> C-L');
    const [top, point] = await view();
    assert.ok(point === views[3][0] && top < point && top > views[2][0], JSON.stringify([views, top, point]));
    await workbench.press('A-<');
    await duringStall(workbench, () => workbench.burst('C-V '.repeat(4)));
    assert.deepEqual(await view(), views[4]);
  });
});
