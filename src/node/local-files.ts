import { access, constants, type FileHandle, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { FileError, messageOf } from '../core/errors';
import type { LocalFileSystem, OpenFile, OpenMode } from '../core/host/files';
import { temporaryName } from '../primitives/low-level/replace-file';

async function onFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError((error as NodeJS.ErrnoException).code ?? 'EIO', file, messageOf(error));
  }
}

function flagsOf({ reads, writes, empties }: OpenMode): number {
  const way = !writes ? constants.O_RDONLY : reads ? constants.O_RDWR : constants.O_WRONLY;
  // Opening a named pipe would otherwise wait for its other end, and all keys with it.
  return way | (empties ? constants.O_CREAT | constants.O_TRUNC : 0) | (constants.O_NONBLOCK ?? 0);
}

/** Pipes and devices have no positions, and nothing to force to a disk. */
function wrap(file: string, handle: FileHandle, isRegular: boolean): OpenFile {
  let isWritten = false;
  const at = (position: number) => (isRegular ? position : null);
  return {
    size: () => onFile(file, async () => (await handle.stat()).size),
    read: (into, position) =>
      onFile(file, async () => (await handle.read(into, 0, into.length, at(position))).bytesRead),
    write(bytes, position) {
      isWritten = true;
      return onFile(file, async () => (await handle.write(bytes, 0, bytes.length, at(position))).bytesWritten);
    },
    close: () =>
      onFile(file, async () => {
        try {
          if (isWritten && isRegular) await handle.datasync();
        } finally {
          await handle.close();
        }
      }),
  };
}

async function replace(name: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(name).catch(() => name);
  const old = await stat(target).catch(() => undefined);
  if (!old) await mkdir(path.dirname(target), { recursive: true });
  const temporary = path.join(path.dirname(target), temporaryName(path.basename(target)));
  try {
    const handle = await open(temporary, 'wx');
    try {
      if (old) await handle.chmod(old.mode);
      await handle.writeFile(bytes);
      await handle.datasync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** @param pathOf Gives the system's path for a file name, or undefined if the file is not on this machine. */
export function createLocalFiles(pathOf: (file: string) => string | undefined): LocalFileSystem {
  const local = (file: string) => pathOf(file) ?? file;
  return {
    has: (file) => pathOf(file) !== undefined,
    open: (file, mode) =>
      onFile(file, async () => {
        const handle = await open(local(file), flagsOf(mode));
        const info = await handle.stat();
        if (!info.isDirectory()) return wrap(file, handle, info.isFile());
        await handle.close();
        throw new FileError('EISDIR', file);
      }),
    checkAccess: (file, bits) => onFile(file, () => access(local(file), bits)),
    replace: (file, bytes) => onFile(file, () => replace(local(file), bytes)),
  };
}
