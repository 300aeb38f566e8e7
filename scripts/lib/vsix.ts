import { execSync } from 'node:child_process';
import { projectRoot } from './programs';

const flags = '--no-dependencies --allow-star-activation --allow-missing-repository --no-rewrite-relative-links';

/** Packages what is built. vsce lists the files on its standard output, and gives warnings and errors on the other. */
export function writeVsix(file: string, moreFlags = ''): void {
  execSync(`vsce package ${flags} ${moreFlags} --out ${file}`, {
    cwd: projectRoot,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  console.log(`Wrote ${file}`);
}
