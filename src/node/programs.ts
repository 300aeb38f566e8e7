import { type ChildProcessWithoutNullStreams, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { constants } from 'node:os';
import path from 'node:path';
import { CannotStart, CommandError, FileError, messageOf } from '../core/errors';
import { environmentFor, type ProgramRequest, type RunningProgram } from '../core/host/programs';

const isWindows = process.platform === 'win32';
/** How long a program has to clean up after it is asked to end. */
const graceMs = 1000;
/** A program left in the background holds the output open; this much silence after the exit counts as the end. */
const lastOutputMs = 300;

/** After this much output for a buffer, the program is held up for a moment, so that an endless one leaves time for the editor. */
const flood = { characters: 32_000, pauseMs: 30 };

/** The user's shell if it quotes as sh does, since file names in command lines are quoted for that. */
function unixShell(): string {
  const shell = process.env.SHELL ?? '';
  return /^(ba|da|k|z)?sh$/.test(path.basename(shell)) ? shell : '/bin/sh';
}

function argumentsOf({ command }: ProgramRequest): string[] {
  if (Array.isArray(command)) return command;
  if (isWindows) {
    const shell = process.env.ComSpec ?? 'cmd.exe';
    return command === undefined ? [shell, '/q'] : [shell, '/d', '/s', '/c', `"${command}"`];
  }
  const shell = unixShell();
  if (command !== undefined) return [shell, '-c', command];
  // The buffer does the line editing. A shell's own would echo each line.
  const noEditing: Record<string, string[]> = { bash: ['--noediting'], zsh: ['+Z'] };
  return [shell, ...(noEditing[path.basename(shell)] ?? []), '-i'];
}

function spawnFor(request: ProgramRequest): ChildProcessWithoutNullStreams {
  const wanted = argumentsOf(request);
  // Two pipes would lose the order between output and errors.
  const sharesPipe = !isWindows && !request.onErrorOutput && !Array.isArray(request.command);
  const [program, ...args] = sharesPipe ? ['/bin/sh', '-c', 'exec "$0" "$@" 2>&1', ...wanted] : wanted;
  return spawn(program, args, {
    cwd: request.directory,
    // With VS Code's own setting of this, any Electron program would start as Node.
    env: {
      ...process.env,
      ELECTRON_RUN_AS_NODE: undefined,
      ...environmentFor(request),
    },
    // A process group of its own, so that a signal reaches its children too.
    detached: !isWindows,
    windowsHide: true,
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

/** Starts a program on this machine. `request.directory` is a local path. */
export async function startLocalProgram(request: ProgramRequest): Promise<RunningProgram> {
  if (!(await stat(request.directory).catch(() => undefined))?.isDirectory())
    throw new FileError('ENOENT', request.directory);
  let child: ChildProcessWithoutNullStreams;
  try {
    child = spawnFor(request);
    await once(child, 'spawn');
  } catch (error) {
    throw new CannotStart(`${argumentsOf(request)[0]} could not start: ${messageOf(error)}`);
  }
  const pid = child.pid as number;
  child.stdout.setEncoding('utf8').on('data', request.onOutput);
  child.stderr.setEncoding('utf8').on('data', request.onErrorOutput ?? request.onOutput);
  if (!request.onErrorOutput) {
    let sincePause = 0;
    child.stdout.on('data', (text: string) => {
      if ((sincePause += text.length) < flood.characters) return;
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
    if (isWindows) return void execFile('taskkill', ['/pid', String(pid), '/t', '/f'], () => {});
    // An interactive shell ignores SIGTERM, but not the loss of its terminal.
    signalGroup('SIGTERM');
    if (request.command === undefined) signalGroup('SIGHUP');
    setTimeout(signalGroup, graceMs, 'SIGKILL').unref();
  }

  return {
    exited: exitOf(child),
    write: (text) => void child.stdin.write(text),
    endInput: () => void child.stdin.end(),
    // Windows can send Ctrl-c only through a console.
    interrupt: () => (isWindows ? kill() : void (isClosed || signalGroup('SIGINT'))),
    kill,
  };
}
