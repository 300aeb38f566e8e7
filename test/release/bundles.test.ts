// What one bundle of dist/ takes from another, and what it leaves until it is needed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { build } from 'esbuild';
import { strFromU8, unzipSync } from 'fflate';
import { common, extensionPlugins } from '../../scripts/lib/bundling.mjs';
import { evaluatedWith } from '../../scripts/lib/eager-modules.mjs';
import { projectRoot } from '../../scripts/lib/programs';
import { scratchDirectory } from '../support/launcher';

const dist = path.join(projectRoot, 'dist');

it("the eel command knows Unicode's names", () => {
  const file = path.join(scratchDirectory(), 'names.e');
  writeFileSync(file, 'f() { say("\\u[GREEK SMALL LETTER ALPHA]"); }\ng() { say("\\u[GREEK SMALL LETTER NONE]"); }\n');
  const { stdout } = spawnSync(process.execPath, [path.join(dist, 'eel.js'), file], { encoding: 'utf8' });
  assert.match(stdout, /^[^\n]*:2:\d+: error: No character is named GREEK SMALL LETTER NONE\.\n$/);
});

it('the encodings are whole, and the companion has them too', () => {
  const file = path.join(dist, 'encodings.js');
  const script = `console.log(require(process.argv[1]).encode('\u65e5\u672c', 'cp932').toString('hex'))`;
  assert.equal(spawnSync(process.execPath, ['-e', script, file], { encoding: 'utf8' }).stdout.trim(), '93fa967b');
  const companion = unzipSync(readFileSync(path.join(dist, 'companion.vsix')));
  assert.equal(strFromU8(companion['extension/dist/encodings.js']), readFileSync(file, 'utf8'));
});

it('start-up evaluates neither the deferred topics nor the large packages', async () => {
  const { metafile, outputFiles } = await build({
    ...(common as object),
    entryPoints: ['src/on-node.ts'],
    absWorkingDir: projectRoot,
    plugins: extensionPlugins,
    minify: false,
    sourcemap: false,
    metafile: true,
    write: false,
  });
  const evaluated = evaluatedWith(metafile, 'src/on-node.ts');
  assert.ok(evaluated.has('src/primitives/text.ts'));
  const deferred =
    /library\/(index|arrays|held\/index)\.ts|pointer-topics|compiler\/index|unicode-table|fflate|marked|iconv/;
  assert.deepEqual(
    [...evaluated].filter((file) => deferred.test(file)),
    [],
  );
  assert.ok(!/\bstockTopics\b/.test(outputFiles[0].text), 'The extension uses stockTopics, which evaluates everything');
});
