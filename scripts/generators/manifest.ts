import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { stockTopics } from '../../src/stock';
import type { Contributions } from '../../src/vscode/contributions';
import { keybindings } from '../../src/vscode/keys/keybindings';
import { projectRoot } from '../lib/programs';

/** The `contributions` that the manifest.ts of each feature exports. */
async function declaredParts(): Promise<Contributions[]> {
  const folder = path.join(projectRoot, 'src/vscode/features');
  const modules = readdirSync(folder)
    .sort()
    .map((name) => path.join(folder, name, 'manifest.ts'))
    .filter((file) => existsSync(file))
    .map((file) => import(pathToFileURL(file).href));
  return (await Promise.all(modules)).map((module) => module.contributions);
}

function merge(one: unknown, other: unknown): unknown {
  if (one === undefined) return other;
  if (Array.isArray(one)) return one.concat(other);
  const merged = { ...(one as Record<string, unknown>) };
  for (const [name, value] of Object.entries(other as object)) merged[name] = merge(merged[name], value);
  return merged;
}

export async function generate(): Promise<Record<string, string>> {
  const commands = stockTopics
    .flatMap((topic) => topic.declarations)
    .filter(({ kind }) => kind === 'command')
    .map(({ name }) => ({ command: `epsilon.${name}`, title: name, category: 'Epsilon' as const }));
  const parts = [{ commands, keybindings: keybindings() }, ...(await declaredParts())];
  const { settings, ...points } = parts.reduce<unknown>(merge, undefined) as Contributions;

  // One line for each command and keybinding keeps the file a quarter of the length.
  const lines: string[] = [];
  const oneLineEach = (items: unknown) =>
    (items as unknown[]).map((item) => `@@${lines.push(JSON.stringify(item)) - 1}`);
  const manifest = JSON.parse(readFileSync(path.join(projectRoot, 'package.json'), 'utf8'));
  delete manifest.contributes;
  const { commands: allCommands, keybindings: allKeybindings, ...others } = points;
  manifest.contributes = {
    configuration: { title: 'Epsilon', properties: settings },
    ...others,
    commands: oneLineEach(allCommands),
    keybindings: oneLineEach(allKeybindings),
  };
  return {
    'package.json': `${JSON.stringify(manifest, null, 2).replace(/"@@(\d+)"/g, (_, index) => lines[Number(index)])}\n`,
  };
}
