import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { listingProblem } from '../../scripts/lib/listing';
import { projectRoot } from '../../scripts/lib/programs';
import { writeVsix } from '../../scripts/lib/vsix';

const folder = mkdtempSync(path.join(tmpdir(), 'epsilon-listing-'));
after(() => rmSync(folder, { recursive: true }));

function readerOf(vsix: string | Uint8Array) {
  const files = unzipSync(typeof vsix === 'string' ? readFileSync(vsix) : vsix);
  return (name: string) => strFromU8(files[`extension/${name}`]);
}

const addressesIn = (page: string) => [...page.matchAll(/\]\(([^)]*)\)/g)].map((match) => match[1]);

describe('the packaged page', () => {
  it('has no picture or link of ours without a repository', () => {
    const vsix = path.join(projectRoot, 'epsilon.vsix');
    const page = readerOf(vsix)('readme.md');
    assert.deepEqual(addressesIn(page), ['https://www.lugaru.com/']);
    assert.match(page, /Its first page is Coming from Epsilon\./);
  });

  it('points them at the repository that it is given, under the publisher that it is given', () => {
    const vsix = path.join(folder, 'listed.vsix');
    const repository = 'https://github.com/OWNER/NAME';
    writeVsix(vsix, '', { publisher: 'example', repository });
    const read = readerOf(vsix);
    const ours = addressesIn(read('readme.md')).slice(1);
    assert.ok(ours.includes(`${repository}/raw/HEAD/docs/screenshot.png`));
    for (const address of ours) {
      const file = address.replace(new RegExp(`^${repository}/(raw|blob)/HEAD/`), '');
      assert.ok(file !== address && existsSync(path.join(projectRoot, file)), address);
    }
    assert.equal(JSON.parse(read('package.json')).publisher, 'example');
    const companion = unzipSync(readFileSync(vsix))['extension/dist/companion.vsix'];
    assert.equal(JSON.parse(readerOf(companion)('package.json')).publisher, 'example');
    assert.match(read('docs/api.md'), /'example\.epsilon-emulation'/);
  });

  it('comes in a VSIX of at most 1.5 MB', () => {
    assert.ok(statSync(path.join(projectRoot, 'epsilon.vsix')).size <= 1_500_000);
  });

  it('refuses a publisher or a repository that vsce could not use', () => {
    assert.match(listingProblem({ publisher: 'Two Words' })!, /--publisher/);
    assert.match(listingProblem({ repository: 'OWNER/NAME' })!, /--repository/);
    assert.equal(listingProblem({ publisher: 'example', repository: 'https://gitlab.com/OWNER/NAME' }), undefined);
  });
});
