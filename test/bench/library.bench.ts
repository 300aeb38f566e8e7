// What the deferred topics (the wider library and EEL's pointer primitives) add to start-up, for a user who has no EEL.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { common, extensionPlugins } from '../../scripts/lib/bundling.mjs';
import { buildForStartUp } from '../../scripts/lib/eager-modules.mjs';
import { projectRoot } from '../../scripts/lib/programs';
import { type Figure, median } from './measure';

const start = `import { stockList } from './src/stock'; import { installTopics } from './src/core/names/install';
  import { NameTable } from './src/core/names/name-table'; const names = new NameTable(); installTopics(names, stockList);`;

/** The module `start`. It is required, as the extension's own is, so that esbuild treats the modules alike. */
function starting(contents: string): Plugin {
  return {
    name: 'starting',
    setup(bundler) {
      bundler.onResolve({ filter: /^start$/ }, () => ({ path: 'start', namespace: 'bench' }));
      bundler.onLoad({ filter: /./, namespace: 'bench' }, () => ({ contents, resolveDir: projectRoot }));
    },
  };
}

const withoutLibrary: Plugin = {
  name: 'without-library',
  setup(bundler) {
    const contents = `export const libraryTopics = [], pointerTopics = [];
      const none = { names: [] }; export const outlines = { library: none, pointers: none };`;
    bundler.onLoad({ filter: /(library[\\/]index|pointer-topics|stock-outlines)\.ts$/ }, () => ({ contents }));
  },
};

const variants = [[starting(start), withoutLibrary], [starting(start)], [starting(`${start} names.all();`)]];

/** Processor time, so that other work on the machine counts for little. */
function timeInNewProcess(file: string): number {
  const script = `const start = process.threadCpuUsage(); require(${JSON.stringify(file)});
    const { user, system } = process.threadCpuUsage(start); console.log((user + system) / 1000);`;
  return Number(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' }));
}

export async function measure(): Promise<Figure[]> {
  const directory = mkdtempSync(path.join(tmpdir(), 'epsilon-library-'));
  try {
    const files = variants.map((_, index) => path.join(directory, `${index}.js`));
    for (const [index, plugins] of variants.entries()) {
      const options = { stdin: { contents: "require('start');" }, plugins: [...plugins, ...extensionPlugins] };
      await buildForStartUp({ ...common, ...options, outfile: files[index] }, 'bench:start');
    }
    const runs = Array.from({ length: 25 }, () => files.map(timeInNewProcess));
    const [theirs, deferred, used] = files.map((_, index) => median(runs.map((times) => times[index])));
    const what = 'Loading and defining the stock names, in a new process';
    const baseline = 'a build without the deferred topics';
    return [
      { what: `${what}, with no EEL`, baseline, ours: deferred, theirs, target: 'within 1.1x' },
      { what: `${what}, and then using the library`, baseline, ours: used, theirs, target: 'none' },
    ];
  } finally {
    rmSync(directory, { recursive: true });
  }
}
