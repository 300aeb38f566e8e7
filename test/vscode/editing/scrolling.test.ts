import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const numbered = `‸${Array.from({ length: 300 }, (_, line) => `line ${line} ${'-'.repeat(200)}`).join('\n')}`;

function view(workbench: Workbench) {
  return workbench.inHost((code) => {
    const { visibleRanges, selection } = code.window.activeTextEditor!;
    return { first: visibleRanges[0].start.line, last: visibleRanges.at(-1)!.end.line, point: selection.active.line };
  });
}

describe('the view', () => {
  it('pages with an overlap, and places the line', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(numbered);
    const start = await view(workbench);
    await workbench.press('C-V');
    await eventually(async () => {
      const paged = await view(workbench);
      assert.equal(paged.first, start.last - 1);
      assert.ok(paged.point > paged.first && paged.point < paged.last);
    });
    await workbench.press('<PgUp>');
    await eventually(async () => assert.equal((await view(workbench)).first, 0));

    const placements: [keys: string, isRight: (linesAbove: number) => boolean][] = [
      ['C-U 151 C-X g A-x line-to-top <Enter>', (above) => above >= 0 && above <= 5],
      ['A-x line-to-bottom <Enter>', (above) => above >= start.last - 2],
      ['C-L', (above) => Math.abs(above - start.last / 2) <= 2],
    ];
    for (const [keys, isRight] of placements) {
      await workbench.press(keys);
      await eventually(async () => assert.ok(isRight(150 - (await view(workbench)).first), keys));
    }
  });

  it('scrolls sideways', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(numbered);
    const lines = workbench.page.locator('.editor-instance .lines-content');
    const scrolls = async (keys: string, isRight: (pixels: number) => boolean) => {
      await workbench.press(keys);
      return eventually(async () => {
        const pixels = await lines.evaluate((element: HTMLElement) => -element.offsetLeft);
        assert.ok(isRight(pixels), `${keys}: ${pixels}`);
        return pixels;
      });
    };
    const column = await scrolls('A-{', (pixels) => pixels > 0);
    await scrolls('A-}', (pixels) => pixels === 0);
    await scrolls('A-x page-right <Enter>', (pixels) => pixels > 20 * column);
    await scrolls('A-x page-left <Enter>', (pixels) => pixels === 0);
  });

  it('resizes and zooms windows', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press('C-X 5 C-X 2');
    const size = async () => (await workbench.page.locator('.editor-group-container.active').boundingBox())!;
    const changes: [string, 'width' | 'height', number][] = [
      ['C-X ^', 'height', 1],
      ['C-<PgDn>', 'height', -1],
      ['C-X @', 'width', 1],
      ['A-<PgDn>', 'width', -1],
      ['C-X + <Up> <Up> <Enter>', 'height', 1],
      ['C-X - <Left> <Enter>', 'width', -1],
      ['C-X z', 'width', 1],
      ['C-X z', 'width', -1],
    ];
    for (const [keys, dimension, sign] of changes) {
      const before = (await size())[dimension];
      await workbench.press(keys);
      await eventually(async () => assert.equal(Math.sign((await size())[dimension] - before), sign, keys));
    }
  });

  it('highlights matches while searching, and a rectangle', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸ab ab\nab');
    const marks = workbench.page.locator('.editor-instance .view-overlays [class*="TextEditorDecorationType"]');
    for (const [keys, count] of [
      ['C-S ab', 4],
      ['C-G', 0],
      ['C-X # C-N C-F', 2],
      ['C-G', 0],
    ] as const) {
      await workbench.press(keys);
      await eventually(async () => assert.equal(await marks.count(), count, keys));
    }
  });

  it('copies the region with its colours', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('§{"key": 1}‸', { name: 'case.json' });
    await workbench.press('A-x copy-formatting-as-html <Enter>');
    const html = () =>
      workbench.page.evaluate(async () => (await (await navigator.clipboard.read())[0].getType('text/html')).text());
    await eventually(async () => assert.match(await html(), /color:.*key/s));
  });
});
