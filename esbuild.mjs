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

// fflate's build for Node loads worker_threads, which we never use.
const alias = { fflate: 'fflate/browser' };
const common = {
  alias,
  bundle: true,
  format: 'cjs',
  target: 'es2022',
  minify: true,
  sourcemap: true,
  logLevel: 'warning',
};

const bundles = [
  { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', platform: 'node' },
  { entryPoints: ['src/cli/epsilon.ts'], outfile: 'dist/epsilon.js', platform: 'node' },
  { entryPoints: ['src/cli/eel.ts'], outfile: 'dist/eel.js', platform: 'node' },
  { entryPoints: ['src/node/windows/win32-worker.ts'], outfile: 'dist/win32.js', platform: 'node' },
];

rmSync('dist', { recursive: true, force: true });
await Promise.all(bundles.map((bundle) => build({ ...common, plugins: [oneVsCodeImport], ...bundle })));

const companion = { entryPoints: ['src/companion/extension.ts'], platform: 'node', sourcemap: false, write: false };
const { outputFiles } = await build({ ...common, plugins: [oneVsCodeImport], ...companion });
writeCompanionVsix('dist/companion.vsix', outputFiles[0].contents);
