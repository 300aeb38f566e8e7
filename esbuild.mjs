import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import {
  borrowedUnicodeTable,
  common,
  extensionPlugins,
  iconvApart,
  noUnicodeTable,
  oneVsCodeImport,
} from './scripts/lib/bundling.mjs';
import { writeCompanionVsix } from './scripts/lib/companion-vsix.mjs';
import { buildForStartUp } from './scripts/lib/eager-modules.mjs';

const extension = { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', plugins: extensionPlugins };
const bundles = [
  // As escapes, its tables would be twice the size.
  { entryPoints: ['iconv-lite'], outfile: 'dist/encodings.js', charset: 'utf8' },
  { entryPoints: ['src/cli/epsilon.ts'], outfile: 'dist/epsilon.js' },
  { entryPoints: ['src/cli/eel.ts'], outfile: 'dist/eel.js', plugins: [borrowedUnicodeTable] },
  { entryPoints: ['src/node/windows/win32-worker.ts'], outfile: 'dist/win32.js' },
];

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  buildForStartUp({ ...common, ...extension }, 'src/on-node.ts'),
  ...bundles.map((bundle) => build({ ...common, ...bundle })),
]);

const companion = { entryPoints: ['src/companion/extension.ts'], sourcemap: false, write: false };
const { outputFiles } = await build({
  ...common,
  plugins: [oneVsCodeImport, iconvApart, noUnicodeTable],
  ...companion,
});
writeCompanionVsix('dist/companion.vsix', outputFiles[0].contents);
