// Editing whole lines at each cursor, where a line that several cursors share must be edited once.
import type { TextBuffer } from '../../core/text/buffer';
import type { Cursor } from '../../core/text/cursor';
import { forEachCursor } from '../../core/text/each-cursor';
import type { Range } from '../../core/text/edit';
import { hasHighlightedText } from '../../core/text/region';
import { Spot } from '../../core/text/spot';
import { SpotOrder } from '../../core/text/spot-order';
import { regionLines } from './indentation';

/** Has `spots` follow the buffer's edits during `work`. Unlike the buffer's own spots, they may be thousands. */
async function following(buffer: TextBuffer, spots: Spot[], work: () => Promise<void>): Promise<void> {
  const order = new SpotOrder(spots);
  const stop = buffer.changing.listen(({ from, to, text }) => order.follow(from, to, text.length));
  try {
    await work();
  } finally {
    stop();
  }
}

/** Whether point is in `paragraph`, with no highlight that asks for other lines. */
export function isPlainlyIn(buffer: TextBuffer, paragraph: Range | undefined): boolean {
  return !!paragraph && !hasHighlightedText(buffer) && buffer.point >= paragraph.from && buffer.point <= paragraph.to;
}

/**
 * The lines of each cursor's region, in order. Those that overlap or adjoin are one block.
 * @param paragraphAtPoint Gives the lines of a cursor that has no highlight, in place of its region's.
 */
export async function blocksAtCursors(
  buffer: TextBuffer,
  paragraphAtPoint?: () => Promise<Range | undefined>,
): Promise<Range[]> {
  const ranges: Range[] = [];
  let paragraph: Range | undefined;
  await forEachCursor(buffer, async () => {
    if (!paragraphAtPoint || hasHighlightedText(buffer)) ranges.push(regionLines(buffer));
    else if (!isPlainlyIn(buffer, paragraph) && (paragraph = await paragraphAtPoint())) ranges.push(paragraph);
  });
  const blocks: Range[] = [];
  for (const range of ranges.sort((one, other) => one.from - other.from)) {
    const last = blocks.at(-1);
    if (last && range.from <= last.to + 1) last.to = Math.max(last.to, range.to);
    else blocks.push(range);
  }
  return blocks;
}

/** Runs each pass over all the blocks. `lines` gives the place of one, after the edits so far. */
export function forEachBlock(
  buffer: TextBuffer,
  blocks: Range[],
  ...passes: ((lines: () => Range) => Promise<void>)[]
): Promise<void> {
  const ends = blocks.map(({ from, to }) => [new Spot(from, false), new Spot(to, true)]);
  return following(buffer, ends.flat(), async () => {
    for (const visit of passes)
      for (const [from, to] of ends) await visit(() => ({ from: from.position, to: to.position }));
  });
}

/** Runs an edit of the regions' lines. Each region goes on covering them, and keeps its highlight, so that the command can be repeated. */
export async function keepingRegions(
  buffer: TextBuffer,
  cursors: readonly Cursor[],
  edit: () => Promise<void>,
): Promise<void> {
  const all = buffer.cursors;
  const kept = cursors.map(({ point, mark, highlighted, regionType, transient }) => ({
    ends: [point, mark].map(({ position }) => new Spot(position, position !== buffer.lineStart(position))),
    state: { highlighted, regionType, transient },
  }));
  try {
    await following(
      buffer,
      kept.flatMap(({ ends }) => ends),
      edit,
    );
  } finally {
    if (buffer.cursors !== all) buffer.setCursors(all);
    kept.forEach(({ ends, state }, index) => {
      const cursor = Object.assign(cursors[index], state);
      [cursor.point.position, cursor.mark.position] = ends.map(({ position }) => buffer.clamp(position));
    });
  }
}

export function endHighlights({ cursors }: TextBuffer): void {
  for (const cursor of cursors) cursor.highlighted = false;
}
