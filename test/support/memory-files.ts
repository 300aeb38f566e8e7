import { FileError } from '../../src/core/errors';
import type { Files } from '../../src/core/host/files';
import { baseName, directoryOf } from '../../src/core/paths';

const parentOf = (file: string) => directoryOf(file).replace(/(?<=.)\/$/, '');
const nodeEncodings: Record<string, BufferEncoding> = { iso88591: 'latin1', windows1252: 'latin1', utf16le: 'utf16le' };

export class MemoryFiles implements Files {
  readonly contents = new Map<string, Uint8Array>();
  readonly directories = new Set(['/']);
  readonly readOnly = new Set<string>();

  put(file: string, content: string | Uint8Array) {
    for (let parent = parentOf(file); !this.directories.has(parent); parent = parentOf(parent))
      this.directories.add(parent);
    this.contents.set(file, typeof content === 'string' ? Buffer.from(content) : content);
  }

  textOf(file: string) {
    const bytes = this.contents.get(file);
    return bytes && Buffer.from(bytes).toString();
  }

  async stat(file: string) {
    if (!this.contents.has(file) && !this.directories.has(file)) return undefined;
    const size = this.contents.get(file)?.length ?? 0;
    return { isDirectory: this.directories.has(file), size, modifiedAt: 0, readOnly: this.readOnly.has(file) };
  }

  async read(file: string) {
    const bytes = this.contents.get(file);
    if (!bytes) throw new FileError(this.directories.has(file) ? 'EISDIR' : 'ENOENT', file);
    return bytes;
  }

  async write(file: string, bytes: Uint8Array) {
    if (this.directories.has(file)) throw new FileError('EISDIR', file);
    if (this.readOnly.has(file)) throw new FileError('EACCES', file);
    this.put(file, Uint8Array.from(bytes));
  }

  async list(directory: string) {
    if (!this.directories.has(directory))
      throw new FileError(this.contents.has(directory) ? 'ENOTDIR' : 'ENOENT', directory);
    const children = this.below(directory).filter((file) => parentOf(file) === directory);
    return children.map((file) => ({ name: baseName(file), isDirectory: this.directories.has(file), isLink: false }));
  }

  async createDirectory(directory: string) {
    if (this.contents.has(directory)) throw new FileError('EEXIST', directory);
    for (let at = directory; !this.directories.has(at); at = parentOf(at)) this.directories.add(at);
  }

  async delete(file: string, options?: { recursive?: boolean }) {
    if (!(await this.stat(file))) throw new FileError('ENOENT', file);
    if (this.below(file).length > 0 && !options?.recursive) throw new FileError('ENOTEMPTY', file);
    for (const doomed of [file, ...this.below(file)]) {
      this.contents.delete(doomed);
      this.directories.delete(doomed);
    }
  }

  async copy(file: string, target: string) {
    for (const source of [file, ...this.below(file)]) {
      const copy = target + source.slice(file.length);
      await (this.directories.has(source) ? this.createDirectory(copy) : this.write(copy, await this.read(source)));
    }
  }

  async rename(file: string, target: string) {
    await this.copy(file, target);
    await this.delete(file, { recursive: true });
  }

  async setReadOnly(file: string, readOnly: boolean) {
    this.readOnly[readOnly ? 'add' : 'delete'](file);
  }

  encodingSetFor() {
    return 'utf8';
  }

  async decode(bytes: Uint8Array, { encoding = 'utf8' }) {
    return Buffer.from(bytes).toString(nodeEncodings[encoding] ?? 'utf8');
  }

  async encode(text: string, { encoding = 'utf8' }) {
    return Buffer.from(text, nodeEncodings[encoding] ?? 'utf8');
  }

  private below(directory: string) {
    const prefix = directory.replace(/\/?$/, '/');
    return [...this.directories, ...this.contents.keys()].filter(
      (file) => file !== directory && file.startsWith(prefix),
    );
  }
}
