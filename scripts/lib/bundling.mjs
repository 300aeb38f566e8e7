// The options and plugins of esbuild.mjs, which the tests and benchmarks of start-up also use.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

/** esbuild would copy the whole `vscode` namespace at start-up for each file that imports it. This makes it one copy. */
export const oneVsCodeImport = {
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

export const iconvApart = replacing(/^iconv-lite$/, "module.exports = require('./encodings.js');");
export const borrowedUnicodeTable = replacing(
  /\/unicode-table$/,
  "module.exports = require('./extension.js').unicodeTable();",
);
// Each search brings the names that it needs.
export const noUnicodeTable = replacing(/\/unicode-table$/, 'export function codeOfUnicodeName() {}');

/** Evaluates src/stock-outlines.ts now, so that start-up need not evaluate the topics that it describes. */
const readyOutlines = {
  name: 'ready-outlines',
  setup(bundler) {
    bundler.onLoad({ filter: /stock-outlines\.ts$/ }, async ({ path }) => {
      const options = { entryPoints: [path], minify: false, sourcemap: false, write: false };
      const { outputFiles } = await build({ ...common, ...options });
      const module = { exports: {} };
      new Function('module', 'require', outputFiles[0].text)(module, createRequire(path));
      return {
        contents: `export const outlines = JSON.parse(${JSON.stringify(JSON.stringify(module.exports.outlines))});`,
      };
    });
  },
};

/** Node reads a bundle faster, into half the memory, if it is all ASCII. esbuild escapes all but regular expressions. */
const asciiOnly = {
  name: 'ascii-only',
  setup(bundler) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      // In a raw string, an escape would not mean the character.
      if (source.includes('String.raw')) return undefined;
      return { contents: source.replace(/[\u0080-\uffff]/g, escaped), loader: 'ts' };
    });
  },
};

export const extensionPlugins = [oneVsCodeImport, iconvApart, readyOutlines, asciiOnly];

// fflate's build for Node loads worker_threads, which we never use.
const alias = { fflate: 'fflate/browser' };
export const common = {
  alias,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'es2022',
  minify: true,
  sourcemap: true,
  logLevel: 'warning',
};
