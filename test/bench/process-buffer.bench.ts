import assert from 'node:assert/strict';
import { eventually, Workbench } from '../support/workbench';
import { keyLatency, typing } from './key-latency';
import type { Figure } from './measure';

/** Just under what a shell's buffer keeps, in short lines and in those of a compiler. */
const fillings = {
  '34,000 short lines': 'seq 34000',
  '2,300 long lines': `seq -f 'src/part.c:%g:1: warning: this variable is set, but nothing ever reads its value' 2300`,
};

async function typingAfter(workbench: Workbench, command: string): Promise<number> {
  await workbench.open('‸');
  await workbench.press('C-X C-M');
  await eventually(async () => assert.match(await workbench.text(), /\S ‸$/));
  await workbench.press(`${command}; echo $((6*7))`.replaceAll(' ', ' <Space> ') + ' <Enter>');
  await eventually(async () => assert.match((await workbench.text()).slice(-300), /\n42\n.+ ‸$/s));
  assert.doesNotMatch(await workbench.text(), /output was dropped/);
  const latency = await keyLatency(workbench, typing);
  await workbench.press('C-X C-K y');
  return latency;
}

export async function measure(): Promise<Figure[]> {
  const workbench = await Workbench.start();
  try {
    await workbench.command('notifications.clearAll');
    // To warm up.
    await typingAfter(workbench, 'true');
    const theirs = await typingAfter(workbench, 'true');
    const figures: Figure[] = [];
    for (const [name, command] of Object.entries(fillings)) {
      const what = `Key to painted cursor, typing in a process buffer of ${name}`;
      figures.push({
        what,
        ours: await typingAfter(workbench, command),
        baseline: 'an empty one',
        theirs,
        target: '1.5x',
      });
    }
    return figures;
  } finally {
    await workbench.stop();
  }
}
