// The directory, open to this user alone, where windows and the `epsilon` command find each other.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { protocolVersion } from './protocol';

interface Listening {
  version: number;
  /** Names its file and its socket. */
  id: string;
  processId: number;
  token: string;
}

export interface WindowRecord extends Listening {
  /** Missing for a window that takes no messages. */
  serverName?: string;
  /** The workspace's folders, with forward slashes. */
  folders: string[];
  focusedAt: number;
}

/** Left by a command that has started VS Code. The next window to open takes it, and calls back. */
export interface LaunchRecord extends Listening {
  serverName?: string;
  /** Variables that must be set before einit.ecm is read. */
  variables: Record<string, number>;
}

interface Records {
  window: WindowRecord;
  launch: LaunchRecord;
  opening: LaunchRecord;
}

/** A socket's address holds 104 bytes on macOS, and a longer one is cut short without a word. */
const longestAddress = 103;

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    // A VS Code that runs as administrator is out of our reach, but is there. Elsewhere the id is another user's by now.
    return process.platform === 'win32' && (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function usualDirectory(env: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') {
    const local = env.LOCALAPPDATA ?? path.join(env.USERPROFILE ?? '', 'AppData', 'Local');
    return path.join(local, 'epsilon-emulation');
  }
  // cron and some terminals lack the variable, and must still find the desktop's windows.
  const user = process.getuid?.();
  const runtime = [env.XDG_RUNTIME_DIR, `/run/user/${user}`].find((directory) => directory && existsSync(directory));
  return runtime ? path.join(runtime, 'epsilon-emulation') : `/tmp/epsilon-emulation-${user}`;
}

export function withForwardSlashes(file: string): string {
  if (process.platform !== 'win32') return file;
  return file.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

export class Registry {
  readonly directory: string;

  /** Throws if others could reach the directory. */
  constructor(env: NodeJS.ProcessEnv = process.env) {
    this.directory = usualDirectory(env);
    mkdirSync(this.directory, { recursive: true, mode: 0o700 });
    const info = lstatSync(this.directory);
    if (process.platform !== 'win32' && (!info.isDirectory() || info.uid !== process.getuid?.() || info.mode & 0o077))
      throw new Error(`${this.directory} must be a directory of yours that no one else can open.`);
  }

  addressOf(id: string): string {
    if (process.platform === 'win32') return `\\\\.\\pipe\\epsilon-emulation-${id}`;
    const address = path.join(this.directory, `${id}.sock`);
    if (Buffer.byteLength(address) > longestAddress) throw new Error(`${address} is too long a name for a socket.`);
    return address;
  }

  /** Records whose process has gone are removed on the way. */
  list<Kind extends keyof Records>(kind: Kind): Records[Kind][] {
    const names = readdirSync(this.directory).filter((name) => name.endsWith(`.${kind}`));
    return names.flatMap((name) => {
      const id = path.basename(name, `.${kind}`);
      const record = this.read(kind, id);
      if (record && isRunning(record.processId)) return record.version === protocolVersion ? [{ ...record, id }] : [];
      // A record that was renamed just now must keep its socket.
      if (record || existsSync(this.fileOf(kind, id))) this.remove(kind, id);
      return [];
    });
  }

  /** A reader sees the old record or the new, never a part. */
  write<Kind extends keyof Records>(kind: Kind, record: Records[Kind]): void {
    const file = this.fileOf(kind, record.id);
    writeFileSync(`${file}.new`, JSON.stringify(record), { mode: 0o600 });
    renameSync(`${file}.new`, file);
  }

  remove(kind: keyof Records, id: string): void {
    for (const ending of [kind, 'sock']) rmSync(path.join(this.directory, `${id}.${ending}`), { force: true });
  }

  /** Of windows that open at once, only one gets a given record. It is listed as `opening` until `finishOpening`. */
  takeLaunch(): LaunchRecord | undefined {
    return this.list('launch').find(({ id }) => {
      try {
        renameSync(this.fileOf('launch', id), this.fileOf('opening', id));
        return true;
      } catch {
        return false;
      }
    });
  }

  finishOpening(id: string): void {
    rmSync(this.fileOf('opening', id), { force: true });
  }

  private fileOf(kind: keyof Records, id: string): string {
    return path.join(this.directory, `${id}.${kind}`);
  }

  private read<Kind extends keyof Records>(kind: Kind, id: string): Records[Kind] | undefined {
    try {
      return JSON.parse(readFileSync(this.fileOf(kind, id), 'utf8')) as Records[Kind];
    } catch {
      return undefined;
    }
  }
}
