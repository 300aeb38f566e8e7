// What the wider library adds to start-up, for a user who has no EEL.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';
import { projectRoot } from '../../scripts/lib/programs';
import { type Figure, median } from './measure';

const entry = `import { stockTopics } from './src/stock'; import { installTopics } from './src/core/names/install';
  import { NameTable } from './src/core/names/name-table'; installTopics(new NameTable(), stockTopics);`;

const withoutLibrary: Plugin = {
  name: 'without-library',
  setup(bundler) {
    const names = ['libraryTopics', 'arrayPrimitives', 'recordPrimitives', 'debuggingPrimitives'];
    const contents = names.map((name) => `export const ${name} = [];`).join('');
    bundler.onLoad({ filter: /library[\\/](index|arrays|records|debugging)\.ts$/ }, () => ({ contents }));
  },
};

/** Processor time, so that other work on the machine counts for little. */
function timeInNewProcess(file: string): number {
  const script = `const start = process.threadCpuUsage(); require(${JSON.stringify(file)});
    const { user, system } = process.threadCpuUsage(start); console.log((user + system) / 1000);`;
  return Number(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' }));
}

export async function measure(): Promise<Figure[]> {
  const directory = mkdtempSync(path.join(tmpdir(), 'epsilon-library-'));
  try {
    const files = ['with.js', 'without.js'].map((name) => path.join(directory, name));
    const options = { stdin: { contents: entry, resolveDir: projectRoot }, bundle: true, minify: true };
    for (const [index, outfile] of files.entries())
      await build({ ...options, outfile, platform: 'node', target: 'es2022', plugins: index ? [withoutLibrary] : [] });
    const runs = Array.from({ length: 15 }, () => files.map(timeInNewProcess));
    const [ours, theirs] = [0, 1].map((index) => median(runs.map((times) => times[index])));
    const what = 'Loading and defining all the stock names, in a new process';
    return [{ what, baseline: 'the same without the wider library', ours, theirs, target: 'within 1.15x' }];
  } finally {
    rmSync(directory, { recursive: true });
  }
}
