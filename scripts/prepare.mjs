// Builds dist/ when npm packs the project or installs it from git.
// For `npm install --global GIT-URL`, npm passes --global on to the install that should prepare its temporary clone.
// The clone so gets no dependencies, and the destination becomes a link to it. Both are mended here.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';

function unlinkTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
  const clone = realpathSync('.');
  if (!prefix || isInnerInstall || !path.basename(clone).startsWith('git-clone')) return;
  const destination = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(destination) || !lstatSync(destination).isSymbolicLink() || realpathSync(destination) !== clone)
    return;
  unlinkSync(destination);
  mkdirSync(destination);
}

if (!existsSync('node_modules/esbuild')) {
  const flags = '--global=false --location=project --include=dev --ignore-scripts --no-audit --no-fund';
  execSync(`npm ci ${flags}`, { stdio: 'inherit' });
}
await import('../esbuild.mjs');
unlinkTemporaryClone();
