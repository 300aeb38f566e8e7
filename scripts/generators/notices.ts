import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { generatedNotice } from '../lib/markdown';
import { projectRoot } from '../lib/programs';

/** The packages whose code or data the bundles hold. */
const bundled = [
  '@codemirror/state',
  '@marijn/find-cluster-break',
  'fflate',
  'marked',
  'iconv-lite',
  'safer-buffer',
  'strip-json-comments',
  'unicode-name',
];

function licenceOf(name: string): string {
  const folder = path.join(projectRoot, 'node_modules', name);
  const file = readdirSync(folder).find((entry) => /licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file`);
  return `## ${name}\n\n${readFileSync(path.join(folder, file), 'utf8').replaceAll('\r', '').trim()}`;
}

export function generate(): Record<string, string> {
  const unicode =
    'The names of characters come from the Unicode Character Database, copyright Unicode, Inc., under the ' +
    '[Unicode License v3](https://www.unicode.org/license.txt).';
  const parts = [generatedNotice, '# Third-party notices', unicode, ...bundled.map(licenceOf)];
  return { 'media/third-party-notices.md': `${parts.join('\n\n')}\n` };
}
