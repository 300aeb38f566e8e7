import path from 'node:path';
import { buildSync } from 'esbuild';
import { allCases, type Case } from '../../support/cases';

/** These need neither real typing nor the settings of the real-key tests. */
const topics = [
  'editing/moving',
  'editing/regions',
  'editing/undo',
  'editing/macros',
  'editing/windows',
  'files/files',
];

export function inHostCases(): Case[] {
  const cases = allCases().flatMap(([topic, cases]) => (topics.includes(topic) ? cases : []));
  return cases.filter(([, , , options]) => options?.only !== 'memory');
}

/** Builds the in-host tests into `directory`, and returns the file. */
export function bundleInHostTests(directory: string): string {
  const outfile = path.join(directory, 'in-host.js');
  buildSync({
    entryPoints: [path.join(__dirname, 'cases.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });
  return outfile;
}
