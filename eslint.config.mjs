import { builtinModules } from 'node:module';
import path from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noFolderCycles } from './scripts/lib/folder-cycles.mjs';

/** Each folder of src/ may import those before it, so imports point toward core/ and folders form no cycle. */
const layers = [
  'regex',
  'core',
  'commands',
  'help',
  'primitives',
  'api',
  'customize',
  'eel',
  'node',
  'cli',
  'vscode',
  'companion',
];

function layerRule(layer, index) {
  const patterns = layers.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}(/|$)`,
    message: `${layer}/ must not depend on ${later}/.`,
  }));
  if (layer !== 'vscode' && layer !== 'companion')
    patterns.push({ regex: '^vscode$', message: 'Only src/vscode/ and src/companion/ talk to VS Code.' });
  if (layer === 'node' || layer === 'cli') {
    const message = `${layer}/ must not depend on commands/. What they share belongs in core/host/.`;
    patterns.push({ regex: '^(\\.\\./)+commands(/|$)', message });
  } else if (layer !== 'companion') {
    const regex = `^(node:.*|${builtinModules.join('|')})$`;
    patterns.push({ regex, message: "Only src/node/, src/cli/ and src/companion/ use Node's modules." });
  }
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test', 'media/sample'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { tree: { rules: { 'no-folder-cycles': noFolderCycles(path.join(import.meta.dirname, 'src')) } } },
    rules: {
      'tree/no-folder-cycles': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  layers.map(layerRule),
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: {
      globals: Object.fromEntries(['process', 'console', 'require', 'exports', 'module'].map((name) => [name, false])),
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
