// Positioned reading and writing on a file system that only moves whole files, as `workspace.fs` does.
import type { Editor } from '../../core/editor';
import { FileError, messageOf } from '../../core/errors';
import { accessBits, type FileInfo, type FileSystem, type OpenFile, type OpenMode } from '../../core/host/files';
import { resolvePath } from '../../core/paths';
import { replaceFile } from './replace-file';

export const largestWholeFile = 256 * 1024 * 1024;
/** A handle that is left open is written back once writing has paused for this long. */
export const writeBackDelayMs = 1000;

/** One file's contents, which all its handles share. */
class Contents {
  handles = 0;
  writers = 0;
  length = 0;
  isDirty = false;
  /** A write-back failed with nobody waiting for it, so the next write must try again, and say so. */
  hasFailed = false;
  timer: ReturnType<typeof setTimeout> | undefined;
  /** What the file system held when it was last read or written. */
  stored: Uint8Array = new Uint8Array();
  /** The same array as `stored` until the first change. All beyond `length` is zero. */
  private bytes: Uint8Array = this.stored;

  constructor(readonly file: string) {}

  get current(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  markStored(bytes: Uint8Array): void {
    this.stored = this.bytes = bytes;
    this.length = bytes.length;
    this.isDirty = this.hasFailed = false;
  }

  empty(): void {
    this.isDirty ||= this.length > 0;
    this.bytes = new Uint8Array();
    this.length = 0;
  }

  write(bytes: Uint8Array, position: number): void {
    const length = Math.max(this.length, position + bytes.length);
    if (length > this.bytes.length || this.bytes === this.stored) {
      // Doubling keeps a long run of small writes linear.
      const room = length > this.length ? Math.min(largestWholeFile, Math.max(length, this.length * 2)) : length;
      const larger = new Uint8Array(room);
      larger.set(this.current);
      this.bytes = larger;
    }
    this.bytes.set(bytes, position);
    this.length = length;
    this.isDirty = true;
  }
}

export class WholeFiles implements FileSystem {
  private readonly opened = new Map<string, Contents>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly editor: Editor) {}

  open(file: string, mode: OpenMode): Promise<OpenFile> {
    return this.inTurn(async () => {
      const contents = await this.load(file, mode);
      this.opened.set(file, contents);
      contents.handles++;
      if (mode.writes) contents.writers++;
      if (mode.empties) {
        contents.empty();
        this.writeBackSoon(contents);
      }
      return {
        size: async () => contents.length,
        async read(into, position) {
          const found = contents.current.subarray(position, position + into.length);
          into.set(found);
          return found.length;
        },
        write: (bytes, position) => this.inTurn(() => this.write(contents, bytes, position)),
        close: () => this.inTurn(() => this.close(contents, mode)),
      };
    });
  }

  async checkAccess(file: string, bits: number): Promise<void> {
    const info = (await this.editor.host.files.stat(file)) ?? (await this.refuseMissing(file));
    // `workspace.fs` knows of no executable files.
    if ((bits & accessBits.write && info.readOnly) || (bits & accessBits.execute && !info.isDirectory))
      throw new FileError('EACCES', file);
  }

  /** Writes back every file that is still open. Failures are shown to the user. */
  async flush(): Promise<void> {
    await Promise.all([...this.opened.values()].map((contents) => this.writeBackUnasked(contents)));
  }

  /** A timer's write-back must not overlap a call. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async load(file: string, mode: OpenMode): Promise<Contents> {
    const { files } = this.editor.host;
    const info = await files.stat(file);
    const contents = this.opened.get(file) ?? new Contents(file);
    if (info?.isDirectory) throw new FileError('EISDIR', file);
    if (info?.readOnly && mode.writes) throw new FileError('EACCES', file);
    if (!info) {
      // `workspace.fs` would create missing directories too.
      if (!mode.empties || !(await this.statParent(file))?.isDirectory) await this.refuseMissing(file);
      await files.write(file, new Uint8Array());
      contents.markStored(new Uint8Array());
    } else if (!contents.isDirty) {
      this.checkSize(file, info.size);
      contents.markStored(await files.read(file));
    }
    return contents;
  }

  private statParent(file: string): Promise<FileInfo | undefined> {
    return this.editor.host.files.stat(resolvePath(file, '..'));
  }

  private async refuseMissing(file: string): Promise<never> {
    for (let at = file; resolvePath(at, '..') !== at; at = resolvePath(at, '..')) {
      const parent = await this.statParent(at);
      if (parent) throw new FileError(parent.isDirectory ? 'ENOENT' : 'ENOTDIR', file);
    }
    throw new FileError('ENOENT', file);
  }

  private checkSize(file: string, size: number): void {
    if (size <= largestWholeFile) return;
    const limit = `low-level files on this file system can hold at most ${largestWholeFile / 2 ** 20} MB`;
    const error = new FileError('EFBIG', file, limit);
    this.editor.echo.complain(error.message);
    throw error;
  }

  private async write(contents: Contents, bytes: Uint8Array, position: number): Promise<number> {
    this.checkSize(contents.file, position + bytes.length);
    if (contents.hasFailed) await this.writeBack(contents);
    contents.write(bytes, position);
    this.writeBackSoon(contents);
    return bytes.length;
  }

  private async close(contents: Contents, mode: OpenMode): Promise<void> {
    if (--contents.handles === 0) this.opened.delete(contents.file);
    if (!mode.writes) return;
    contents.writers--;
    clearTimeout(contents.timer);
    try {
      await this.writeBack(contents);
    } catch (error) {
      // The caller is told that these changes are lost, so they must not turn up later.
      if (contents.writers === 0) contents.markStored(contents.stored);
      else contents.hasFailed = true;
      throw error;
    }
  }

  private writeBackSoon(contents: Contents): void {
    clearTimeout(contents.timer);
    contents.timer = setTimeout(() => void this.writeBackUnasked(contents), writeBackDelayMs);
  }

  private async writeBackUnasked(contents: Contents): Promise<void> {
    await this.inTurn(async () => {
      try {
        await this.writeBack(contents);
      } catch (error) {
        contents.hasFailed = true;
        this.editor.echo.complain(`What lowwrite wrote is not saved. ${messageOf(error)}`);
        this.editor.reader.wake();
      }
    });
  }

  private async writeBack(contents: Contents): Promise<void> {
    if (!contents.isDirty) return;
    const bytes = contents.current.slice();
    await replaceFile(this.editor, contents.file, bytes, contents.stored);
    contents.markStored(bytes);
  }
}
