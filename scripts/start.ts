// Opens a copy of the sample workspace in VS Code, with the extension.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { startCodeServer } from './lib/code-server';
import { findProgram, projectRoot } from './lib/programs';

/** Nothing but the sample should open. It lies inside this repository, which git would ask about. */
const sampleSettings = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'git.openRepositoryInParentFolders': 'never',
};

/** Leaves alone a file that the user has since edited or added to. */
function addSettings(folder: string, settings: object): void {
  const file = path.join(folder, 'settings.json');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(settings, null, 2));
}

async function start(): Promise<void> {
  const workspace = path.join(projectRoot, '.cache', 'sample');
  if (!existsSync(workspace)) cpSync(path.join(projectRoot, 'media', 'sample'), workspace, { recursive: true });
  addSettings(path.join(workspace, '.vscode'), sampleSettings);
  const firstFile = path.join(workspace, 'README.txt');
  execSync('npm run package', { stdio: ['ignore', 'ignore', 'inherit'] });

  const code = findProgram('code');
  if (code) {
    const words = [code, `--extensionDevelopmentPath=${projectRoot}`, workspace, firstFile];
    // On Windows `code` is a batch file, which only a shell can start.
    const shell = process.platform === 'win32';
    const [program, ...args] = shell ? words.map((word) => `"${word}"`) : words;
    process.exitCode = spawnSync(program, args, { stdio: 'inherit', shell }).status ?? 1;
    return;
  }

  const profile = path.join(projectRoot, '.cache', 'sample-profile');
  addSettings(path.join(profile, 'data', 'User'), {
    ...sampleSettings,
    'workbench.welcomePage.walkthroughs.openOnInstall': false,
  });
  const server = await startCodeServer({
    profile,
    extensions: [path.join(projectRoot, 'epsilon.vsix')],
  });
  const payload = JSON.stringify([['openFile', `vscode-remote://${new URL(server.url).host}${firstFile}`]]);
  const address = `${server.url}/?folder=${encodeURI(workspace)}&payload=${encodeURIComponent(payload)}`;
  console.log(`
VS Code is running with Epsilon Emulation.

  Open      ${address}
  Password  ${server.password}

A browser tab keeps Ctrl-n, Ctrl-t and Ctrl-w for itself. To have those too, open it as an app:
  chromium --app='${address}'

Ctrl-c here stops it.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => void server.stop());
}

void start();
