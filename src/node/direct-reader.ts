import { readFile, stat } from 'node:fs/promises';
import type { FileReader } from '../core/host/files';

/** Reads this machine's files itself. Any others, and any failure, are left to `usual`, which words the errors. */
export function createDirectReader(pathOf: (file: string) => string | undefined, usual: FileReader): FileReader {
  return {
    stat(file) {
      const path = pathOf(file);
      if (path === undefined) return usual.stat(file);
      return stat(path).then(
        (info) => ({ isDirectory: info.isDirectory(), size: info.size }),
        ({ code }: NodeJS.ErrnoException) => (code === 'ENOENT' ? undefined : usual.stat(file)),
      );
    },
    read(file) {
      const path = pathOf(file);
      return path === undefined ? usual.read(file) : readFile(path).catch(() => usual.read(file));
    },
  };
}
