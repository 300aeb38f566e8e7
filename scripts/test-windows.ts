// Runs tests by real keys in a Windows extension host, under Wine. It takes files and flags as test-vscode.ts does.
// With no file, it first tries our calls to Windows, and then runs all of test/windows.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ensureWindowsCodeServer } from './lib/wine-code-server';

function passes(script: string, words: string[] = []): boolean {
  const env = { ...process.env, EPSILON_TEST_SYSTEM: 'wine' };
  const line = ['--import', 'tsx', path.join(__dirname, script), ...words];
  return spawnSync(process.execPath, line, { stdio: 'inherit', env }).status === 0;
}

ensureWindowsCodeServer();
const given = process.argv.slice(2);
const results = given.some((word) => word.endsWith('.ts'))
  ? [passes('test-vscode.ts', given)]
  : [passes('test-wine.ts'), passes('test-vscode.ts', [...given, 'test/windows/*.test.ts'])];
process.exitCode = results.includes(false) ? 1 : 0;
