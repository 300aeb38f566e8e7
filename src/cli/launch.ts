// Starts a VS Code window, and gives it the request. `code` passes nothing on to extensions, so the command leaves a
// record in the registry, and the window calls back.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { newIdentity } from '../node/server/identity';
import { readMessages, type Reply } from '../node/server/protocol';
import type { LaunchRecord, Registry } from '../node/server/registry';
import { converse, failedOutcome, type Outcome } from './client';
import type { CommandLine } from './command-line';

const patienceMs = 90_000;

function startupVariables({ noInit, directoryBits }: CommandLine): LaunchRecord['variables'] {
  return { ...(noInit && { 'load-customizations': 0 }), ...(directoryBits && { 'directory-flags': directoryBits }) };
}

/** Rejects if VS Code cannot be started, and otherwise never settles. */
function startCode(program: string, args: string[], display: string | undefined): Promise<never> {
  // The first would make VS Code run as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...(display && { DISPLAY: display }) };
  // On Windows `code` is a batch file, which only a shell can start. No text of the user's is among the arguments.
  const child =
    process.platform === 'win32'
      ? spawn([`"${program}"`, ...args].join(' '), { env, stdio: 'ignore', shell: true, windowsHide: true })
      : spawn(program, args, { env, stdio: 'ignore', detached: true });
  child.unref();
  return new Promise((_resolve, reject) => {
    const fail = (what: string) => reject(new Error(`${program} ${what}. Set EPSILON_CODE to VS Code's command.`));
    child.on('error', ({ code }: NodeJS.ErrnoException) =>
      fail(code === 'ENOENT' ? 'was not found' : `cannot be run (${code})`),
    );
    child.on('exit', (code, signal) => code !== 0 && fail(`failed (${signal ?? `exit code ${code}`})`));
  });
}

/** The connection of the window that has taken the record. */
function callBack(server: net.Server, token: string): Promise<net.Socket> {
  return new Promise((resolve, reject) => {
    const problem = 'No VS Code window opened with Epsilon Emulation. Is the extension installed and enabled?';
    setTimeout(() => reject(new Error(problem)), patienceMs).unref();
    server.on('connection', (socket) => {
      const onMessage = (message: unknown) => {
        const reply = message as Reply | null;
        if (reply?.kind !== 'arrived' || reply.token !== token) return void socket.destroy();
        resolve(socket.removeAllListeners('data').ref());
      };
      socket.unref().on('error', () => undefined);
      readMessages(socket, onMessage, () => socket.destroy());
    });
  });
}

export async function startWindow(registry: Registry, line: CommandLine): Promise<Outcome> {
  const { request } = line;
  const serverName = line.noServer ? undefined : line.serverName;
  const record: LaunchRecord = { ...newIdentity(), serverName, variables: startupVariables(line) };
  // With no window open, plain `code` brings back the last ones, as Epsilon brings back its session.
  const wantsEmpty = request.restoresSession || registry.list('window').length + registry.list('launch').length > 0;
  const server = net.createServer();
  await once(server.listen(registry.addressOf(record.id)), 'listening');
  let socket: net.Socket;
  try {
    registry.write('launch', record);
    const starting = startCode(process.env.EPSILON_CODE || 'code', wantsEmpty ? ['--new-window'] : [], line.display);
    socket = await Promise.race([callBack(server, record.token), starting]);
  } finally {
    server.close();
    registry.remove('launch', record.id);
  }
  return (await converse(socket, record.token, request)) ?? failedOutcome('VS Code went away as it started.');
}
