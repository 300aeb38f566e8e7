// Runs the in-host tests in desktop VS Code, which this downloads.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { bundleInHostTests, inHostCases } from '../test/release/electron/bundle';
import { projectRoot } from './lib/programs';

const directory = path.join(projectRoot, '.cache', 'electron');
mkdirSync(directory, { recursive: true });
const cases = path.join(directory, 'cases.json');
writeFileSync(cases, JSON.stringify(inHostCases()));

runTests({
  extensionDevelopmentPath: projectRoot,
  extensionTestsPath: bundleInHostTests(directory),
  extensionTestsEnv: { EPSILON_CASES: cases, EPSCUSTDIR: directory },
  launchArgs: ['--disable-extensions'],
}).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
