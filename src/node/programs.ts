import { type ChildProcessWithoutNullStreams, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { constants } from 'node:os';
import path from 'node:path';
import { CannotStart, FileError, messageOf } from '../core/errors';
import type { Readable } from 'node:stream';
import { environmentFor, type ProgramRequest, type RunningProgram } from '../core/host/programs';
import { consoleEncoding, ProgramText } from './code-page';
import { type ShellStart, windowsShell } from './windows-shell';

const isWindows = process.platform === 'win32';
/** How long a program has to clean up after it is asked to end. */
const graceMs = 1000;
/** A program left in the background holds the output open; this much silence after the exit counts as the end. */
const lastOutputMs = 300;

/** After this much output for a buffer, the program is held up for a moment, so that an endless one leaves time for the editor. */
const flood = { bytes: 32_000, pauseMs: 30 };

/** The user's shell if it quotes as sh does, since file names in command lines are quoted for that. */
function unixShell(): string {
  const shell = process.env.SHELL ?? '';
  return /^(ba|da|k|z)?sh$/.test(path.basename(shell)) ? shell : '/bin/sh';
}

function startOf({ command, directory, variables }: ProgramRequest): ShellStart {
  if (Array.isArray(command)) return { words: command, directory };
  if (!isWindows) return { words: unixWords(command), directory };
  const { ComSpec, EPSCOMSPEC, SystemRoot } = process.env;
  return windowsShell({ command, directory }, { ComSpec, EPSCOMSPEC, SystemRoot, ...variables });
}

function unixWords(command: string | undefined): string[] {
  const shell = unixShell();
  if (command !== undefined) return [shell, '-c', command];
  // The buffer does the line editing. A shell's own would echo each line.
  const noEditing: Record<string, string[]> = { bash: ['--noediting'], zsh: ['+Z'] };
  return [shell, ...(noEditing[path.basename(shell)] ?? []), '-i'];
}

function spawnFor(request: ProgramRequest): ChildProcessWithoutNullStreams {
  const { words: wanted, directory, variables } = startOf(request);
  // Two pipes would lose the order between output and errors.
  const sharesPipe = !isWindows && !request.onErrorOutput && !Array.isArray(request.command);
  const [program, ...args] = sharesPipe ? ['/bin/sh', '-c', 'exec "$0" "$@" 2>&1', ...wanted] : wanted;
  return spawn(program, args, {
    cwd: directory,
    // With VS Code's own setting of this, any Electron program would start as Node.
    env: {
      ...process.env,
      ELECTRON_RUN_AS_NODE: undefined,
      ...environmentFor(request),
      ...variables,
    },
    // A process group of its own, so that a signal reaches its children too.
    detached: !isWindows,
    windowsHide: true,
    // Verbatim arguments leave a program's name with blanks unquoted too.
    ...(isWindows && !Array.isArray(request.command) && { argv0: `"${program}"` }),
    windowsVerbatimArguments: !Array.isArray(request.command),
  });
}

function exitOf(child: ChildProcessWithoutNullStreams): Promise<number> {
  return new Promise((resolve) => {
    child.once('exit', (code, signal) => {
      const end = () => {
        clearTimeout(timer);
        resolve(code ?? 128 + (signal ? constants.signals[signal] : 0));
      };
      // After a busy spell timers run before waiting output is read, so that gets one more turn.
      let wasSilent = true;
      const timer = setTimeout(() => {
        wasSilent = true;
        setImmediate(() => wasSilent && end());
      }, lastOutputMs);
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', () => {
          wasSilent = false;
          timer.refresh();
        });
      }
      child.once('close', end);
    });
  });
}

function deliver(stream: Readable, programText: ProgramText, take: (text: string) => void): void {
  const reader = programText.reader();
  const pass = (text: string) => void (text !== '' && take(text));
  stream.on('data', (bytes: Buffer) => pass(reader.write(bytes))).once('end', () => pass(reader.end()));
}

/** Starts a program on this machine. `request.directory` is a local path. */
export async function startLocalProgram(request: ProgramRequest): Promise<RunningProgram> {
  if (!(await stat(request.directory).catch(() => undefined))?.isDirectory())
    throw new FileError('ENOENT', request.directory);
  const text = new ProgramText(await consoleEncoding(), request.command === undefined, request.encoding);
  let child: ChildProcessWithoutNullStreams;
  try {
    child = spawnFor(request);
    await once(child, 'spawn');
  } catch (error) {
    throw new CannotStart(`${startOf(request).words[0]} could not start: ${messageOf(error)}`);
  }
  const pid = child.pid as number;
  deliver(child.stdout, text, request.onOutput);
  deliver(child.stderr, text, request.onErrorOutput ?? request.onOutput);
  if (!request.onErrorOutput) {
    let sincePause = 0;
    child.stdout.on('data', (bytes: Buffer) => {
      if ((sincePause += bytes.length) < flood.bytes) return;
      sincePause = 0;
      child.stdout.pause();
      setTimeout(() => child.stdout.resume(), flood.pauseMs);
    });
  }
  // A program need not read its input.
  child.stdin.on('error', () => {});
  let isClosed = false;
  child.once('close', () => (isClosed = true));

  function signalGroup(signal: NodeJS.Signals): void {
    try {
      process.kill(-pid, signal);
    } catch {
      // They have all ended already.
    }
  }

  function kill(): void {
    if (isClosed) return;
    // Where taskkill is missing or barred, at least the program itself must end.
    if (isWindows)
      return void execFile('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true }, () => child.kill());
    // An interactive shell ignores SIGTERM, but not the loss of its terminal.
    signalGroup('SIGTERM');
    if (request.command === undefined) signalGroup('SIGHUP');
    setTimeout(signalGroup, graceMs, 'SIGKILL').unref();
  }

  return {
    exited: exitOf(child),
    write: (input) => void child.stdin.write(text.encode(input)),
    endInput: () => void child.stdin.end(),
    // Windows can send Ctrl-c only through a console.
    interrupt: () => (isWindows ? kill() : void (isClosed || signalGroup('SIGINT'))),
    kill,
  };
}
