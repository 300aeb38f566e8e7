// npm run bench [-- NAME...] [--vsix FILE]. Prints a Markdown table.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { table } from '../../scripts/lib/markdown';
import { measureActivation } from './activation';
import { measureEditing, measureKeys } from './in-vscode';
import type { Figure } from './measure';

function row({ what, baseline, ours, theirs, unit = 'ms', target }: Figure): string[] {
  const amount = (value: number) => `${value.toFixed(Math.abs(value) < 100 ? 1 : 0)} ${unit}`;
  const compared =
    theirs === undefined ? ['', ''] : [`${baseline}: ${amount(theirs)}`, `${(ours / theirs).toFixed(2)}x`];
  return [what, amount(ours), ...compared, target];
}

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { vsix: { type: 'string' } }, allowPositionals: true });
  const vsix = values.vsix && path.resolve(process.env.INIT_CWD ?? '.', values.vsix);
  const benchmarks = new Map<string, () => Promise<Figure[]>>([
    ['keys', () => measureKeys(vsix)],
    ['activation', measureActivation],
    ['editing', measureEditing],
  ]);
  for (const file of readdirSync(__dirname).filter((name) => name.endsWith('.bench.ts'))) {
    benchmarks.set(file.replace('.bench.ts', ''), async () =>
      (await import(pathToFileURL(path.join(__dirname, file)).href)).measure(),
    );
  }
  const names = positionals.length > 0 ? positionals : vsix ? ['keys'] : [...benchmarks.keys()];
  const unknown = names.find((name) => !benchmarks.has(name));
  if (unknown) throw new Error(`No benchmark is named ${unknown}. There are: ${[...benchmarks.keys()].join(', ')}`);
  for (const name of names) {
    const figures = await benchmarks.get(name)!();
    console.log(`\n### ${name}\n\n${table(['What', 'Measured', 'Baseline', 'Ratio', 'Target'], figures.map(row))}`);
  }
}

void run();
