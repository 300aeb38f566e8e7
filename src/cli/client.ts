// Sends a request to a window, and waits for its answer.
import net from 'node:net';
import type { Request } from '../core/host/request';
import { protocolVersion, readMessages, type Reply, send } from '../node/server/protocol';
import type { Registry, WindowRecord } from '../node/server/registry';

export interface Outcome {
  exitCode: number;
  problems: string[];
}

const patienceMs = 60_000;
const pollMs = 50;

export function failedOutcome(problem: string): Outcome {
  return { exitCode: 1, problems: [problem] };
}

/** Undefined if the window refuses, or has gone before taking the request. */
export function converse(socket: net.Socket, token: string, request: Request): Promise<Outcome | undefined> {
  return new Promise<Outcome | undefined>((resolve) => {
    let isAccepted = false;
    const onReply = (message: unknown) => {
      const reply = message as Reply | null;
      if (reply?.kind === 'refused') resolve(undefined);
      if (reply?.kind === 'finished') resolve({ exitCode: reply.exitCode, problems: reply.problems });
      if (reply?.kind !== 'accepted') return;
      isAccepted = true;
      socket.setTimeout(0);
      if (!request.wait) resolve({ exitCode: 0, problems: [] });
    };
    readMessages(socket, onReply, (problem) => resolve(failedOutcome(`The window's answer is broken. ${problem}`)));
    socket.setTimeout(patienceMs, () => resolve(failedOutcome('The VS Code window does not answer.')));
    // 'close' follows every error.
    socket.on('error', () => undefined);
    socket.on('close', () =>
      resolve(isAccepted ? failedOutcome('VS Code went away before the edit was done.') : undefined),
    );
    send(socket, { version: protocolVersion, token, request });
  }).finally(() => socket.destroy());
}

/** First the window whose workspace holds the file most closely, then the one that had the focus last. */
function inOrderOfChoice(windows: WindowRecord[], { files }: Request): WindowRecord[] {
  const fold = (name: string) => (process.platform === 'win32' ? name.toLowerCase() : name);
  const holds = (folder: string, file: string) => fold(`${file}/`).startsWith(fold(folder.replace(/\/?$/, '/')));
  const isHeld = (file: string) => windows.some(({ folders }) => folders.some((folder) => holds(folder, file)));
  const file = files.find(({ name }) => isHeld(name))?.name;
  const closeness = ({ folders }: WindowRecord) =>
    Math.max(0, ...folders.map((folder) => (file !== undefined && holds(folder, file) ? folder.length : 0)));
  return windows.toSorted((one, other) => closeness(other) - closeness(one) || other.focusedAt - one.focusedAt);
}

function named<T extends { serverName?: string }>(records: T[], serverName: string): T[] {
  return records.filter((record) => record.serverName?.toLowerCase() === serverName.toLowerCase());
}

/** A record goes from `launch` to `opening` to `window`, so asking in that order misses none. */
function isStarting(registry: Registry, serverName: string): boolean {
  return (['launch', 'opening'] as const).some((kind) => named(registry.list(kind), serverName).length > 0);
}

/** Undefined if no window of that name takes it. Commands in a row share the window that the first is starting. */
export async function sendToRunning(
  registry: Registry,
  serverName: string,
  request: Request,
): Promise<Outcome | undefined> {
  for (let waited = 0; ; waited += pollMs) {
    const mayCome = isStarting(registry, serverName) && waited < patienceMs;
    const outcome = await sendToListed(registry, serverName, request);
    if (outcome || !mayCome) return outcome;
    await new Promise((resolve) => setTimeout(resolve, pollMs));
  }
}

async function sendToListed(registry: Registry, serverName: string, request: Request): Promise<Outcome | undefined> {
  for (const { id, token } of inOrderOfChoice(named(registry.list('window'), serverName), request)) {
    const socket = net.connect(registry.addressOf(id));
    let isStale = false;
    socket.on('error', ({ code }: NodeJS.ErrnoException) => (isStale = code === 'ENOENT' || code === 'ECONNREFUSED'));
    const outcome = await converse(socket, token, request);
    if (outcome) return outcome;
    if (isStale) registry.remove('window', id);
  }
  return undefined;
}
