import { Service } from '../../core/host/service';

export interface OpenMode {
  reads: boolean;
  writes: boolean;
  /** The file is created, or emptied. */
  empties: boolean;
}

/** A file that is open. The handle keeps the position. Failures are `FileError`s. */
export interface OpenFile {
  size(): Promise<number>;
  /** These two return how many bytes they moved. */
  read(into: Uint8Array, position: number): Promise<number>;
  write(bytes: Uint8Array, position: number): Promise<number>;
  close(): Promise<void>;
}

export const accessBits = { read: 4, write: 2, execute: 1 };

export interface FileSystem {
  open(file: string, mode: OpenMode): Promise<OpenFile>;
  /** Throws unless the file exists and allows all of `accessBits` that are given. */
  checkAccess(file: string, bits: number): Promise<void>;
}

export interface LocalFileSystem extends FileSystem {
  has(file: string): boolean;
  /** Gives the file new contents in one step, through any symbolic link, and keeps its permissions. */
  replace(file: string, bytes: Uint8Array): Promise<void>;
}

/** The operating system's own calls, for the files on the machine where the extension runs. */
export const localFiles = new Service<LocalFileSystem>('There are no local files here.');
