// Runs a program on a remote workspace's machine. An extension on the user's machine can start a terminal there,
// but cannot read it, so input and output go through files in a private temporary directory.
import { CommandError, FileError, messageOf } from '../../core/errors';
import type { Files } from '../../core/host/files';
import { environmentFor, type ProgramRequest, type RunningProgram } from '../../core/host/programs';
import { unlessFileError } from '../file-patterns/file-patterns';
import { pause } from '../../core/progress';

export interface HiddenTerminal {
  readonly hasClosed: boolean;
  /** Types Ctrl-c. */
  interrupt(): void;
  /** Hangs up on all that runs in it. */
  close(): void;
}

export interface RemoteMachine {
  files: Pick<Files, 'stat' | 'read' | 'write' | 'rename' | 'delete'>;
  /** Runs a line with /bin/sh. */
  openTerminal(line: string): HiddenTerminal;
}

const [quickestPollMs, slowestPollMs] = [40, 500];
const startLimitMs = 20_000;
/** A file can only be fetched whole. */
const largestOutput = 20_000_000;
/** After this, nobody is left to fetch the output, and the script cleans up by itself. */
const collectLimitSeconds = 120;
const hungUp = 129;

const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

function scriptFor(request: ProgramRequest, box: string): string {
  const { command, directory } = request;
  const settings = Object.entries(environmentFor(request)).map(([name, value]) => quoted(`${name}=${value}`));
  const shell = command === undefined ? '"$shell" $plain -i' : `"$shell" -c ${quoted(String(command))}`;
  const program = Array.isArray(command) ? command.map(quoted).join(' ') : shell;
  return `
    case $SHELL in */bash) shell=$SHELL plain=--noediting;; */zsh) shell=$SHELL plain=+Z;; *) shell=/bin/sh plain=;; esac
    trap : INT
    mkfifo ${box}/input
    (n=0; while [ -d ${box} ] && [ ! -e ${box}/end.$n ]; do
      if [ -e ${box}/input.$n ]; then cat ${box}/input.$n || exit; n=$((n+1)); else sleep 0.1; fi
    done) >${box}/input &
    (cd ${quoted(directory)} && exec env ${settings.join(' ')} ${program}) <${box}/input >${box}/output 2>${request.onErrorOutput ? `${box}/errors` : '&1'}
    echo $? >${box}/ending; mv ${box}/ending ${box}/status
    n=0; while [ -d ${box} ] && [ $n -lt ${collectLimitSeconds} ]; do sleep 1; n=$((n+1)); done; rm -rf ${box}`;
}

class RemoteProgram implements RunningProgram {
  readonly exited: Promise<number>;
  private sending: Promise<unknown> = Promise.resolve();
  private sent = 0;
  private pollMs = quickestPollMs;
  private isOver = false;

  constructor(
    private readonly files: RemoteMachine['files'],
    private readonly terminal: HiddenTerminal,
    private readonly box: string,
    private readonly request: ProgramRequest,
  ) {
    this.exited = this.watch();
  }

  write(text: string): void {
    this.send(`input.${this.sent++}`, text);
  }

  endInput(): void {
    this.send(`end.${this.sent}`, '');
  }

  interrupt(): void {
    this.pollMs = quickestPollMs;
    this.terminal.interrupt();
  }

  kill(): void {
    this.isOver = true;
    this.terminal.close();
  }

  /** The file appears whole or not at all. */
  send(name: string, text: string): void {
    const { files, box } = this;
    this.pollMs = quickestPollMs;
    const sending = this.sending.then(async () => {
      if (this.isOver) return;
      await files.write(`${box}/sending`, new TextEncoder().encode(text));
      await files.rename(`${box}/sending`, `${box}/${name}`);
    });
    this.sending = sending.catch((error: unknown) => this.giveUp(error));
  }

  private giveUp(error: unknown): void {
    (this.request.onErrorOutput ?? this.request.onOutput)(`Epsilon stopped the program: ${messageOf(error)}\n`);
    this.kill();
  }

  /** Each call passes on what the file has gained. */
  private follower(name: string, deliver: (text: string) => void): () => Promise<void> {
    const file = `${this.box}/${name}`;
    const decoder = new TextDecoder();
    let delivered = 0;
    return async () => {
      const size = (await this.files.stat(file))?.size ?? 0;
      if (size > largestOutput) throw new CommandError('it wrote over 20 MB.');
      if (size <= delivered) return;
      const bytes = await this.files.read(file);
      deliver(decoder.decode(bytes.subarray(delivered), { stream: true }));
      delivered = bytes.length;
      this.pollMs = quickestPollMs;
    };
  }

  private async watch(): Promise<number> {
    const { files, box, request } = this;
    const followers = [this.follower('output', request.onOutput)];
    if (request.onErrorOutput) followers.push(this.follower('errors', request.onErrorOutput));
    let exitCode: number | undefined;
    try {
      while (exitCode === undefined && !this.isOver && !this.terminal.hasClosed) {
        await pause((this.pollMs = Math.min(this.pollMs * 1.2, slowestPollMs)));
        // The status is read first, so that the output is complete if it is there.
        if (await files.stat(`${box}/status`))
          exitCode = Number(new TextDecoder().decode(await files.read(`${box}/status`)));
        await Promise.all(followers.map((follow) => follow()));
      }
    } catch (error) {
      exitCode = undefined;
      this.giveUp(error);
    }
    this.kill();
    await this.sending;
    await unlessFileError(files.delete(box, { recursive: true }));
    return exitCode ?? hungUp;
  }
}

export async function startRemoteProgram(machine: RemoteMachine, request: ProgramRequest): Promise<RunningProgram> {
  const { files } = machine;
  if (!(await files.stat(request.directory))?.isDirectory) throw new FileError('ENOENT', request.directory);
  const box = `/tmp/epsilon-${crypto.randomUUID()}`;
  const terminal = machine.openTerminal(
    `mkdir -m 700 ${box} || exit; while [ -d ${box} ] && [ ! -e ${box}/script ]; do sleep 0.05; done; . ${box}/script`,
  );
  // The command is sent only once that directory shows up among the workspace's files: then the machine is the right one.
  for (
    const deadline = Date.now() + startLimitMs;
    !(await unlessFileError(files.stat(box)));
    await pause(quickestPollMs)
  ) {
    if (!terminal.hasClosed && Date.now() < deadline) continue;
    terminal.close();
    throw new CommandError("A terminal did not start on the workspace's machine, or could not write in /tmp there.");
  }
  const program = new RemoteProgram(files, terminal, box, request);
  program.send('script', scriptFor(request, box));
  return program;
}
