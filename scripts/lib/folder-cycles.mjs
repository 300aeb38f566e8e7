// A lint rule: no folder of src/ depends on a sibling that depends on it, directly or through other siblings.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const relativeImport = /\b(?:from |import\(|import )'(\.[^']*)'/g;

/** The two sibling folders that an import joins. Undefined if either file's folder holds the other file. */
function siblingsJoined(file, specifier) {
  const target = path.resolve(path.dirname(file), specifier);
  const isFolder = !existsSync(`${target}.ts`) && existsSync(path.join(target, 'index.ts'));
  const from = path.dirname(file).split(path.sep);
  const to = (isFolder ? target : path.dirname(target)).split(path.sep);
  const fork = from.findIndex((name, depth) => name !== to[depth]);
  if (fork < 0 || fork >= to.length) return undefined;
  return [from, to].map((names) => names.slice(0, fork + 1).join(path.sep));
}

/** Maps each folder to the siblings that it imports. */
function readDependencies(root) {
  const dependencies = new Map();
  for (const name of readdirSync(root, { recursive: true }).filter((one) => one.endsWith('.ts'))) {
    const file = path.join(root, name);
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(relativeImport)) {
      const [from, to] = siblingsJoined(file, specifier) ?? [];
      if (from) dependencies.set(from, (dependencies.get(from) ?? new Set()).add(to));
    }
  }
  return dependencies;
}

/** The shortest chain of imports from one folder to another, with both ends. */
function chainBetween(dependencies, start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [folder, chain] of chains)
    for (const next of dependencies.get(folder) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
  return chains.get(end);
}

/** The tree is read once for each run of the linter. */
export function noFolderCycles(root) {
  let dependencies;
  return {
    meta: { type: 'problem', messages: { cycle: 'Sibling folders must not import each other: {{cycle}}.' } },
    create(context) {
      dependencies ??= readDependencies(root);
      const check = ({ source }) => {
        if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
        const [from, to] = siblingsJoined(context.filename, source.value) ?? [];
        const back = from && chainBetween(dependencies, to, from);
        if (!back) return;
        const cycle = [from, ...back].map((folder) => path.basename(folder)).join(' -> ');
        context.report({ node: source, messageId: 'cycle', data: { cycle } });
      };
      return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
    },
  };
}
