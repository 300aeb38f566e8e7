import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { writeCompanionVsix } from './scripts/lib/companion-vsix.mjs';

/** esbuild would copy the whole `vscode` namespace at start-up for each file that imports it. This makes it one copy. */
const oneVsCodeImport = {
  name: 'one-vscode-import',
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode$/ }, ({ namespace }) =>
      namespace === 'shared' ? { path: 'vscode', external: true } : { path: 'vscode', namespace: 'shared' },
    );
    bundler.onLoad({ filter: /./, namespace: 'shared' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** Puts `contents` in place of a module. The files of dist/ that it requires are read at run time. */
function replacing(filter, contents) {
  const namespace = `instead-of-${filter.source}`;
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
      bundler.onResolve({ filter }, ({ path }) => ({ path, namespace }));
      bundler.onLoad({ filter: /./, namespace }, () => ({ contents }));
    },
  };
}

const iconvApart = replacing(/^iconv-lite$/, "module.exports = require('./encodings.js');");
const borrowedUnicodeTable = replacing(
  /\/unicode-table$/,
  "module.exports = require('./extension.js').unicodeTable();",
);
// Each search brings the names that it needs.
const noUnicodeTable = replacing(/\/unicode-table$/, 'export function codeOfUnicodeName() {}');

// fflate's build for Node loads worker_threads, which we never use.
const alias = { fflate: 'fflate/browser' };
const common = {
  alias,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'es2022',
  minify: true,
  sourcemap: true,
  logLevel: 'warning',
};

const bundles = [
  { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', plugins: [oneVsCodeImport, iconvApart] },
  // As escapes, its tables would be twice the size.
  { entryPoints: ['iconv-lite'], outfile: 'dist/encodings.js', charset: 'utf8' },
  { entryPoints: ['src/cli/epsilon.ts'], outfile: 'dist/epsilon.js' },
  { entryPoints: ['src/cli/eel.ts'], outfile: 'dist/eel.js', plugins: [borrowedUnicodeTable] },
  { entryPoints: ['src/node/windows/win32-worker.ts'], outfile: 'dist/win32.js' },
];

rmSync('dist', { recursive: true, force: true });
await Promise.all(bundles.map((bundle) => build({ ...common, ...bundle })));

const companion = { entryPoints: ['src/companion/extension.ts'], sourcemap: false, write: false };
const { outputFiles } = await build({
  ...common,
  plugins: [oneVsCodeImport, iconvApart, noUnicodeTable],
  ...companion,
});
writeCompanionVsix('dist/companion.vsix', outputFiles[0].contents);
