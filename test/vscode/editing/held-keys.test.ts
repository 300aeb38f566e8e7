// A key whose repeats pile up must end where slow presses of it do.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { duringStall } from '../../support/stalls';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const plain = `‸${lines(300, (index) => `line ${index}`)}`;
const wrapping = `‸${lines(300, (index) => `line ${index} ${'word '.repeat((index * 37) % 90)}`)}`;
const folding = `‸${lines(900, (index) => (index > 70 && index % 10 > 0 ? `\tinner ${index}` : `outer ${index}`))}`;
const prose = 'One (two) é 😄 e\u0301\n\tthree four\n\n    five, six‸ seven\n\teight 😄 e\u0301 nine\nten\neleven\n';

function place(workbench: Workbench) {
  return workbench.inHost((code) => {
    const { visibleRanges, selection, document } = code.window.activeTextEditor!;
    const [top, point] = [visibleRanges[0].start, selection.active].map(({ line, character }) => [line, character]);
    return { top, point, text: document.lineCount < 50 ? document.getText() : '' };
  });
}

/** The keys reach the extension all together, as when another extension has held it up. */
async function pileUp(workbench: Workbench, keys: string): Promise<void> {
  await duringStall(workbench, () => workbench.burst(keys));
}

/** Each run is a key and how often it is pressed. The place is compared after each. */
async function compare(
  text: string,
  runs: [key: string, presses: number][],
  {
    prepare,
    settings = [{}],
  }: { prepare?(workbench: Workbench): Promise<void>; settings?: Record<string, unknown>[] } = {},
) {
  const workbench = await sharedWorkbench();
  const start = async () => {
    await workbench.open(text);
    await prepare?.(workbench);
  };
  await start();
  const places = [await place(workbench)];
  for (const [key, presses] of runs) {
    for (let press = 0; press < presses; press++) await workbench.press(key);
    places.push(await place(workbench));
    assert.notDeepEqual(places.at(-1), places.at(-2), `${key} did nothing`);
  }
  for (const setting of settings) {
    try {
      await workbench.configure(setting);
      await start();
      for (const [index, [key, presses]] of runs.entries()) {
        await pileUp(workbench, `${key} `.repeat(presses));
        const about = `${key} ${presses} times, with ${JSON.stringify(setting)}`;
        await eventually(async () =>
          assert.deepEqual({ about, ...(await place(workbench)) }, { about, ...places[index + 1] }),
        );
      }
    } finally {
      await workbench.configure(Object.fromEntries(Object.keys(setting).map((name) => [name, undefined])));
    }
  }
}

const settings = [{}, { 'editor.smoothScrolling': true }];

describe('a held key', () => {
  it('pages, scrolls and moves as far as slow presses, and up to the edges', () =>
    compare(
      plain,
      [
        ['C-V', 5],
        ['F-9', 2],
        ['C-Z', 17],
        ['A-z', 3],
        ['C-V', 8],
        ['A-v', 4],
        ['A-v', 12],
      ],
      { settings },
    ));

  it('pages as far as slow presses when its repeats come during a smooth scroll', async () => {
    const workbench = await sharedWorkbench();
    const long = lines(1500, (index) => `${index === 200 ? '‸' : ''}line ${index}`);
    const afterPaging = async (press: () => Promise<unknown>) => {
      await workbench.open(long);
      await workbench.press('C-L');
      await press();
      await workbench.settle();
    };
    await afterPaging(async () => {
      for (let press = 0; press < 20; press++) await workbench.press('C-V');
    });
    const slowly = await place(workbench);
    try {
      await workbench.configure({ 'editor.smoothScrolling': true });
      await afterPaging(async () => {
        // The keyboard's rate of repeating is the condition under test, not a wait.
        for (let press = 0; press < 20; press++) await Promise.all([workbench.burst('C-V'), pause(33)]);
      });
      await eventually(async () => assert.deepEqual(await place(workbench), slowly));
    } finally {
      await workbench.configure({ 'editor.smoothScrolling': undefined });
    }
  });

  it('moves as far as slow presses, and keeps point at the edge of the view', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(plain);
    await pileUp(workbench, 'C-N '.repeat(60));
    assert.deepEqual((await place(workbench)).point, [60, 0]);
    await eventually(async () => assert.ok([60, 61, 62].includes(await lastInView(workbench))));
  });

  it('pages and scrolls over wrapped lines', () =>
    compare(
      wrapping,
      [
        ['C-V', 6],
        ['C-Z', 17],
        ['A-v', 3],
        ['A-z', 4],
      ],
      {
        async prepare(workbench) {
          await workbench.command('editor.action.toggleWordWrap');
          await eventually(async () => assert.ok((await lastInView(workbench)) < 20));
        },
      },
    ));

  it('pages over folds that were out of view', () =>
    compare(
      folding,
      [
        ['C-V', 6],
        ['A-v', 3],
      ],
      {
        prepare: async (workbench) => void (await workbench.command('editor.foldAll')),
      },
    ));

  it('deletes characters, each as an undo step', () =>
    compare(prose, [
      ['C-D', 14],
      ['F-9', 5],
      ['<Backspace>', 24],
      ['F-9', 15],
      ['F-10', 6],
      ['F-9', 40],
    ]));

  it('deletes characters that are made of several', () =>
    compare(prose, [
      ['C-D', 22],
      ['<Backspace>', 36],
    ]));

  it('undoes typing by words', () =>
    compare(
      '‸',
      [
        ['F-9', 5],
        ['F-10', 3],
      ],
      { prepare: (workbench) => workbench.press([...'abcdefg'].map((letter) => `${letter}xy`).join(' <Space> ')) },
    ));

  it('kills lines and words into one kill', () =>
    compare(prose, [
      ['C-K', 7],
      ['C-Y', 2],
      ['A-<Backspace>', 9],
      ['C-Y', 2],
      ['A-<', 1],
      ['A-d', 8],
      ['C-Y', 2],
    ]));
});

function lastInView(workbench: Workbench): Promise<number> {
  return workbench.inHost((code) => code.window.activeTextEditor!.visibleRanges.at(-1)!.end.line);
}
