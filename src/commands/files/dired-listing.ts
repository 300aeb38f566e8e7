// The text of a dired buffer, and the way back from a line to its file.
import type { Editor } from '../../core/editor';
import { CommandError, FileError } from '../../core/errors';
import { isSameFile } from '../../core/file-names';
import type { FileInfo } from '../../core/host/files';
import {
  baseName,
  directoryOf,
  extensionOf,
  relativePath,
  resolvePath,
  separatorOf,
  shownName,
  withFinalSlash,
} from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { expandPattern, type FileMatch, splitPattern, unlessFileError } from '../file-patterns/file-patterns';
import {
  dired24HourTime,
  diredGroupsDirs,
  type DiredOrder,
  diredOrderOf,
  diredShowDotfiles,
  diredSortsFiles,
} from './dired-variables';
import { enterMode, lineText, listedTime, type ListingMode, printable } from './listing';
import { Progress } from '../../core/progress';
import { hasWildcards } from '../file-patterns/wildcards';

export const diredMode: ListingMode = { name: 'Dired', table: 'dired-tab', language: 'epsilon-dired' };

export type DiredFlag = 'D' | 'C' | 'R' | ' ';

export interface DiredEntry extends FileMatch {
  /** As it is listed. */
  name: string;
  /** Missing for a broken link, or where it cannot be read. */
  info: FileInfo | undefined;
}

type Comparison = (one: DiredEntry, other: DiredEntry) => number;

const compareText = (one: string, other: string) => (one < other ? -1 : Number(one > other));
const byName: Comparison = (one, other) => compareText(one.name.toLowerCase(), other.name.toLowerCase());

const sortOrders = {
  name: byName,
  extension: (one, other) => compareText(extensionOf(one.file), extensionOf(other.file)),
  date: (one, other) => (one.info?.modifiedAt ?? 0) - (other.info?.modifiedAt ?? 0),
  size: (one, other) => (one.info?.size ?? 0) - (other.info?.size ?? 0),
} satisfies Record<string, Comparison>;

const statsAtOnce = 64;

/** Blank, but as wide, for a file that has no date. */
function dateOf(info: FileInfo | undefined, hasAmAndPm: boolean): string {
  const date = info ? listedTime(info.modifiedAt) : '';
  if (!hasAmAndPm) return date.padEnd(16);
  const hour = Number(date.slice(11, 13));
  const clock = `${String(hour % 12 || 12).padStart(2)}${date.slice(13)}${hour < 12 ? 'am' : 'pm'}`;
  return (date && date.slice(0, 11) + clock).padEnd(18);
}

/** The line, less its first column, which holds the flag. */
function describe({ name, file, isDirectory, info }: DiredEntry, hasAmAndPm: boolean): string {
  const size = isDirectory ? '<Dir>' : String(info?.size ?? '?');
  const date = dateOf(info, hasAmAndPm);
  const protection = info?.readOnly ? 'RO' : '';
  return ` ${protection.padEnd(2)} ${size.padStart(11)}  ${date}  ${printable(name)}${isDirectory ? separatorOf(file) : ''}`;
}

export class DiredListing {
  /** Set by dired-sort, for this listing alone. */
  chosenOrder: DiredOrder | undefined;
  /** Lines are looked up whole, so one that was edited stands for no file instead of for another. */
  private byLine = new Map<string, DiredEntry>();

  /** @param pattern Absolute; undefined to list all of `directory`. */
  constructor(
    private readonly editor: Editor,
    readonly buffer: TextBuffer,
    readonly directory: string,
    readonly pattern: string | undefined,
  ) {}

  get order(): DiredOrder {
    return this.chosenOrder ?? diredOrderOf(this.editor.get(diredSortsFiles));
  }

  entryAt(position = this.buffer.point): DiredEntry | undefined {
    return this.byLine.get(lineText(this.buffer, position).slice(1));
  }

  requireEntry(): DiredEntry {
    const entry = this.entryAt();
    if (!entry) throw new CommandError('This line lists no file.');
    return entry;
  }

  /** In the order of the buffer's lines. */
  flagged(): Map<DiredEntry, DiredFlag> {
    const flagged = new Map<DiredEntry, DiredFlag>();
    for (const line of this.buffer.slice().split('\n')) {
      const entry = this.byLine.get(line.slice(1));
      if (entry && entry.name !== '..' && /^[DCR]/.test(line)) flagged.set(entry, line[0] as DiredFlag);
    }
    return flagged;
  }

  /** Reads the files again. Flags stay, but for those of the `settled` files, and point stays on its file. */
  async refresh({ pointOn = this.entryAt()?.file, settled = new Set<string>() } = {}): Promise<void> {
    const { buffer, directory } = this;
    const entries = await this.read();
    const flags = new Map(Array.from(this.flagged(), ([{ file }, flag]) => [file, settled.has(file) ? ' ' : flag]));
    const parent = resolvePath(directory, '..');
    if (!this.pattern && parent !== directory)
      entries.unshift({ name: '..', file: parent, isDirectory: true, info: undefined });

    this.byLine = new Map();
    const hasAmAndPm = this.editor.get(dired24HourTime) === 0;
    const lines = entries.map((entry) => {
      let line = describe(entry, hasAmAndPm);
      while (this.byLine.has(line)) line += ' ';
      this.byLine.set(line, entry);
      return `${flags.get(entry.file) ?? ' '}${line}\n`;
    });
    const first = buffer.size > 0 ? buffer.lineAt() : entries[0]?.name === '..' ? 2 : 1;
    buffer.reset(`Directory of ${printable(shownName(this.pattern ?? directory))}\n${lines.join('')}`);
    const line = entries.findIndex(({ file, name }) => file === pointOn && name !== '..') + 1;
    buffer.point = buffer.startOfLine(line || Math.min(first, entries.length));
  }

  private async read(): Promise<DiredEntry[]> {
    const { editor, directory, pattern } = this;
    const { files } = editor.host;
    const all = pattern
      ? await expandPattern(editor, pattern, directory)
      : (await editor.reader.interruptibly(files.list(directory))).map(({ name, isDirectory }) => ({
          file: withFinalSlash(directory) + name,
          isDirectory,
        }));
    const showsDots = editor.get(diredShowDotfiles) !== 0 || baseName(pattern ?? '').startsWith('.');
    const matches = showsDots ? all : all.filter(({ file }) => !baseName(file).startsWith('.'));
    const entries: DiredEntry[] = [];
    const progress = new Progress(editor);
    for (let done = 0; done < matches.length; done += statsAtOnce) {
      await progress.report(() => `Listing ${done} of ${matches.length} files`);
      const reading = matches.slice(done, done + statsAtOnce).map(async (match) => ({
        ...match,
        name: shownName(match.file, directory),
        info: await unlessFileError(files.stat(match.file)),
      }));
      entries.push(...(await editor.reader.interruptibly(Promise.all(reading))));
    }
    const { by, isReversed } = this.order;
    const grouping = editor.get(diredGroupsDirs) ? 1 : 0;
    const compare: Comparison = (one, other) => (by ? sortOrders[by](one, other) || byName(one, other) : 0);
    return entries.sort(
      (one, other) =>
        grouping * (Number(other.isDirectory) - Number(one.isDirectory)) || (isReversed ? -1 : 1) * compare(one, other),
    );
  }
}

export class DiredListings {
  readonly byBuffer = new WeakMap<TextBuffer, DiredListing>();
}

export function requireDired(editor: Editor): DiredListing {
  const listing = editor.state(DiredListings).byBuffer.get(editor.buffer);
  if (!listing) throw new CommandError('This is not a dired buffer.');
  return listing;
}

/** Shows the listing of an absolute name: a directory, a pattern, or a file, which gives its directory. */
export async function showDired(editor: Editor, name: string, pointOn?: string): Promise<TextBuffer> {
  const info = await unlessFileError(editor.host.files.stat(name));
  if (info && !info.isDirectory) return showDired(editor, resolvePath(directoryOf(name), '.'), name);
  if (!info && !hasWildcards(name)) throw new FileError('ENOENT', name);
  const directory = info ? name : (await splitPattern(editor, name)).directory;

  const { byBuffer } = editor.state(DiredListings);
  const pattern = info ? undefined : name;
  const listings = editor.buffers.all().map((buffer) => byBuffer.get(buffer));
  const earlier = listings.find((one) => isSameFile(editor, one?.directory, directory) && one?.pattern === pattern);
  const label = pattern ? relativePath(directory, pattern) : `${baseName(directory)}/`;
  const listing = earlier ?? new DiredListing(editor, editor.buffers.add(printable(label)), directory, pattern);
  const { buffer } = listing;
  try {
    await listing.refresh({ pointOn });
    if (!info && !listing.entryAt(buffer.startOfLine(1))) throw new CommandError(`No files match ${shownName(name)}`);
  } catch (error) {
    if (!earlier) editor.buffers.remove(buffer);
    throw error;
  }
  byBuffer.set(buffer, listing);
  buffer.directory = directory;
  enterMode(editor, buffer, diredMode);
  await editor.show(buffer);
  return buffer;
}
