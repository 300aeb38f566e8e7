// Opens a copy of the sample workspace in VS Code, with the extension.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { startCodeServer } from './lib/code-server';
import { findProgram, projectRoot } from './lib/programs';

/** The sample lies inside this repository, which git would ask about. */
const sampleSettings = {
  'git.openRepositoryInParentFolders': 'never',
};

function copySample(workspace: string): void {
  cpSync(path.join(projectRoot, 'media', 'sample'), workspace, { recursive: true });
  mkdirSync(path.join(workspace, '.vscode'));
  writeFileSync(path.join(workspace, '.vscode', 'settings.json'), JSON.stringify(sampleSettings, null, 2));
}

async function start(): Promise<void> {
  const workspace = path.join(projectRoot, '.cache', 'sample');
  if (!existsSync(workspace)) copySample(workspace);
  execSync('npm run package', { stdio: ['ignore', 'ignore', 'inherit'] });

  const code = findProgram('code');
  if (code) {
    const words = [code, `--extensionDevelopmentPath=${projectRoot}`, workspace];
    // On Windows `code` is a batch file, which only a shell can start.
    const shell = process.platform === 'win32';
    const [program, ...args] = shell ? words.map((word) => `"${word}"`) : words;
    process.exitCode = spawnSync(program, args, { stdio: 'inherit', shell }).status ?? 1;
    return;
  }

  const server = await startCodeServer({
    profile: path.join(projectRoot, '.cache', 'sample-profile'),
    extensions: [path.join(projectRoot, 'epsilon.vsix')],
  });
  const address = `${server.url}/?folder=${encodeURI(workspace)}`;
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
