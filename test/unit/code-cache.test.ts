import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { loadBundle } from '../../src/node/code-cache';
import { scratchDirectory } from '../support/launcher';

function setUp() {
  const directory = scratchDirectory();
  const [file, cacheFile] = [path.join(directory, 'bundle.js'), path.join(directory, 'storage', 'cache')];
  const write = (word: string) =>
    writeFileSync(file, `(function (module, require) { module.exports = require('path').basename('/${word}'); })`);
  const load = () => loadBundle(file, cacheFile, require);
  const outcome = () => (({ exports, isFromCache }) => [exports, isFromCache])(load());
  write('old');
  return { directory, cacheFile, write, load, outcome };
}

describe('the code cache', () => {
  it('serves the next start', async () => {
    const { load, outcome } = setUp();
    assert.deepEqual(outcome(), ['old', false]);
    await load().saveCache();
    assert.deepEqual(outcome(), ['old', true]);
  });

  it('is passed over for a new bundle of the same length', async () => {
    const { write, load, outcome } = setUp();
    await load().saveCache();
    write('new');
    assert.deepEqual(outcome(), ['new', false]);
  });

  it('is passed over when it is damaged', async () => {
    const { cacheFile, load, outcome } = setUp();
    await load().saveCache();
    const whole = readFileSync(cacheFile);
    const flipped = whole.map((byte, index) => (index === whole.length - 20 ? ~byte : byte));
    for (const damaged of [flipped, whole.subarray(0, -1), whole.subarray(0, 5), '']) {
      writeFileSync(cacheFile, damaged);
      assert.deepEqual(outcome(), ['old', false]);
    }
  });

  it('does no harm where it cannot be written', async () => {
    const { directory, load, outcome } = setUp();
    writeFileSync(path.join(directory, 'storage'), 'a file');
    await load().saveCache();
    assert.deepEqual(outcome(), ['old', false]);
    assert.deepEqual(readdirSync(directory), ['bundle.js', 'storage']);
  });
});
