import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const projectRoot = path.resolve(__dirname, '../..');

export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => path.join(folder, name + ending))))
    .find((file) => existsSync(file));
}

/** Installs Debian packages, where that needs no password. Returns whether it could. */
export function installSystemPackages(...packages: string[]): boolean {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const command = `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages.join(' ')}`;
  execSync(command, { stdio: ['ignore', 'ignore', 'inherit'], env });
  return true;
}

/** A Chromium for the tests: the one named by CHROMIUM, the system's, or else Playwright's own download. */
export async function ensureChromium(): Promise<string> {
  const find = () => process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
  const found = find() ?? (installSystemPackages('chromium', 'fonts-dejavu-core') ? find() : undefined);
  if (found) return found;
  const downloaded = (await import('playwright-core')).chromium.executablePath();
  if (!existsSync(downloaded)) execSync('npx playwright-core install chromium', { stdio: 'inherit' });
  return downloaded;
}
