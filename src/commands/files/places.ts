// Going to the lines that grep and compilers name.
import type { Editor } from '../../core/editor';
import { CommandError, FileError } from '../../core/errors';
import type { TextBuffer } from '../../core/text/buffer';
import type { Spot } from '../../core/text/spot';
import { showFile } from './opening';
import type { LineMoves } from './line-moves';

export interface LinePlace {
  /** An absolute file name, or a buffer. */
  source: string | TextBuffer;
  /** Counts from 1. */
  line: number;
}

/** Each spot adds to the cost of every edit. */
const mostSpots = 2000;

/** Keeps the listed lines of a file in step with the edits made after the first of them is visited. */
export class ListedLines {
  private readonly spots = new Map<TextBuffer, Map<number, Spot>>();
  /** Set if the text may be edited before the list is complete. */
  moves: LineMoves | undefined;

  clear(): void {
    this.moves?.stop();
    this.moves = undefined;
    for (const [buffer, spots] of this.spots) for (const spot of spots.values()) buffer.freeSpot(spot);
    this.spots.clear();
  }

  startOf(buffer: TextBuffer, line: number, allLines: () => number[]): number {
    if (this.moves) return buffer.text.startOfLine(this.moves.lineNow(buffer, line - 1));
    if (!this.spots.has(buffer)) {
      const lines = [...new Set(allLines())].slice(0, mostSpots);
      const spotOn = (one: number) => buffer.createSpot(buffer.text.startOfLine(one - 1), true);
      this.spots.set(buffer, new Map(lines.map((one) => [one, spotOn(one)])));
    }
    const spot = this.spots.get(buffer)?.get(line);
    return spot ? buffer.text.lineStartAt(spot.position) : buffer.text.startOfLine(line - 1);
  }
}

/** Shows a place's buffer: in the window that has it already if `reuseWindow`, else in this one. */
export async function showSource(
  editor: Editor,
  source: LinePlace['source'],
  reuseWindow: boolean,
): Promise<TextBuffer> {
  const open = typeof source === 'string' ? editor.buffers.withFile(source) : source;
  if (!open) {
    if (!(await editor.host.files.stat(source as string))) throw new FileError('ENOENT', source as string);
    return showFile(editor, source as string);
  }
  if (!editor.buffers.has(open)) throw new CommandError(`${open.name} is no longer open.`);
  const window = reuseWindow && open !== editor.buffer ? editor.host.windows.all().indexOf(open) : -1;
  await editor.show(open, window === -1 ? undefined : window);
  return open;
}

/** Puts point at a position, which narrowing may not hide. */
export function goTo(buffer: TextBuffer, position: number): void {
  if (buffer.clamp(position) !== position) buffer.hiddenBefore = buffer.hiddenAfter = 0;
  buffer.setCursors([buffer.cursor]);
  buffer.cursor.highlighted = false;
  buffer.point = position;
}

/** What `next-position` walks. */
export class LastRun {
  kind: 'error' | 'match' = 'error';
}

/** For each mode that has its own idea of it, what `find-linked-file` does. Returns whether the line was a link. */
export class LinkFollowers {
  readonly byMode = new Map<string, () => Promise<boolean>>();
}
