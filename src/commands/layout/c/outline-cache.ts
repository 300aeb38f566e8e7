import type { TextBuffer } from '../../../core/text/buffer';
import { copyOutline, type Dialect, emptyOutline, type Outline, readLine } from './outline';

const charactersApart = 2000;

interface Checkpoint {
  position: number;
  outline: Outline;
}

/** Outlines at line starts, in order. An edit spoils only those after it, so indenting a line reads little more than that line. */
class Checkpoints {
  readonly list: Checkpoint[] = [];
  dialect: Dialect | undefined;

  constructor(buffer: TextBuffer) {
    buffer.changing.listen(({ from }) => {
      while ((this.list.at(-1)?.position ?? 0) > from) this.list.pop();
    });
  }

  latestUpTo(position: number): Checkpoint | undefined {
    let [low, high] = [0, this.list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.list[middle].position <= position) low = middle + 1;
      else high = middle;
    }
    return this.list[low - 1];
  }

  /** The last one moves along with the reading, until it is far enough from the one before to stay. */
  add(position: number, outline: Outline): void {
    const { list } = this;
    if (position <= (list.at(-1)?.position ?? 0)) return;
    if (list.length > 1 && list[list.length - 1].position - list[list.length - 2].position < charactersApart)
      list.pop();
    list.push({ position, outline: copyOutline(outline) });
  }
}

const checkpointsByBuffer = new WeakMap<TextBuffer, Checkpoints>();

/** The outline of all the text above the line that holds `position`, narrowing aside. The caller may change it. */
export function outlineBefore(buffer: TextBuffer, position: number, dialect: Dialect): Outline {
  const { text } = buffer;
  const checkpoints = checkpointsByBuffer.get(buffer) ?? new Checkpoints(buffer);
  checkpointsByBuffer.set(buffer, checkpoints);
  if (checkpoints.dialect !== dialect) checkpoints.list.length = 0;
  checkpoints.dialect = dialect;

  const target = text.lineStartAt(position);
  const known = checkpoints.latestUpTo(target);
  const outline = known ? copyOutline(known.outline) : emptyOutline();
  for (let start = known?.position ?? 0; start < target;) {
    const end = text.lineEndAt(start);
    readLine(outline, text.slice(start, end), start, dialect);
    start = end + 1;
    checkpoints.add(start, outline);
  }
  return outline;
}
