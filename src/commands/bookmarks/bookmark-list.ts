import type { Editor } from '../../core/editor';
import { isSameFile } from '../../core/file-names';
import { Signal } from '../../core/signal';
import type { TextBuffer } from '../../core/text/buffer';
import type { Spot } from '../../core/text/spot';

export const ringSize = 10;

/** A place that outlives its buffer. Both numbers count from 0. */
interface FilePlace {
  file: string;
  line: number;
  offset: number;
}

/** What is kept across restarts. A later release that changes it must go on reading this. */
export interface StoredBookmarks {
  version: 1;
  /** Newest first. */
  ring: FilePlace[];
  named: Record<string, FilePlace>;
}

function isFilePlace(value: unknown): value is FilePlace {
  const { file, line, offset } = (value ?? {}) as Partial<FilePlace>;
  return typeof file === 'string' && Number.isInteger(line) && Number.isInteger(offset);
}

/** While its buffer is open it follows the text. Otherwise it is a line and an offset in a file. */
export class Bookmark {
  live: { buffer: TextBuffer; spot: Spot } | undefined;

  constructor(private resting?: FilePlace) {}

  /** Undefined in a buffer that has no file. */
  get place(): FilePlace | undefined {
    if (!this.live) return this.resting;
    const { file, text } = this.live.buffer;
    const { position } = this.live.spot;
    return file ? { file, line: text.lineAt(position), offset: position - text.lineStartAt(position) } : undefined;
  }

  /** Starts to follow the text of a loaded buffer, from `position` or else from where it rests. Returns where it is. */
  attach(buffer: TextBuffer, position?: number): number {
    const { text } = buffer;
    const start = text.startOfLine(this.resting?.line ?? 0);
    position ??= Math.min(start + Math.max(0, this.resting?.offset ?? 0), text.lineEndAt(start));
    return (this.live ??= { buffer, spot: buffer.createSpot(position) }).spot.position;
  }

  detach(): void {
    this.resting = this.place;
    this.live?.buffer.freeSpot(this.live.spot);
    this.live = undefined;
  }
}

export class BookmarkList {
  /** A bookmark has been set, or may have moved. */
  readonly changed = new Signal();
  /** Newest first. */
  ring: Bookmark[] = [];
  readonly named = new Map<string, Bookmark>();

  constructor(private readonly editor: Editor) {
    const { buffers } = editor;
    const watch = (buffer: TextBuffer) => buffer.changing.listen(() => this.beforeChange(buffer));
    buffers.all().forEach(watch);
    buffers.added.listen(watch);
    buffers.removed.listen((buffer) => this.afterRemoval(buffer));
  }

  private get all(): Bookmark[] {
    return [...this.ring, ...this.named.values()];
  }

  /** Puts a bookmark at point: under `name`, or else on the ring. */
  set(buffer: TextBuffer, name?: string): void {
    const bookmark = new Bookmark();
    bookmark.attach(buffer, buffer.point);
    if (name === undefined) {
      if (this.ring.unshift(bookmark) > ringSize) this.ring.pop()?.detach();
    } else {
      this.named.get(name)?.detach();
      this.named.set(name, bookmark);
    }
    this.changed.emit();
  }

  store(): StoredBookmarks {
    const named = [...this.named].flatMap(([name, { place }]) => (place ? [[name, place] as const] : []));
    return { version: 1, ring: this.ring.flatMap(({ place }) => place ?? []), named: Object.fromEntries(named) };
  }

  /** What is damaged, or in a format that this release does not know, is passed over. */
  restore(stored: unknown): void {
    const { version, ring, named } = (stored ?? {}) as Partial<StoredBookmarks>;
    if (version !== 1) return;
    if (Array.isArray(ring))
      this.ring = ring
        .filter(isFilePlace)
        .slice(0, ringSize)
        .map((place) => new Bookmark(place));
    for (const [name, place] of Object.entries(named ?? {}))
      if (isFilePlace(place)) this.named.set(name, new Bookmark(place));
  }

  private beforeChange(buffer: TextBuffer): void {
    if (this.ring.length + this.named.size === 0) return;
    for (const bookmark of this.all) {
      if (!bookmark.live && isSameFile(this.editor, bookmark.place?.file, buffer.file)) bookmark.attach(buffer);
      if (bookmark.live?.buffer === buffer) this.changed.emit();
    }
  }

  private afterRemoval(buffer: TextBuffer): void {
    for (const bookmark of this.all) if (bookmark.live?.buffer === buffer) bookmark.detach();
    const isLost = (bookmark: Bookmark) => !bookmark.live && !bookmark.place;
    this.ring = this.ring.filter((bookmark) => !isLost(bookmark));
    for (const [name, bookmark] of this.named) if (isLost(bookmark)) this.named.delete(name);
  }
}
