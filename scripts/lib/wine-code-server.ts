// code-server on Node for Windows, so that the extension host is a Windows one.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { type CodeServer, codeServerCache, type CodeServerOptions, ensureCodeServer, launchPlan } from './code-server';
import { cachedPackage } from './windows-packages';
import { ensureWine, runWindowsNode, stopWine, winePath } from './wine';

const cache = `${codeServerCache}-windows`;
const home = path.join(cache, 'node_modules', 'code-server');

/** These have no prebuilt binary, and the server stops without them. It reads only telemetry ids through them. */
const standIns = {
  '@vscode/windows-registry': 'exports.GetStringRegKey = () => {};\nexports.GetDWORDRegKey = () => {};\n',
  '@vscode/deviceid': "exports.getDeviceId = async () => '';\n",
};

export function ensureWindowsCodeServer(): void {
  ensureWine();
  const stamp = path.join(cache, 'adapted');
  if (existsSync(stamp)) return;
  ensureCodeServer();
  rmSync(cache, { recursive: true, force: true });
  // Hard links take no space. A file must therefore be removed before it is written.
  execFileSync('cp', ['--archive', '--link', codeServerCache, cache]);
  const modules = path.join(home, 'lib/vscode/node_modules');
  for (const [name, source] of Object.entries(standIns)) {
    const file = path.join(modules, name, 'dist/index.js');
    rmSync(file);
    writeFileSync(file, source);
  }
  const watcher = '@parcel/watcher-win32-x64';
  const { version } = JSON.parse(readFileSync(path.join(modules, '@parcel/watcher/package.json'), 'utf8'));
  cpSync(cachedPackage(watcher, version), path.join(modules, watcher), { recursive: true });
  writeFileSync(stamp, '');
}

/** Wine replaces variables such as USERPROFILE as it starts, so a script sets them from inside. */
function starter(commands: string[][], env: NodeJS.ProcessEnv): string {
  return `Object.assign(process.env, ${JSON.stringify(env)});
for (const words of ${JSON.stringify(commands)})
  require('node:child_process').execFileSync(process.execPath, words, { stdio: 'inherit' });\n`;
}

/** As `startCodeServer`. File names in `options.env` must be in Windows' form. Only one can run at a time. */
export async function startWindowsCodeServer(options: CodeServerOptions): Promise<CodeServer> {
  ensureWindowsCodeServer();
  const { password, env, install, serve } = launchPlan(options, home, winePath);
  const directory = path.join(options.profile, 'start');
  mkdirSync(directory);
  writeFileSync(path.join(directory, 'start.js'), starter(install ? [install, serve] : [serve], env));
  const log = path.join(directory, 'log');
  const child = runWindowsNode('start.js', directory);
  for (const deadline = Date.now() + 180_000; ; await pause(100)) {
    const output = existsSync(log) ? readFileSync(log, 'utf8') : '';
    const url = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
    if (url) return { url, password, stop: async () => stopWine() };
    if (child.exitCode === null && Date.now() < deadline) continue;
    stopWine();
    throw new Error(`code-server did not start under Wine:\n${output}`);
  }
}
