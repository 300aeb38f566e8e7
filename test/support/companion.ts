// The companion's own code in this process, behind a link that carries only JSON, as VS Code's commands do.
import { readdir, readFile, stat } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { CompanionSession } from '../../src/companion/session';
import type { Editor } from '../../src/core/editor';
import { FileError } from '../../src/core/errors';
import { CompanionLink } from '../../src/vscode/features/remote/link';

const copied = (value: unknown) => JSON.parse(JSON.stringify(value));

/** @param delayMs Each way. */
export function startCompanion({ isTrusted = true, delayMs = 0 } = {}) {
  const session = new CompanionSession(() => isTrusted);
  const calls: string[] = [];
  let cut!: () => void;
  const ended = new Promise<never>((_, reject) => (cut = () => reject(new Error('Canceled'))));
  const travel = () => (delayMs > 0 ? pause(delayMs) : undefined);
  const send = async (name: string, ...args: unknown[]) => {
    calls.push(name);
    await travel();
    const outcome = await Promise.race([session.answer(name, copied(args)), ended]);
    await travel();
    return copied(outcome);
  };
  const link = new CompanionLink(send);
  const listening = link.listen((error) => Promise.reject(error));
  async function stop() {
    cut();
    session.dispose();
    await listening;
  }
  return { session, link, calls, stop };
}

/** Has an editor in memory read the real disk, as it would on the files' own machine. */
export function readRealDisk({ host: { files } }: Editor, delayMs = 0): void {
  const call = async <T>(file: string, work: () => Promise<T>) => {
    if (delayMs > 0) await pause(2 * delayMs);
    return work().catch((error) => Promise.reject(new FileError(error.code, file)));
  };
  files.read = (file) => call(file, () => readFile(file));
  files.stat = (file) =>
    call(file, () => stat(file)).then(
      (info) => ({ isDirectory: info.isDirectory(), size: info.size, modifiedAt: info.mtimeMs, readOnly: false }),
      () => undefined,
    );
  files.list = async (directory) =>
    (await call(directory, () => readdir(directory, { withFileTypes: true }))).map((entry) => ({
      name: entry.name,
      isDirectory: entry.isDirectory(),
      isLink: entry.isSymbolicLink(),
    }));
}
