// Waiting for each animated scroll would leave a held paging key two animations behind.
import type { Editor } from '../../core/editor';
import type { View } from '../../core/host/windows';

/** The lines that each of `views` went beyond the one before, or 0 if that varies. It is negative toward the start. */
export function evenPageLines(before: View, views: View[]): number {
  const after = views[views.length - 1];
  const lines = (after.first - before.first) / views.length;
  return Number.isInteger(lines) && after.last - after.first === before.last - before.first ? lines : 0;
}

/**
 * Turns pages of `pageLines` in one animation, for as long as `wanted` grows, and returns the view after each.
 * Where the lines prove not to be evenly spaced, it goes back and returns none.
 */
export async function glidePages(
  editor: Editor,
  before: View,
  pageLines: number,
  wanted: () => number,
): Promise<View[]> {
  const { windows } = editor.host;
  const { gliding } = windows;
  if (!gliding?.isPossible) return [];
  let pages = 0;
  let isOver = false;
  const more = () => {
    // After Ctrl-g the host may still ask, and the keys are then another command's.
    const added = isOver ? 0 : wanted() - pages;
    pages += added;
    return added * pageLines;
  };
  await editor.throughHost(() => gliding.glide(more), 'actsInIt').finally(() => (isOver = true));
  const { first } = await windows.viewAtRest();
  if (gliding.isPossible && first === before.first + pages * pageLines) {
    const shifts = Array.from({ length: pages }, (_, page) => (page + 1) * pageLines);
    return shifts.map((shift) => ({ ...before, first: before.first + shift, last: before.last + shift }));
  }
  await editor.throughHost(() => windows.scroll(before.first - first, 'bufferLine'), 'actsInIt');
  return [];
}
