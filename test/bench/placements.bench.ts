// Key latency with the keys in each extension host, against stock VS Code in the same run.
import { setTimeout as pause } from 'node:timers/promises';
import path from 'node:path';
import { projectRoot } from '../../scripts/lib/programs';
import { withBusyNeighbour } from '../support/busy-neighbour';
import { messagesDuring } from '../support/messages';
import { SlowLink } from '../support/slow-link';
import { eventually, extensionId, Workbench, type WorkbenchOptions } from '../support/workbench';
import { bareKeymap } from './in-vscode';
import { documents, typing } from './key-latency';
import { type Figure, median, percentile } from './measure';

/** The presses of one run stay on one line, and in view. */
const runLength = 40;
const arrows = ['<Left>', '<Right>'];
const runsEach = Number(process.env.EPSILON_BENCH_RUNS ?? 3);

/**
 * Runs in the page. Late keys are drawn together, so the distance that the cursor has gone tells how many of the waiting
 * keys a frame shows. Each sample is from a key's own timestamp to the end of that frame.
 */
const recorder = `(() => {
  const place = () => parseFloat(document.querySelector('.editor-instance .cursors-layer .cursor').style.left);
  const sample = [...document.querySelectorAll('.editor-instance .view-line > span')].find((one) => one.textContent.length > 20);
  const width = sample.getBoundingClientRect().width / sample.textContent.length;
  const [start, pressed, times] = [place(), [], []];
  let shown = 0;
  const onKey = (event) => event.key !== 'Control' && pressed.push(event.timeStamp);
  addEventListener('keydown', onKey, true);
  const observer = new MutationObserver(() => {
    const keys = pressed.slice(shown, Math.round(Math.abs(place() - start) / width));
    if (keys.length === 0) return;
    shown += keys.length;
    const afterPaint = new MessageChannel();
    afterPaint.port1.onmessage = () => times.push(...keys.map((at) => performance.now() - at));
    afterPaint.port2.postMessage(0);
  });
  observer.observe(document.querySelector('.part.editor'), { subtree: true, attributeFilter: ['style'] });
  window.run = { times, stop: () => (observer.disconnect(), removeEventListener('keydown', onKey, true), times) };
})()`;

/** Presses keys that each move the cursor one column the same way, and gives each one's time. */
async function timesOfRun(workbench: Workbench, keys: string[], paceMs = 60): Promise<number[]> {
  const { page } = workbench;
  await page.evaluate(recorder);
  for (let count = 0; count < runLength; count++) {
    // Uneven, so that presses fall at every phase of the frame.
    await Promise.all([workbench.burst(keys[count % keys.length]), pause(paceMs + ((count * 7) % 17))]);
  }
  await page.waitForFunction(`window.run.times.length === ${runLength}`);
  return page.evaluate<number[]>('window.run.stop()');
}

async function toNextLine(workbench: Workbench): Promise<void> {
  const top = `document.querySelector('.editor-instance .cursors-layer .cursor').style.top`;
  const before = await workbench.page.evaluate(top);
  await workbench.burst('<Down>');
  await workbench.page.waitForFunction(`${top} !== '${before}'`);
}

async function repeated(runs: number, run: (index: number) => Promise<number[]>): Promise<number[]> {
  const times: number[] = [];
  for (let index = 0; index < runs; index++) times.push(...(await run(index)));
  return times;
}

type Samples = Record<'typing' | 'moving' | 'movingByChord' | 'besideNeighbour' | 'overLink', number[]> & {
  messages?: Record<string, number>;
};

async function sample(
  workbench: Workbench,
  link: SlowLink,
  chords: string[],
  countsMessages: boolean,
): Promise<Samples> {
  await workbench.open(documents['20,000 lines']().replace('‸', `‸${'\n'.repeat(2 * runsEach + 5)}`));
  await workbench.command('notifications.clearAll');
  const typeLine = async (paceMs?: number) => {
    await toNextLine(workbench);
    return timesOfRun(workbench, typing, paceMs);
  };
  const move = (keys: string[]) => (index: number) => timesOfRun(workbench, [keys[index % 2]]);
  // To warm up.
  await typeLine();
  const typed = await repeated(runsEach, () => typeLine());
  const moving = await repeated(2 * Math.ceil(runsEach / 2), move(arrows));
  const movingByChord = await repeated(runsEach, move(chords));
  const neighbour = { busyMs: 300, periodMs: 1000 };
  const besideNeighbour = await withBusyNeighbour(workbench, neighbour, () => repeated(runsEach, () => typeLine()));
  link.delayMs = 50;
  // Slower, since keys that each need a round trip would otherwise fall ever further behind.
  const overLink = await typeLine(150);
  link.delayMs = 0;
  const samples = { typing: typed, moving, movingByChord, besideNeighbour, overLink };
  if (!countsMessages) return samples;
  const perKey = async (run: () => Promise<unknown>) => (await messagesDuring(workbench, run)).length / runLength;
  const moved = await perKey(() => move(chords)(0));
  await toNextLine(workbench);
  return { ...samples, messages: { moving: moved, typing: await perKey(() => timesOfRun(workbench, typing)) } };
}

export async function samplesOf(placement: 'stock' | 'shared' | 'worker' | 'bare'): Promise<Samples> {
  const link = new SlowLink();
  const options: Record<typeof placement, WorkbenchOptions> = {
    stock: { vsix: null },
    shared: {},
    bare: {
      vsix: null,
      extensions: [bareKeymap],
      settings: { 'remote.extensionKind': { 'epsilon-emulation.bare-keymap': ['web'] } },
    },
    worker: {
      vsix: path.join(projectRoot, 'epsilon.vsix'),
      settings: { 'remote.extensionKind': { [extensionId]: ['web'] } },
    },
  };
  const workbench = await Workbench.start({ ...options[placement], route: (url) => link.start(url) });
  try {
    if (placement === 'worker' || placement === 'shared')
      await eventually(
        async () => (await workbench.status()).modes || Promise.reject(new Error('Not started')),
        60_000,
      );
    const chords = placement === 'stock' ? arrows : ['C-B', 'C-F'];
    return await sample(workbench, link, chords, placement === 'worker');
  } finally {
    await workbench.stop();
    link.stop();
  }
}

const slowest = (times: number[]) => percentile(times, 95);
const rows = [
  { what: 'Typing, median', of: 'typing', figure: median, target: '1.2x' },
  { what: 'Typing, 95th percentile', of: 'typing', figure: slowest, target: 'none' },
  { what: 'Moving, median', of: 'moving', figure: median, target: '1.2x' },
  { what: 'Moving by Ctrl-b and Ctrl-f, median', of: 'movingByChord', figure: median, target: '1.2x' },
  { what: 'Moving, 95th percentile', of: 'moving', figure: slowest, target: 'none' },
  { what: 'Typing, 95th percentile, beside a busy neighbour', of: 'besideNeighbour', figure: slowest, target: '1.3x' },
  { what: 'Typing, median, 100 ms to the server and back', of: 'overLink', figure: median, target: '1.3x' },
] as const;

export async function measure(): Promise<Figure[]> {
  const [stock, worker, shared] = [await samplesOf('stock'), await samplesOf('worker'), await samplesOf('shared')];
  const bare = await samplesOf('bare');
  const times = rows.flatMap(({ what, of, figure, target }): Figure[] => {
    const common = { baseline: 'stock VS Code', theirs: figure(stock[of]) };
    return [
      { what: `${what}, in the web worker`, ours: figure(worker[of]), ...common, target },
      { what: 'The same, for a bare keymap in the worker', ours: figure(bare[of]), ...common, target: 'none' },
      { what: 'The same, in the shared host', ours: figure(shared[of]), ...common, target: 'none' },
    ];
  });
  const messages = Object.entries(worker.messages ?? {}).map(([kind, ours]): Figure => ({
    what: `Messages to the window, ${kind}`,
    ours,
    unit: 'a key',
    baseline: '',
    target: 'none',
  }));
  return [...times, ...messages];
}
