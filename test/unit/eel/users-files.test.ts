// Modes and tools that a model wrote from its knowledge of Epsilon, without sight of our library, with its own checks.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import { projectRoot } from '../../../scripts/lib/programs';
import { checksIn, runUserCheck } from '../../support/user-checks';

const root = `${projectRoot}/test/fixtures/model-written`;

for (const folder of readdirSync(root).filter((name) => !name.endsWith('.md')))
  for (const check of checksIn(`${root}/${folder}`))
    it(`${check.file}: ${check.what}`, async () => {
      const { failures, warnings } = await runUserCheck(`${root}/${folder}`, check);
      assert.deepEqual([...warnings, ...failures], []);
    });
