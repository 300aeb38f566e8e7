// Files, and the documents that hold them while they are edited.
import type { RegexOptions } from '../../regex';
import type { TextBuffer } from '../text/buffer';
import { Service } from './service';

export type LineEnd = '\n' | '\r\n';

export interface FileFormat {
  lineEnd: LineEnd;
  /** VS Code's name for it, such as `utf8` or `windows1252`. */
  encoding: string;
}

/** The buffers that have a document in the host. Flush before calling these. */
export interface Documents {
  /** The file's buffer, loaded but not shown. A file that does not exist gives an empty one. */
  open(file: string, encoding?: string): Promise<TextBuffer>;
  /** A buffer for the user's text that has no file yet. */
  create(name?: string): Promise<TextBuffer>;
  /** Writes the buffer to `file`, which becomes its file. */
  save(buffer: TextBuffer, file: string): Promise<void>;
  revert(buffer: TextBuffer): Promise<void>;
  /** Removes the buffer, and discards its changes without asking. */
  close(buffer: TextBuffer): Promise<void>;
  /** Drops its unsaved changes for good, so that the host keeps none for its next start. The buffer may close. */
  discard(buffer: TextBuffer): Promise<void>;
  format(buffer: TextBuffer): FileFormat;
  /** Chooses how the buffer will next be saved. */
  setFormat(buffer: TextBuffer, format: Partial<FileFormat>): Promise<void>;
}

export interface FileInfo {
  isDirectory: boolean;
  size: number;
  /** Milliseconds since 1970. */
  modifiedAt: number;
  readOnly: boolean;
}

export interface DirectoryEntry {
  name: string;
  isDirectory: boolean;
  isLink: boolean;
}

/** Files by absolute name (see paths.ts). Failures are `FileError`s. */
export interface Files {
  /** Undefined if nothing has that name. */
  stat(file: string): Promise<FileInfo | undefined>;
  read(file: string): Promise<Uint8Array>;
  write(file: string, bytes: Uint8Array): Promise<void>;
  list(directory: string): Promise<DirectoryEntry[]>;
  createDirectory(directory: string): Promise<void>;
  delete(file: string, options?: { recursive?: boolean; useTrash?: boolean }): Promise<void>;
  /** Both overwrite. */
  rename(file: string, target: string): Promise<void>;
  copy(file: string, target: string): Promise<void>;
  setReadOnly(file: string, readOnly: boolean): Promise<void>;
  /** The encoding that the user's settings give the file. Unlike `decode`, it never guesses. */
  encodingSetFor(file: string): string;
  /** Without an encoding, these use the one that the host would for `file`. Line ends are left alone. */
  decode(bytes: Uint8Array, options: { file?: string; encoding?: string }): Promise<string>;
  encode(text: string, options: { file?: string; encoding?: string }): Promise<Uint8Array>;
}

export interface FileReader {
  stat(file: string): Promise<Pick<FileInfo, 'isDirectory' | 'size'> | undefined>;
  read(file: string): Promise<Uint8Array>;
}

/** Each call of the host's file system waits for its window, which is busy while the first keys wait for einit.ecm. */
export const directReader = new Service<FileReader>('There is no operating system here.');

export type FilePurpose = 'open' | 'save' | 'directory';

export const fileDialog = new Service<
  (title: string, directory: string, purpose: FilePurpose) => Promise<string | undefined>
>('There is no file dialog here.');

/** Renames so that open tabs follow the file, and language extensions hear of it. It overwrites. */
export const renaming = new Service<(file: string, target: string) => Promise<void>>('');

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

/** The operating system's own calls, for the files on the machine where the extension or its companion runs. */
export const localFiles = new Service<LocalFileSystem>('There are no local files here.');

/** Directories with their entries. Each is named from the top of the tree, as `a/b`, and the top itself is ''. */
export type TreeListing = [directory: string, entries: DirectoryEntry[]][];

export interface TextSearch {
  pattern: string;
  options: RegexOptions;
  mostLines: number;
}

/** Lines count from 1. */
export interface MatchingLine {
  line: number;
  text: string;
}

/** Null for a file that the caller must read itself, such as one whose encoding VS Code has to choose. */
export type SearchedFile = MatchingLine[] | null;

export interface DistantFiles {
  has(file: string): boolean;
  /** It enters neither links nor the directories with `ignored` names, and may leave out the depths of a large tree. */
  listTree(directory: string, ignored: string[]): Promise<TreeListing>;
  /** Gives the results for the first files: at least one, and as many as a short time allows. */
  search(files: string[], search: TextSearch): Promise<SearchedFile[]>;
}

/** Reads many files on the machine that holds them, so that only the results cross the network. */
export const distantFiles = new Service<DistantFiles>('');
