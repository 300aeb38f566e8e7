// Keeps the suite of `npm run test:electron` working, by running a sample of it in this VS Code.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundleInHostTests, inHostCases } from './bundle';
import { sharedWorkbench } from '../../support/workbench';

it('runs the in-host tests', async () => {
  const workbench = await sharedWorkbench();
  const cases = inHostCases().filter((_, index) => index % Number(process.env.EPSILON_IN_HOST_STEP ?? 15) === 0);
  const file = bundleInHostTests(workbench.root);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- this runs in the extension host
  const passed = await workbench.inHost((_code, { file, cases }) => require(file).runCases(cases), { file, cases });
  assert.equal(passed, cases.length);
});
