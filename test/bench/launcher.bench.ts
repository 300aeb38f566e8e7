import { Inbox } from '../../src/commands/launcher/inbox';
import { Registry } from '../../src/node/server/registry';
import { WindowServer } from '../../src/node/server/window-server';
import { runLauncher, runProgram, type Running, scratchDirectory } from '../support/launcher';
import { startInMemory } from '../support/memory-editor';
import { type Figure, median } from './measure';

async function timeOf(start: () => Running): Promise<number> {
  const began = performance.now();
  const { code, stderr } = await start();
  if (code !== 0) throw new Error(stderr);
  return performance.now() - began;
}

/** A window answers before it opens the file, so the host behind the real server does not count. */
export async function measure(): Promise<Figure[]> {
  const directory = scratchDirectory();
  const env = { XDG_RUNTIME_DIR: directory, LOCALAPPDATA: directory };
  const { editor } = await startInMemory();
  const server = new WindowServer(editor, new Registry(env), editor.state(Inbox));
  await server.start();
  const [ours, theirs]: number[][] = [[], []];
  try {
    for (let run = 0; run < 21; run++) {
      ours.push(await timeOf(() => runLauncher(['-add', '-sendonly', '+120', 'a.c'], directory, env)));
      theirs.push(await timeOf(() => runProgram(process.execPath, ['-e', '0'], directory, env)));
    }
  } finally {
    server.dispose();
  }
  return [
    {
      what: 'epsilon -add +120 a.c',
      baseline: 'node -e 0',
      ours: median(ours),
      theirs: median(theirs),
      target: 'under 2x',
    },
  ];
}
