// Low-level files on the companion's machine. A round trip for each small read or write would make them crawl.
import type { LocalFileSystem, OpenFile } from '../../../core/host/files';
import type { CompanionLink } from './link';

const readAhead = 256 * 1024;
/** Beyond these, a write waits for the earlier ones. */
const mostUnconfirmed = { bytes: 1024 * 1024, writes: 500 };

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

function fromBase64(encoded: string): Uint8Array {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

class DistantFile implements OpenFile {
  private fetched: { position: number; bytes: Uint8Array; changes: number } | undefined;
  private unconfirmed = { bytes: 0, writes: 0 };
  private lastWrite: Promise<void> | undefined;
  private failure: Error | undefined;

  /** @param disk Counts changes through any handle, since two may be open on one file. */
  constructor(
    private readonly link: CompanionLink,
    private readonly handle: number,
    private readonly disk: { changes: number },
  ) {}

  size(): Promise<number> {
    return this.link.call('sizeOfFile', this.handle);
  }

  async read(into: Uint8Array, position: number): Promise<number> {
    const had = this.copyFetched(into, position);
    if (had === into.length) return had;
    const { changes } = this.disk;
    const length = Math.max(readAhead, into.length - had);
    const bytes = fromBase64(await this.link.call('readFile', this.handle, position + had, length));
    this.fetched = { position: position + had, bytes, changes };
    const rest = bytes.subarray(0, into.length - had);
    into.set(rest, had);
    return had + rest.length;
  }

  /** As on a network drive, a failure shows at a later write or at `close`. */
  async write(bytes: Uint8Array, position: number): Promise<number> {
    const { unconfirmed } = this;
    this.disk.changes++;
    this.lastWrite = this.link
      .call('writeFile', this.handle, position, toBase64(bytes))
      .catch((error: Error) => void (this.failure ??= error));
    unconfirmed.bytes += bytes.length;
    if (++unconfirmed.writes > mostUnconfirmed.writes || unconfirmed.bytes > mostUnconfirmed.bytes) {
      await this.lastWrite;
      this.unconfirmed = { bytes: 0, writes: 0 };
    }
    if (this.failure) throw this.failure;
    return bytes.length;
  }

  async close(): Promise<void> {
    await Promise.all([this.lastWrite, this.link.call('closeFile', this.handle)]);
    if (this.failure) throw this.failure;
  }

  private copyFetched(into: Uint8Array, position: number): number {
    const { fetched } = this;
    if (fetched?.changes !== this.disk.changes || position < fetched.position) return 0;
    const start = position - fetched.position;
    const part = fetched.bytes.subarray(start, start + into.length);
    into.set(part);
    return part.length;
  }
}

/**
 * @param pathOf Gives the companion's path for a file name, or undefined if the file is not on its machine.
 * @param near The files of this host's own machine, if it has one.
 */
export function createDistantDisk(
  link: CompanionLink,
  pathOf: (file: string) => string | undefined,
  near: LocalFileSystem | undefined,
): LocalFileSystem {
  const disk = { changes: 0 };
  const path = (file: string) => pathOf(file) ?? file;
  const far: LocalFileSystem = {
    has: (file) => !link.isLost && pathOf(file) !== undefined,
    async open(file, mode) {
      if (mode.empties) disk.changes++;
      return new DistantFile(link, await link.call('openFile', path(file), mode), disk);
    },
    checkAccess: (file, bits) => link.call('checkAccess', path(file), bits),
    replace: (file, bytes) => link.call('replaceFile', path(file), toBase64(bytes)),
  };
  const holder = (file: string) => (near?.has(file) ? near : far);
  return {
    has: (file) => holder(file).has(file),
    open: (file, mode) => holder(file).open(file, mode),
    checkAccess: (file, bits) => holder(file).checkAccess(file, bits),
    replace: (file, bytes) => holder(file).replace(file, bytes),
  };
}
