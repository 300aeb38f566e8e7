// Writes epsilon-win32-x64.vsix and epsilon-win32-arm64.vsix: the usual VSIX, plus koffi to call Windows with.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './lib/programs';
import { writeVsix } from './lib/vsix';
import { copyKoffi } from './lib/windows-packages';

const dist = path.join(projectRoot, 'dist');

for (const arch of ['x64', 'arm64']) {
  const added = copyKoffi(dist, arch);
  const usual = readFileSync(path.join(projectRoot, '.vscodeignore'), 'utf8');
  writeFileSync(path.join(dist, 'ignored'), usual + added.map((name) => `!dist/${name}\n`).join(''));
  try {
    writeVsix(`epsilon-win32-${arch}.vsix`, `--ignoreFile dist/ignored --target win32-${arch}`);
  } finally {
    for (const name of [...added, 'ignored']) rmSync(path.join(dist, name));
  }
}
