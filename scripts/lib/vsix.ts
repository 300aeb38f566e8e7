import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { listedManifest, listedPage, type Listing } from './listing';
import { projectRoot } from './programs';

/** Of these, .vscodeignore chooses what goes in. */
const sources = ['.vscodeignore', 'LICENSE', 'dist', 'docs', 'examples', 'media', 'syntaxes'];

/** Under another's publisher, VS Code would look for the companion's page and updates among their extensions. */
function relistCompanion(vsix: string, listing: Listing): void {
  const files = unzipSync(readFileSync(vsix));
  const manifest = JSON.parse(strFromU8(files['extension/package.json'])) as object;
  files['extension/package.json'] = strToU8(JSON.stringify(listedManifest(manifest, listing), null, 2));
  writeFileSync(vsix, zipSync(files));
}

/** The manifest and the page differ from the repository's, so vsce works on a copy. */
function stage(folder: string, listing: Listing): void {
  const read = (file: string) => readFileSync(path.join(projectRoot, file), 'utf8');
  const write = (file: string, text: string) => writeFileSync(path.join(folder, file), text);
  for (const name of sources) cpSync(path.join(projectRoot, name), path.join(folder, name), { recursive: true });
  const manifest = JSON.parse(read('package.json')) as { publisher: string; name: string };
  const listed = listedManifest(manifest, listing);
  // The publisher is part of the extension's id, which the manual tells its readers to type.
  const withId = (text: string) =>
    text.replaceAll(`${manifest.publisher}.${manifest.name}`, `${listed.publisher}.${listed.name}`);
  const pages = readdirSync(path.join(folder, 'docs')).filter((name) => name.endsWith('.md'));
  for (const file of ['media/epsilon.d.ts', 'examples/word-index/extension.js', ...pages.map((name) => `docs/${name}`)])
    write(file, withId(read(file)));
  write('package.json', withId(JSON.stringify(listed)));
  relistCompanion(path.join(folder, 'dist/companion.vsix'), listing);
  write('README.md', listedPage(read('scripts/data/extension-page.md'), listing));
}

/** Packages what is built. vsce lists the files on its standard output, and gives warnings and errors on the other. */
export function writeVsix(file: string, moreFlags = '', listing: Listing = {}): void {
  // The bundles hold the dependencies, and the extension must be active before the first key.
  const flags = ['--no-dependencies', '--allow-star-activation', moreFlags];
  if (!listing.repository) flags.push('--allow-missing-repository');
  const folder = mkdtempSync(path.join(tmpdir(), 'epsilon-vsix-'));
  try {
    stage(folder, listing);
    execSync(`vsce package ${flags.join(' ')} --out staged.vsix`, {
      cwd: folder,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    cpSync(path.join(folder, 'staged.vsix'), path.resolve(projectRoot, file));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  console.log(`Wrote ${file}`);
}
