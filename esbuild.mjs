import { rmSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, format: 'cjs', target: 'es2022', minify: true, sourcemap: true, logLevel: 'warning' };

const bundles = [{ entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', platform: 'node' }];

rmSync('dist', { recursive: true, force: true });
await Promise.all(bundles.map((bundle) => build({ ...common, external: ['vscode'], ...bundle })));
