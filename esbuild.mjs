import { rmSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, format: 'cjs', target: 'es2022', minify: true, sourcemap: true, logLevel: 'warning' };

const bundles = [
  { entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', platform: 'node' },
  { entryPoints: ['src/browser.ts'], outfile: 'dist/browser.js', platform: 'browser' },
  { entryPoints: ['src/cli/epsilon.ts'], outfile: 'dist/epsilon.js', platform: 'node' },
  { entryPoints: ['src/cli/eel.ts'], outfile: 'dist/eel.js', platform: 'node' },
  { entryPoints: ['src/node/windows/win32-worker.ts'], outfile: 'dist/win32.js', platform: 'node' },
];

rmSync('dist', { recursive: true, force: true });
await Promise.all(bundles.map((bundle) => build({ ...common, external: ['vscode'], ...bundle })));
