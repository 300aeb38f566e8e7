import { setTimeout as pause } from 'node:timers/promises';
import type { Workbench } from '../support/workbench';
import { median, sourceText } from './measure';

const presses = 200;

export const documents = {
  '20,000 lines': () => lines(20_000),
  '200,000 lines': () => lines(200_000),
  'a 1 MB line': () => `${'word '.repeat(200)}‸${'word '.repeat(200_000)}`,
};

function lines(count: number): string {
  const all = sourceText(count * 60)
    .split('\n')
    .slice(0, count);
  all[count / 2] = `‸${all[count / 2]}`;
  return all.join('\n');
}

/** Runs in the page. Each sample is from a key's own timestamp to the end of the frame that moves the cursor. */
const recorder = `(() => {
  window.latencies = [];
  if (window.isRecording) return;
  window.isRecording = true;
  let pressedAt;
  addEventListener('keydown', (event) => event.key !== 'Control' && (pressedAt = event.timeStamp), true);
  let place;
  new MutationObserver(() => {
    const { left, top } = document.querySelector('.editor-instance .cursors-layer .cursor')?.style ?? {};
    if (left + top === place) return;
    place = left + top;
    const start = pressedAt;
    pressedAt = undefined;
    const afterPaint = new MessageChannel();
    afterPaint.port1.onmessage = () => start && window.latencies.push(performance.now() - start);
    afterPaint.port2.postMessage(0);
  }).observe(document.querySelector('.part.editor'), { subtree: true, attributeFilter: ['style'] });
})()`;

/** The median time from key to painted cursor, pressing `keys` round and round at a quick typist's pace. */
export async function keyLatency(workbench: Workbench, keys: string[]): Promise<number> {
  const { page } = workbench;
  await page.evaluate(recorder);
  for (let count = 0; count < presses; count++) {
    await workbench.burst(keys[count % keys.length]);
    // Uneven, so that presses fall at every phase of the frame.
    await pause(60 + ((count * 7) % 17));
  }
  const samples = await page.evaluate<number[]>('window.latencies');
  if (samples.length < presses / 2) throw new Error(`Only ${samples.length} of ${presses} presses moved the cursor`);
  return median(samples.slice(10));
}

export const typing = [...'word', '<Space>', ...'other', '<Space>'];

export function backAndForth(forward: string, backward: string): string[] {
  return [...Array<string>(10).fill(forward), ...Array<string>(10).fill(backward)];
}
