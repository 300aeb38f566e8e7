// Small scripts that run `epsilon` and `eel` on VS Code's own Node, so that the user needs none.
import { existsSync } from 'node:fs';
import { lstat, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { CommandError } from '../../core/errors';
import { consoleEncoding, losslessBytes } from '../code-page';

const commands = ['epsilon', 'eel'];
const signature = 'Written by Epsilon Emulation';
const isWindows = process.platform === 'win32';

const forShell = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/** cmd reads a batch file in whatever code page its console has, so a variable stands for the user's own folders. */
export function forBatch(file: string, env: NodeJS.ProcessEnv = process.env): string {
  const escaped = (text: string) => text.replaceAll('%', '%%');
  for (const name of ['LOCALAPPDATA', 'APPDATA', 'USERPROFILE']) {
    const folder = env[name]?.replace(/\\$/, '');
    if (folder && file.toLowerCase().startsWith(`${folder.toLowerCase()}\\`))
      return `%${name}%${escaped(file.slice(folder.length))}`;
  }
  return escaped(file);
}

async function bytesOf(file: string, content: string): Promise<Buffer> {
  const needsCodePage = file.endsWith('.cmd') && /[^\0-\x7f]/.test(content);
  return (needsCodePage && losslessBytes(content, await consoleEncoding())) || Buffer.from(content);
}

/** By file name. Windows gets both kinds, since git runs its editor with sh. */
function scripts(name: string, shell: string[], batch: string[]): [string, string][] {
  const both: [string, string][] = [
    [name, ['#!/bin/sh', `# ${signature}`, ...shell, ''].join('\n')],
    [`${name}.cmd`, ['@echo off', `rem ${signature}`, 'setlocal', ...batch, ''].join('\r\n')],
  ];
  return both.slice(0, isWindows ? 2 : 1);
}

/** A running script is read as it goes, so it is replaced in one step. */
async function writeScript(file: string, content: string): Promise<void> {
  const bytes = await bytesOf(file, content);
  if ((await readFile(file).catch(() => undefined))?.equals(bytes)) return;
  await mkdir(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}`;
  await writeFile(draft, bytes, { mode: 0o755 });
  await rename(draft, file);
}

/** The command line program of the VS Code at `appRoot`, be it Insiders, VSCodium or another. */
async function findCodeCommand(appRoot: string): Promise<string | undefined> {
  const product = await readFile(path.join(appRoot, 'product.json'), 'utf8').catch(() => '');
  const name = (/"applicationName":\s*"([\w-]+)"/.exec(product)?.[1] ?? 'code') + (isWindows ? '.cmd' : '');
  const places = [`bin/remote-cli/${name}`, `../../bin/${name}`, `../../../bin/${name}`, `bin/${name}`, 'bin/code'];
  return places.map((place) => path.join(appRoot, place)).find((file) => existsSync(file));
}

/** Writes them into `directory`. Their content changes with each release of the extension, and of VS Code. */
export async function writeShims(directory: string, dist: string, appRoot: string): Promise<void> {
  const code = (await findCodeCommand(appRoot)) ?? 'code';
  // The companion carries only `epsilon`.
  for (const name of commands.filter((one) => existsSync(path.join(dist, `${one}.js`)))) {
    const words = [process.execPath, path.join(dist, `${name}.js`)];
    const shell = [
      `[ -n "$EPSILON_CODE" ] || export EPSILON_CODE=${forShell(code)}`,
      `ELECTRON_RUN_AS_NODE=1 exec ${words.map(forShell).join(' ')} "$@"`,
    ];
    const batch = [
      `if not defined EPSILON_CODE set "EPSILON_CODE=${forBatch(code)}"`,
      'set ELECTRON_RUN_AS_NODE=1',
      `"${words.map((word) => forBatch(word)).join('" "')}" %*`,
    ];
    for (const [file, content] of scripts(name, shell, batch)) await writeScript(path.join(directory, file), content);
  }
}

/** The usual place for a user's own programs. */
export function userProgramDirectory(env: NodeJS.ProcessEnv = process.env): string {
  const local = env.LOCALAPPDATA ?? path.join(homedir(), 'AppData', 'Local');
  return isWindows ? path.join(local, 'Microsoft', 'WindowsApps') : path.join(homedir(), '.local', 'bin');
}

/** Puts scripts in `target` that hand over to those of `writeShims`, and so outlast updates. */
export async function installShims(shimDirectory: string, target: string): Promise<void> {
  const wanted = commands.flatMap((name) => {
    const shim = path.join(shimDirectory, name);
    return scripts(name, [`exec ${forShell(shim)} "$@"`], [`"${forBatch(shim)}.cmd" %*`]);
  });
  for (const file of wanted.map(([name]) => path.join(target, name))) {
    const info = await lstat(file).catch(() => undefined);
    const isOurs = info?.isFile() && info.size < 10_000 && (await readFile(file, 'utf8')).includes(signature);
    if (info && !isOurs) throw new CommandError(`${file} is another program, so nothing was installed.`);
  }
  for (const [name, content] of wanted) await writeScript(path.join(target, name), content);
}

/** What would keep the shell from running the `epsilon` in `directory`, if anything. */
export function pathProblem(directory: string, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const listed = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const at = listed.findIndex((entry) => path.relative(entry, directory) === '');
  if (at === -1) return `Add ${directory} to your PATH.`;
  const earlier = listed.slice(0, at).map((entry) => path.join(entry, isWindows ? 'epsilon.exe' : 'epsilon'));
  const rival = earlier.find((file) => existsSync(file));
  return rival && `${rival} comes earlier on your PATH.`;
}
