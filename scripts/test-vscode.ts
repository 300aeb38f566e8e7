// Runs the real-key tests: all of test/vscode, or the files and node:test flags given.
import { spawn } from 'node:child_process';
import { ensureCodeServer } from './lib/code-server';
import { ensureChromium } from './lib/programs';

async function run(): Promise<void> {
  ensureCodeServer();
  const env = { ...process.env, CHROMIUM: await ensureChromium() };
  const given = process.argv.slice(2);
  // Node takes all that follows the first file for a file, so the flags must come first.
  const givenFlags = given.filter((word) => !word.endsWith('.ts'));
  const givenFiles = given.filter((word) => word.endsWith('.ts'));
  const files = givenFiles.length > 0 ? givenFiles : ['test/vscode/**/*.test.ts'];
  // One process, so that the files share one VS Code and take turns at its keyboard.
  const flags = ['--import', 'tsx', '--test', '--test-isolation=none', '--test-timeout=240000', '--test-force-exit'];
  const tests = spawn(process.execPath, [...flags, ...givenFlags, ...files], { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => tests.kill(signal));
  tests.once('exit', (status) => (process.exitCode = status ?? 1));
}

void run();
