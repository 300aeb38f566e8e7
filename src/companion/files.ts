import { FileError, messageOf } from '../core/errors';
import type { Answers } from '../core/host/companion';
import type { OpenFile } from '../core/host/files';
import { createLocalFiles } from '../node/local-files';
import { nodeSystem } from '../node/system';

type HandleCall = 'openFile' | 'sizeOfFile' | 'readFile' | 'writeFile' | 'closeFile';

/** Low-level files, and what else `workspace.fs` cannot do. */
export class ServedFiles {
  private readonly disk = createLocalFiles((file) => file);
  private readonly handles = new Map<number, OpenFile>();
  private lastHandle = 0;
  private queue: Promise<unknown> = Promise.resolve();

  readonly answers: Answers<HandleCall | 'checkAccess' | 'replaceFile' | 'isReadOnly' | 'setReadOnly'> = {
    openFile: (file, mode) =>
      this.inTurn(async () => {
        const opened = await this.disk.open(file, mode);
        this.handles.set(++this.lastHandle, opened);
        return this.lastHandle;
      }),
    sizeOfFile: (handle) => this.withHandle(handle, (file) => file.size()),
    readFile: (handle, position, length) =>
      this.withHandle(handle, async (file) => {
        const bytes = Buffer.alloc(length);
        return bytes.toString('base64', 0, await file.read(bytes, position));
      }),
    writeFile: (handle, position, encoded) =>
      this.withHandle(handle, async (file) => {
        const bytes = Buffer.from(encoded, 'base64');
        for (let done = 0; done < bytes.length;) done += await file.write(bytes.subarray(done), position + done);
      }),
    closeFile: (handle) =>
      this.withHandle(handle, (file) => {
        this.handles.delete(handle);
        return file.close();
      }),
    checkAccess: (file, bits) => this.disk.checkAccess(file, bits),
    replaceFile: (file, bytes) => this.inTurn(() => this.disk.replace(file, Buffer.from(bytes, 'base64'))),
    isReadOnly: (file) => nodeSystem.isReadOnly(file),
    setReadOnly: (file, readOnly) =>
      nodeSystem.setReadOnly(file, readOnly).catch((error: NodeJS.ErrnoException) => {
        throw new FileError(error.code ?? 'EIO', file, messageOf(error));
      }),
  };

  dispose(): void {
    for (const handle of this.handles.keys()) Promise.resolve(this.answers.closeFile(handle)).catch(() => undefined);
  }

  /** The caller does not wait for each write, so calls are carried out in the order of their arrival. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private withHandle<T>(handle: number, work: (file: OpenFile) => Promise<T>): Promise<T> {
    return this.inTurn(() => {
      const file = this.handles.get(handle);
      if (!file) throw new FileError('EBADF', 'The file', 'it is no longer open');
      return work(file);
    });
  }
}
