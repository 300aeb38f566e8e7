// Packages that hold Windows binaries. They are no dependencies: only the Windows VSIX and its trial need them.
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './programs';

const koffiVersion = '3.3.4';

/** Installs a package into .cache/, whatever system it is for, and returns its folder. */
export function cachedPackage(name: string, version: string): string {
  const cwd = path.join(projectRoot, '.cache', `${path.basename(name)}-${version}`);
  const folder = path.join(cwd, 'node_modules', name);
  if (existsSync(path.join(folder, 'package.json'))) return folder;
  mkdirSync(cwd, { recursive: true });
  writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ dependencies: { [name]: version } }));
  const flags = '--force --omit=optional --ignore-scripts --no-audit --no-fund --loglevel=error';
  execSync(`npm install ${flags}`, { cwd, stdio: 'inherit' });
  return folder;
}

/** Puts koffi's native module and its licence into `dist`. Returns their names. */
export function copyKoffi(dist: string, arch: string): string[] {
  const native = cachedPackage(`@koromix/koffi-win32-${arch}`, koffiVersion);
  const sources = {
    [`koffi-win32-${arch}.node`]: path.join(native, `win32_${arch}`, 'koffi.node'),
    'koffi-LICENSE.txt': path.join(cachedPackage('koffi', koffiVersion), 'LICENSE.txt'),
  };
  for (const [name, source] of Object.entries(sources)) copyFileSync(source, path.join(dist, name));
  return Object.keys(sources);
}
