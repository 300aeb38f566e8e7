import type { TextBuffer } from '../../core/text/buffer';
import type { Work } from '../../regex';
import { copyOutline, type Dialect, emptyOutline, type Outline, outlineLine } from './c-outline';

const charactersApart = 2000;

interface Checkpoint {
  position: number;
  outline: Outline;
}

/** Outlines at line starts, in order. An edit spoils only those after it, so indenting a line reads little more than that line. */
class Checkpoints {
  private readonly list: Checkpoint[] = [];
  /** The line asked about last. The next question is usually about that one or the one after. */
  recent: Checkpoint | undefined;

  constructor(readonly dialect: Dialect) {}

  dropAfter(position: number): void {
    while ((this.list.at(-1)?.position ?? 0) > position) this.list.pop();
    if (this.recent && this.recent.position > position) this.recent = undefined;
  }

  latestUpTo(position: number): Checkpoint | undefined {
    const { list, recent } = this;
    let [low, high] = [0, list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (list[middle].position <= position) low = middle + 1;
      else high = middle;
    }
    const listed: Checkpoint | undefined = list[low - 1];
    return recent && recent.position <= position && recent.position > (listed?.position ?? 0) ? recent : listed;
  }

  offer(position: number, outline: Outline): void {
    if (position >= (this.list.at(-1)?.position ?? 0) + charactersApart)
      this.list.push({ position, outline: copyOutline(outline) });
  }
}

const checkpointsByBuffer = new WeakMap<TextBuffer, Checkpoints>();

function checkpointsOf(buffer: TextBuffer, dialect: Dialect): Checkpoints {
  const known = checkpointsByBuffer.get(buffer);
  if (known?.dialect === dialect) return known;
  if (!known) buffer.changing.listen(({ from }) => checkpointsByBuffer.get(buffer)?.dropAfter(from));
  const checkpoints = new Checkpoints(dialect);
  checkpointsByBuffer.set(buffer, checkpoints);
  return checkpoints;
}

/** The outline of all the text above the line that holds `position`, narrowing aside. The caller may change it. */
export function outlineBefore(buffer: TextBuffer, position: number, dialect: Dialect): Outline {
  const { text } = buffer;
  const checkpoints = checkpointsOf(buffer, dialect);
  const target = text.lineStartAt(position);
  const known = checkpoints.latestUpTo(target);
  const outline = known ? copyOutline(known.outline) : emptyOutline();
  for (let start = known?.position ?? 0; start < target;) {
    const end = text.lineEndAt(start);
    outlineLine(outline, text.slice(start, end), start, dialect);
    start = end + 1;
    checkpoints.offer(start, outline);
  }
  checkpoints.recent = { position: target, outline: copyOutline(outline) };
  return outline;
}

/** Reads a long way in slices, after which `outlineBefore` is quick for that position. */
export function* outlineUpTo(buffer: TextBuffer, position: number, dialect: Dialect): Work<void> {
  const stride = 10 * charactersApart;
  const known = checkpointsOf(buffer, dialect).latestUpTo(position)?.position ?? 0;
  for (let at = known + stride; at < position; at += stride) {
    outlineBefore(buffer, at, dialect);
    yield;
  }
}
