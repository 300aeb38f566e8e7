// The npm package, installed outside the checkout, reaches a real VS Code.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { projectRoot } from '../../scripts/lib/programs';
import { runProgram, scratchDirectory } from '../support/launcher';
import { eventually, sharedWorkbench } from '../support/workbench';

async function run(cwd: string, program: string, ...words: string[]) {
  const { code, stdout, stderr } = await runProgram(program, words, cwd, { GIT_CONFIG_GLOBAL: '/dev/null' });
  assert.equal(code, 0, stderr);
  return stdout;
}

/** Packing rebuilds dist/, so it is done in a copy. */
function copyOfProject(): string {
  const copy = scratchDirectory();
  const filter = (file: string) =>
    !/^(\.git|\.cache|\.vscode-test|node_modules|dist|.*\.vsix)$/.test(path.basename(file));
  cpSync(projectRoot, copy, { recursive: true, filter });
  return copy;
}

async function installAndUse(source: string, sourceDirectory: string) {
  const prefix = scratchDirectory();
  await run(prefix, 'npm', 'install', '--global', '--prefix', prefix, '--prefer-offline', '--no-audit', source);
  rmSync(sourceDirectory, { recursive: true });
  assert.deepEqual(readdirSync(path.join(prefix, 'bin')), ['eel', 'epsilon']);
  const workbench = await sharedWorkbench();
  await workbench.open('‸', {
    files: { 'sent.e': '#include "eel.h"\nint count;\nf() { say("\\u[DEGREE SIGN]"); }\n' },
  });
  await run(workbench.directory, path.join(prefix, 'bin/eel'), 'sent.e');
  const words = ['-add', '-dserver-raises-window=0', '+2', 'sent.e'];
  await runProgram(path.join(prefix, 'bin/epsilon'), words, workbench.directory, { XDG_RUNTIME_DIR: workbench.root });
  await eventually(async () => assert.match(await workbench.text(), /‸int count/));
}

describe('the commands install with npm', { skip: process.platform === 'win32' }, () => {
  test('from the tarball', async () => {
    const copy = copyOfProject();
    symlinkSync(path.join(projectRoot, 'node_modules'), path.join(copy, 'node_modules'));
    const tarball = (await run(copy, 'npm', 'pack')).trim().split('\n').at(-1)!;
    await installAndUse(path.join(copy, tarball), copy);
  });

  test('from a git URL', async () => {
    const copy = copyOfProject();
    await run(copy, 'git', 'init');
    await run(copy, 'git', 'add', '.');
    await run(copy, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'Copy');
    await installAndUse(`git+file://${copy}`, copy);
  });
});
