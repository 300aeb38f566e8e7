// Runs the `epsilon` command as a process of its own.
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { projectRoot } from '../../scripts/lib/programs';

export interface Ended {
  code: number | null;
  stdout: string;
  stderr: string;
}

export type Running = Promise<Ended> & { child: ChildProcess };

/** A directory that is removed when the tests end. */
export function scratchDirectory(): string {
  const directory = realpathSync(mkdtempSync(path.join(tmpdir(), 'epsilon-')));
  scratch.push(directory);
  return directory;
}

const scratch: string[] = [];
const children = new Set<ChildProcess>();
process.once('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  for (const directory of scratch) rmSync(directory, { recursive: true, force: true });
});

let bundle: string | undefined;

export function launcherScript(): string {
  if (bundle) return bundle;
  bundle = path.join(scratchDirectory(), 'epsilon.js');
  const entryPoints = [path.join(projectRoot, 'src/cli/epsilon.ts')];
  buildSync({ entryPoints, outfile: bundle, bundle: true, minify: true, platform: 'node', target: 'es2022' });
  return bundle;
}

export function runProgram(program: string, words: string[], cwd: string, env: NodeJS.ProcessEnv = {}): Running {
  // No test may start the user's own VS Code, or be swayed by their settings.
  const isolated = { EPSILON: undefined, ESESSION: undefined, EPSILON_CODE: 'no-such-code' };
  const child = spawn(program, words, { cwd, env: { ...process.env, ...isolated, ...env } });
  children.add(child);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (output.stdout += data));
  child.stderr.on('data', (data) => (output.stderr += data));
  const ended = new Promise<Ended>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      children.delete(child);
      resolve({ code, ...output });
    });
  });
  return Object.assign(ended, { child });
}

export function runLauncher(words: string[], cwd: string, env: NodeJS.ProcessEnv): Running {
  return runProgram(process.execPath, [launcherScript(), ...words], cwd, env);
}
