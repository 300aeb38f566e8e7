import { formatDate } from '../commands/editing/inserting';
import { Processes } from '../commands/programs/process-buffer';
import type { Editor } from '../core/editor';
import { Canceled } from '../core/errors';
import { primitive } from '../core/names/declarations';
import type { OutString } from '../core/names/signature';
import { constants, group } from './declaring';

const conditions = { COND_KEY: 1, COND_PROC: 2, COND_TRUE_KEY: 4 };
const longestTimerMs = 2 ** 31 - 1;

async function delay(editor: Editor, hundredths: number, condition: number, number = 0): Promise<void> {
  const { keyboard } = editor;
  const processes = editor
    .state(Processes)
    .live()
    .filter(({ buffer }) => number === 0 || buffer.number === number);
  let end!: () => void;
  const ended = new Promise<void>((resolve) => (end = resolve));
  let isCanceled = false;
  const checkKeys = () => {
    const wanted = condition & conditions.COND_KEY || (condition & conditions.COND_TRUE_KEY && !keyboard.hasMacroKey);
    if ((wanted && keyboard.hasKey) || (isCanceled ||= keyboard.takeAbortKey())) end();
  };
  const timer = hundredths < 0 ? undefined : setTimeout(end, Math.min(hundredths * 10, longestTimerMs));
  const stops = [keyboard.arrived.listen(checkKeys)];
  if (condition & conditions.COND_PROC) {
    stops.push(...processes.map(({ activity }) => activity.listen(end)));
    if (processes.length === 0 && hundredths < 0) end();
  }
  try {
    checkKeys();
    await editor.refresh();
    await ended;
  } finally {
    clearTimeout(timer);
    for (const stop of stops) stop();
  }
  if (isCanceled) throw new Canceled();
}

export const timePrimitives = group('time', [
  primitive({
    signature: 'int time_ms()',
    help: 'A clock in milliseconds, for measuring how long something takes.',
    run: () => Math.floor(performance.now()),
  }),
  primitive({
    signature: 'current_time_and_date(out char *s)',
    help: 'Store the date and time, as `date-format` says.',
    run: (editor, result: OutString) => void (result.value = formatDate(editor, new Date())),
  }),
  primitive({
    signature: 'delay(int hundredths, int condition, ?int buf)',
    help: `Bring the screen up to date and wait, without limit if hundredths is -1. \`COND_KEY\` ends it when a key is waiting,
      and \`COND_PROC\` when a program, or the one in buf, writes or ends.`,
    waits: true,
    run: delay,
  }),
  ...constants(conditions, 'What ends a `delay` early: any key, a program, or a key that is not from a macro.'),
]);
