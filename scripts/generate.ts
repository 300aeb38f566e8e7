// Writes the files that derive from the declarations. With --check, fails if any is stale instead.
// Each module in generators/ exports `generate()`, which returns the contents of its files by path.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from './lib/programs';

async function run(checkOnly: boolean): Promise<void> {
  const folder = path.join(__dirname, 'generators');
  for (const name of readdirSync(folder)) {
    const { generate } = await import(pathToFileURL(path.join(folder, name)).href);
    for (const [file, content] of Object.entries<string>(await generate())) {
      const target = path.join(projectRoot, file);
      if (existsSync(target) && readFileSync(target, 'utf8') === content) continue;
      if (checkOnly) {
        console.error(`${file} is stale. Run: npm run generate`);
        process.exitCode = 1;
      } else {
        mkdirSync(path.dirname(target), { recursive: true });
        writeFileSync(target, content);
      }
    }
  }
}

void run(process.argv.includes('--check'));
