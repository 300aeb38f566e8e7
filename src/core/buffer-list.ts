import { CommandError } from './errors';
import { Signal } from './signal';
import { type BufferDocument, TextBuffer } from './text/buffer';

/** Epsilon's own buffers, which lists leave out, have names that start with `-` or `#`. */
export function isSystemBuffer(buffer: TextBuffer): boolean {
  return !buffer.document && /^[-#]/.test(buffer.name);
}

/** Open documents and our own buffers. Names are unique, and numbers are never reused. */
export class BufferList {
  readonly added = new Signal<[TextBuffer]>();
  readonly removed = new Signal<[TextBuffer]>();
  /** Buffers that commands have changed since the last flush. */
  readonly edited = new Set<TextBuffer>();
  private readonly byNumber = new Map<number, TextBuffer>();
  private readonly byName = new Map<string, TextBuffer>();
  /** For a name that is in demand, a suffix below which all are taken. */
  private readonly leastFreeSuffix = new Map<string, number>();
  /** Built when it is needed. */
  private byFile: Map<string, TextBuffer> | undefined;
  private shownOrder: TextBuffer[] = [];
  private lastNumber = 0;

  /** @param keyOf Gives the same for every spelling of one file's name. */
  constructor(private readonly keyOf: (file: string) => string = (file) => file) {}

  /** In order of number. */
  all(): TextBuffer[] {
    return [...this.byNumber.values()];
  }

  /** The user's buffers, the most recently shown first. */
  recent(): TextBuffer[] {
    return [...new Set([...this.shownOrder, ...this.all()])].filter((buffer) => !isSystemBuffer(buffer));
  }

  numbered(number: number): TextBuffer | undefined {
    return this.byNumber.get(number);
  }

  named(name: string): TextBuffer | undefined {
    return this.byName.get(name);
  }

  withFile(file: string): TextBuffer | undefined {
    if (!this.byFile) {
      this.byFile = new Map();
      for (const buffer of this.all()) this.indexFile(buffer);
    }
    return this.byFile.get(this.keyOf(file));
  }

  has(buffer: TextBuffer): boolean {
    return this.byNumber.get(buffer.number) === buffer;
  }

  /** A name that is taken gets a number: `main.c<2>`. */
  add(name: string, source: { file?: string; document?: BufferDocument } = {}): TextBuffer {
    const buffer = new TextBuffer(this.freeName(name), ++this.lastNumber);
    buffer.file = source.file;
    buffer.document = source.document;
    buffer.changing.listen((_edit, byCommand) => byCommand && this.edited.add(buffer));
    this.byNumber.set(buffer.number, buffer);
    this.byName.set(buffer.name, buffer);
    this.indexFile(buffer);
    buffer.fileChanged.listen(() => (this.byFile = undefined));
    this.added.emit(buffer);
    return buffer;
  }

  /** The buffer of that name, or else a new one of our own. */
  ensure(name: string): TextBuffer {
    return this.named(name) ?? this.add(name);
  }

  freeName(name: string, owner?: TextBuffer): string {
    const isTaken = (wanted: string) => (this.byName.get(wanted) ?? owner) !== owner;
    if (!isTaken(name)) return name;
    let suffix = owner ? 2 : (this.leastFreeSuffix.get(name) ?? 2);
    while (isTaken(`${name}<${suffix}>`)) suffix++;
    this.leastFreeSuffix.set(name, suffix);
    return `${name}<${suffix}>`;
  }

  rename(buffer: TextBuffer, name: string): void {
    if (this.freeName(name, buffer) !== name) throw new CommandError(`A buffer is already named ${name}.`);
    if (this.has(buffer)) {
      this.releaseName(buffer);
      this.byName.set(name, buffer);
    }
    buffer.name = name;
  }

  /** Only forgets it. To close its tabs too, use `host.documents.close`. */
  remove(buffer: TextBuffer): void {
    if (!this.byNumber.delete(buffer.number)) return;
    this.releaseName(buffer);
    if (buffer.file !== undefined) this.byFile = undefined;
    this.edited.delete(buffer);
    this.shownOrder = this.shownOrder.filter((other) => other !== buffer);
    this.removed.emit(buffer);
  }

  noteShown(buffer: TextBuffer): void {
    if (this.shownOrder[0] !== buffer)
      this.shownOrder = [buffer, ...this.shownOrder.filter((other) => other !== buffer)];
  }

  /** Puts it last in `recent`. */
  forgetShown(buffer: TextBuffer): void {
    this.shownOrder = [...this.recent().filter((other) => other !== buffer), buffer];
  }

  /** Of two buffers with one file, the older is found. */
  private indexFile(buffer: TextBuffer): void {
    const key = buffer.file === undefined ? undefined : this.keyOf(buffer.file);
    if (key !== undefined && !this.byFile?.has(key)) this.byFile?.set(key, buffer);
  }

  private releaseName({ name }: TextBuffer): void {
    this.byName.delete(name);
    this.leastFreeSuffix.delete(name.replace(/<\d+>$/, ''));
  }
}
