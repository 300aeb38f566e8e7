import type { BufferList } from '../../core/buffer-list';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit } from '../../core/text/edit';

/** An edit that replaced lines `first` to `last`, and left `growth` more than there were. */
interface Move {
  first: number;
  last: number;
  growth: number;
  /** It ended at the start of a line, which thus went along whole. */
  keepsLast: boolean;
}

/** Past this a buffer's edits are no longer followed, which bounds the memory and the time. */
const mostMoves = 100_000;

/** Follows the lines of all files from now on, for when it is not yet known which lines will matter. */
export class LineMoves {
  private readonly moves = new WeakMap<TextBuffer, Move[]>();
  private readonly stoppers = new Map<TextBuffer | 'added' | 'removed', () => void>();

  constructor(buffers: BufferList) {
    for (const buffer of buffers.all()) this.follow(buffer);
    this.stoppers.set(
      'added',
      buffers.added.listen((buffer) => this.follow(buffer)),
    );
    this.stoppers.set(
      'removed',
      buffers.removed.listen((buffer) => this.stoppers.delete(buffer)),
    );
  }

  stop(): void {
    for (const stop of this.stoppers.values()) stop();
  }

  /** Where the line that had this number has gone. Both count from 0. */
  lineNow(buffer: TextBuffer, line: number): number {
    for (const { first, last, growth, keepsLast } of this.moves.get(buffer) ?? []) {
      if (line > last || (line === last && keepsLast)) line += growth;
      else if (line > first) line = Math.min(line, last + growth);
    }
    return line;
  }

  private follow(buffer: TextBuffer): void {
    if (!buffer.file) return;
    const moves: Move[] = [];
    this.moves.set(buffer, moves);
    const note = ({ from, to, text }: Edit) => {
      const added = text.split('\n').length - 1;
      if (moves.length === mostMoves || (added === 0 && to <= buffer.text.lineEndAt(from))) return;
      const [first, last] = [buffer.lineAt(from), buffer.lineAt(to)];
      const growth = added - (last - first);
      if (growth !== 0) moves.push({ first, last, growth, keepsLast: buffer.text.lineStartAt(to) === to });
    };
    this.stoppers.set(buffer, buffer.changing.listen(note));
  }
}
