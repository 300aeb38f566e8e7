import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { type RemoteMachine, startRemoteProgram } from '../../../../src/commands/programs/remote-programs';
import type { ProgramRequest } from '../../../../src/core/host/programs';

const files: RemoteMachine['files'] = {
  stat: (file) =>
    stat(file).then(
      (info) => ({ isDirectory: info.isDirectory(), size: info.size, modifiedAt: 0, readOnly: false }),
      () => undefined,
    ),
  read: (file) => readFile(file),
  write: (file, bytes) => writeFile(file, bytes),
  rename,
  delete: (file) => rm(file, { recursive: true }),
};

/** This machine stands in for the remote one, and a process group for its terminal. */
async function start(command: ProgramRequest['command'], request: Partial<ProgramRequest> = {}) {
  const seen = { output: '', box: '' };
  const openTerminal = (line: string) => {
    seen.box = /\/tmp\/\S+/.exec(line)![0];
    const child = spawn('/bin/sh', ['-c', line], { detached: true, stdio: 'ignore', env: { PATH: process.env.PATH } });
    const terminal = {
      hasClosed: false,
      interrupt: () => void process.kill(-child.pid!, 'SIGINT'),
      close() {
        if (!terminal.hasClosed) process.kill(-child.pid!, 'SIGHUP');
        terminal.hasClosed = true;
      },
    };
    return terminal;
  };
  const onOutput = (text: string) => void (seen.output += text);
  const program = await startRemoteProgram({ files, openTerminal }, { command, directory: '/', onOutput, ...request });
  const sees = async (text: RegExp) => {
    for (const deadline = Date.now() + 20_000; !text.test(seen.output); await pause(5))
      assert.ok(Date.now() < deadline, seen.output);
  };
  return { program, seen, sees };
}

describe('a program on a remote machine', { skip: process.platform === 'win32', concurrency: true }, () => {
  it('gets its input and variables, and gives its output, errors and exit code', async () => {
    let errors = '';
    const { program, seen } = await start(`sort; echo "it's $X in $PWD" >&2; exit 3`, {
      variables: { X: "a'b" },
      onErrorOutput: (text) => (errors += text),
    });
    assert.equal((await stat(seen.box)).mode & 0o777, 0o700);
    program.write('é\n');
    program.write('a\n');
    program.endInput();
    assert.equal(await program.exited, 3);
    assert.deepEqual([seen.output, errors, existsSync(seen.box)], ['a\né\n', "it's a'b in /\n", false]);
  });

  it('may be a shell, which outlives an interrupted command', async () => {
    const { program, seen, sees } = await start(undefined);
    program.write("sh -c 'echo started; exec sleep 60'\n");
    await sees(/started/);
    program.interrupt();
    program.write('echo $((6*7))\n');
    await sees(/42/);
    program.kill();
    assert.deepEqual([await program.exited, existsSync(seen.box)], [129, false]);
  });

  it("is not sent to a terminal that is not among the workspace's files", async () => {
    const written: string[] = [];
    const machine = {
      files: { ...files, write: async (file: string) => void written.push(file) },
      openTerminal: () => ({ hasClosed: true, interrupt() {}, close() {} }),
    };
    await assert.rejects(
      startRemoteProgram(machine, { command: 'true', directory: '/', onOutput() {} }),
      /did not start/,
    );
    assert.deepEqual(written, []);
  });
});
