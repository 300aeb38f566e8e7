// How long the editor goes on moving after a held key is released.
import { setTimeout as pause } from 'node:timers/promises';
import { Workbench } from '../support/workbench';
import { type Figure, median, sourceText } from './measure';

const repeats = 60;
const repeatMs = 33;
const stillMs = 600;
const holdsEach = 5;

interface Hold {
  what: string;
  /** As Playwright names them. */
  keys: string;
  /** Keys that give it something to do. */
  before?: string;
}

const scrolling: Hold[] = [
  { what: 'paging, Ctrl-v', keys: 'Control+KeyV' },
  { what: 'scrolling, Ctrl-z', keys: 'Control+KeyZ' },
  { what: 'moving, Ctrl-n', keys: 'Control+KeyN' },
];

const editing: Hold[] = [
  { what: 'deleting, Backspace', keys: 'Backspace' },
  { what: 'deleting, Ctrl-d', keys: 'Control+KeyD' },
  { what: 'killing lines, Ctrl-k', keys: 'Control+KeyK' },
  { what: 'killing words, Alt-d', keys: 'Alt+KeyD' },
  { what: 'undo, F9', keys: 'F9', before: 'C-D '.repeat(repeats + 1) },
];

/** Runs in the page, and notes when the text, the cursor or the scroll position was last drawn anew. */
const recorder = `(() => {
  let drawn;
  const part = (name) => document.querySelector('.editor-instance ' + name);
  new MutationObserver(() => {
    const { left, top } = part('.cursors-layer .cursor')?.style ?? {};
    const now = [left, top, part('.lines-content')?.style.top, part('.view-lines')?.textContent.length].join();
    if (now !== drawn) window.drawnAt = Date.now();
    drawn = now;
  }).observe(document.querySelector('.part.editor'), { subtree: true, childList: true, attributeFilter: ['style'] });
})()`;

/** The time from releasing the key, after that many presses, to the last change on the screen. */
async function timeToRest(workbench: Workbench, { what, keys }: Hold, presses: number): Promise<number> {
  const { page } = workbench;
  const held = keys.split('+');
  const start = Date.now();
  // A keyboard does not wait for the window, so neither does this.
  const sent = held.map((key) => page.keyboard.down(key));
  for (let press = 1; press < presses; press++) {
    await pause(Math.max(0, start + press * repeatMs - Date.now()));
    sent.push(page.keyboard.down(held.at(-1)!));
  }
  const releasedAt = Date.now();
  await Promise.all([...sent, ...held.toReversed().map((key) => page.keyboard.up(key))]);
  await workbench.settle();
  for (let seen; ; await pause(stillMs)) {
    const drawnAt = await page.evaluate<number>('window.drawnAt');
    if (drawnAt !== seen) seen = drawnAt;
    else if (drawnAt >= start) return Math.max(0, drawnAt - releasedAt);
    else throw new Error(`Nothing changed on ${what}`);
  }
}

export async function measure(): Promise<Figure[]> {
  const text = sourceText(1_000_000);
  const middle = text.indexOf('\n', text.length / 2) + 1;
  const workbench = await Workbench.start();
  const figures: Figure[] = [];
  try {
    await workbench.command('notifications.clearAll');
    await workbench.page.evaluate(recorder);
    for (const isSmooth of [false, true]) {
      await workbench.configure({ 'editor.smoothScrolling': isSmooth });
      for (const hold of isSmooth ? scrolling : [...scrolling, ...editing]) {
        const [single, held]: number[][] = [[], []];
        while (held.length < holdsEach) {
          await workbench.open(`${text.slice(0, middle)}‸${text.slice(middle)}`);
          await workbench.press(hold.before ?? 'x C-L');
          await pause(stillMs);
          single.push(await timeToRest(workbench, hold, 1));
          held.push(await timeToRest(workbench, hold, repeats));
        }
        const what = `Release to rest: ${hold.what}${isSmooth ? ', smooth scrolling' : ''}`;
        figures.push({ what, ours: median(held), baseline: 'one press', theirs: median(single), target: '300 ms' });
        if (isSmooth)
          figures.push({ what: 'The same, slowest hold', ours: Math.max(...held), baseline: '', target: '300 ms' });
      }
    }
  } finally {
    await workbench.stop();
  }
  return figures;
}
