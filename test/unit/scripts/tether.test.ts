import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { it } from 'node:test';
import { projectRoot } from '../../../scripts/lib/programs';

it('a tethered server ends when the process that started it is killed outright', async () => {
  const server = 'console.log("running"); setTimeout(() => {}, 60_000)';
  const args = JSON.stringify([path.join(projectRoot, 'scripts/lib/tether.mjs'), '-e', server]);
  const start = `child_process.spawn(process.execPath, ${args}, { detached: true, stdio: ['pipe', 1, 2] })`;
  const parent = spawn(process.execPath, ['-e', start]);
  assert.match(String(await once(parent.stdout, 'data')), /running/);
  parent.kill('SIGKILL');
  // The server holds this pipe open for as long as it lives.
  await assert.doesNotReject(once(parent.stdout, 'end', { signal: AbortSignal.timeout(30_000) }));
});
