// Writes epsilon-win32-x64.vsix and epsilon-win32-arm64.vsix: the usual VSIX, plus koffi to call Windows with.
import { execSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './lib/programs';
import { copyKoffi } from './lib/windows-packages';

const dist = path.join(projectRoot, 'dist');
const flags = '--no-dependencies --allow-star-activation --allow-missing-repository --no-rewrite-relative-links';

for (const arch of ['x64', 'arm64']) {
  const added = copyKoffi(dist, arch);
  const usual = readFileSync(path.join(projectRoot, '.vscodeignore'), 'utf8');
  writeFileSync(path.join(dist, 'ignored'), usual + added.map((name) => `!dist/${name}\n`).join(''));
  try {
    const target = `--target win32-${arch} --out epsilon-win32-${arch}.vsix`;
    execSync(`vsce package ${flags} --ignoreFile dist/ignored ${target}`, { cwd: projectRoot, stdio: 'inherit' });
  } finally {
    for (const name of [...added, 'ignored']) rmSync(path.join(dist, name));
  }
}
