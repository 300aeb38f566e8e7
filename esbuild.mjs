import { existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, format: 'cjs', target: 'es2022', minify: true, sourcemap: true, logLevel: 'warning' };

const bundles = [{ entryPoints: ['src/extension.ts'], outfile: 'dist/extension.js', platform: 'node' }];
for (const name of ['epsilon', 'eel'].filter((name) => existsSync(`src/cli/${name}.ts`))) {
  bundles.push({ entryPoints: [`src/cli/${name}.ts`], outfile: `dist/${name}.js`, platform: 'node' });
}

rmSync('dist', { recursive: true, force: true });
await Promise.all(bundles.map((bundle) => build({ ...common, external: ['vscode'], ...bundle })));
