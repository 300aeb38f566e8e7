// The benchmarks that need a real VS Code.
import path from 'node:path';
import { projectRoot } from '../../scripts/lib/programs';
import { Workbench, type WorkbenchOptions } from '../support/workbench';
import { backAndForth, documents, keyLatency, typing } from './key-latency';
import { type Figure, median, sourceText } from './measure';

const settings = { 'workbench.editor.enablePreview': false, 'editor.stopRenderingLineAfter': 10_000 };
export const bareKeymap = path.join(projectRoot, 'test/fixtures/bare-keymap');

async function withVsCode<T>(options: WorkbenchOptions, use: (workbench: Workbench) => Promise<T>): Promise<T> {
  const workbench = await Workbench.start({ settings, ...options });
  try {
    return await use(workbench);
  } finally {
    await workbench.stop();
  }
}

async function latencies(workbench: Workbench, movingKeys: string[]) {
  const results: Record<string, { typing: number; moving: number }> = {};
  await workbench.command('notifications.clearAll');
  for (const [name, text] of [['warm-up', documents['20,000 lines']] as const, ...Object.entries(documents)]) {
    await workbench.open(text());
    results[name] = { moving: await keyLatency(workbench, movingKeys), typing: await keyLatency(workbench, typing) };
  }
  return results;
}

/** Times keys from when they are given until VS Code has their result. */
function timeKeys(workbench: Workbench, keys: string): Promise<number> {
  return workbench.inHost(async (code, keys) => {
    const start = performance.now();
    await code.commands.executeCommand('epsilon.keys', keys);
    await code.commands.executeCommand('noop');
    return performance.now() - start;
  }, keys);
}

/** Times one API call that puts `text` in place of the first `replaced` characters of each line. */
function timeApiEdit(workbench: Workbench, text: string, replaced: number): Promise<number> {
  return workbench.inHost(
    async (code, { text, replaced }) => {
      const editor = code.window.activeTextEditor!;
      const start = performance.now();
      await editor.edit((builder) => {
        for (let line = 0; line < editor.document.lineCount - 1; line++)
          builder.replace(new code.Range(line, 0, line, replaced), text);
      });
      await code.commands.executeCommand('noop');
      return performance.now() - start;
    },
    { text, replaced },
  );
}

async function bulkEdit(workbench: Workbench, lines: number, keys: string, text: string, replaced: number) {
  const before = `‸${'old line of text\n'.repeat(lines)}`;
  const [ours, theirs] = [[] as number[], [] as number[]];
  for (let run = 0; run < 3; run++) {
    await workbench.open(before);
    theirs.push(await timeApiEdit(workbench, text, replaced));
    const wanted = (await workbench.text()).replace('‸', '');
    await workbench.open(before);
    ours.push(await timeKeys(workbench, keys));
    if ((await workbench.text()).replace('‸', '') !== wanted)
      throw new Error(`${keys} gave other text than the API call`);
  }
  return { ours: median(ours), theirs: median(theirs), baseline: 'the same edits in one API call' };
}

async function searchKey(workbench: Workbench): Promise<number> {
  await workbench.open(`‸${sourceText(10_000_000)}\nneedle in the end`);
  const times: number[] = [];
  for (let run = 0; run < 5; run++) {
    // The worst key: the one that has to read the whole text.
    await timeKeys(workbench, 'A-<C-Sne');
    times.push(await timeKeys(workbench, 'x'));
    await timeKeys(workbench, 'C-GC-G');
  }
  return median(times);
}

async function memory(workbench: Workbench): Promise<Figure[]> {
  const heap = () =>
    workbench.inHost(async () => {
      /* eslint-disable @typescript-eslint/no-require-imports -- this runs in the extension host */
      require('node:v8').setFlagsFromString('--expose-gc');
      const collect = require('node:vm').runInNewContext('gc');
      /* eslint-enable @typescript-eslint/no-require-imports */
      for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(() => resolve(collect()), 100));
      const { heapUsed, external } = process.memoryUsage();
      return (heapUsed + external) / 1e6;
    });
  const text = sourceText(10_000_000);
  await workbench.open('‸');
  const file = workbench.write('large.txt', text);
  const closed = await heap();
  // As the Explorer opens it: through the API, VS Code itself would keep the document for minutes after it closes.
  await workbench.inHost(
    async (code, file) => void (await code.commands.executeCommand('vscode.open', code.Uri.file(file))),
    file,
  );
  const unedited = await heap();
  await timeKeys(workbench, 'C-U1000C-NC-KC-KxC-Sneedle<Enter>A->C-Y');
  const edited = await heap();
  await workbench.command('workbench.action.revertAndCloseActiveEditor');
  await timeKeys(workbench, 'C-F');
  const common = { baseline: 'its text', theirs: text.length / 1e6, unit: 'MB' };
  return [
    { what: 'Memory that editing a 10 MB document adds', ours: edited - unedited, ...common, target: '3x' },
    {
      what: 'Memory still held once it is closed',
      ours: Math.max(0, (await heap()) - closed),
      ...common,
      target: 'freed',
    },
  ];
}

async function editingFigures(workbench: Workbench): Promise<Figure[]> {
  const macro = (lines: number) => `C-X(-C-AC-NC-X)C-U${lines - 1}C-Xe`;
  return [
    {
      what: 'A macro that edits each of 10,000 lines',
      ...(await bulkEdit(workbench, 10_000, macro(10_000), '-', 0)),
      target: '3x',
    },
    {
      what: 'The same, 100,000 lines',
      ...(await bulkEdit(workbench, 100_000, macro(100_000), '-', 0)),
      target: '3x, linear',
    },
    {
      what: 'Replace all, 100,000 matches',
      ...(await bulkEdit(workbench, 100_000, 'A-&old<Enter>newer<Enter>', 'newer', 3)),
      target: '3x',
    },
    {
      what: 'Incremental search, a key that fails, 10 MB',
      baseline: '',
      ours: await searchKey(workbench),
      target: '30 ms',
    },
    ...(await memory(workbench)),
  ];
}

/** @param vsix Another keymap to measure. It gets the typing and moving benchmarks, whose keys any Emacs keymap has. */
export async function measureKeys(vsix?: string): Promise<Figure[]> {
  const measure = (options: WorkbenchOptions, forward: string, backward: string) =>
    withVsCode(options, (workbench) => latencies(workbench, backAndForth(forward, backward)));
  const stock = await measure({ vsix: null }, '<Right>', '<Left>');
  const ours = await measure({ vsix }, 'C-F', 'C-B');
  const bare = await measure({ vsix: null, extensions: [bareKeymap] }, 'C-F', 'C-B');
  const usual = '20,000 lines';
  return (['typing', 'moving'] as const).flatMap((kind) =>
    Object.keys(documents).flatMap((name): Figure[] => {
      const figure = { what: `Key to painted cursor, ${kind}, ${name}`, ours: ours[name][kind] };
      const stockLoses = Math.max(0, stock[name][kind] - stock[usual][kind]);
      const comparison =
        name === usual
          ? { baseline: 'stock VS Code', theirs: stock[name][kind], target: kind === 'typing' ? '1.5x' : '1.3x' }
          : {
              baseline: 'its own at 20,000 lines, plus what stock loses',
              theirs: ours[usual][kind] + stockLoses,
              target: '1.2x',
            };
      return [
        { ...figure, ...comparison },
        { ...figure, what: 'The same', baseline: 'a bare keymap', theirs: bare[name][kind], target: 'none' },
      ];
    }),
  );
}

export function measureEditing(): Promise<Figure[]> {
  return withVsCode({}, editingFigures);
}
