import type { TextBuffer } from './buffer';

/** Runs `action` with each of the buffer's cursors current in turn. */
export async function forEachCursor(buffer: TextBuffer, action: () => void | Promise<void>): Promise<void> {
  try {
    for (let index = 0; index < buffer.cursors.length; index++) {
      buffer.useCursor(index);
      await action();
    }
  } finally {
    // Cursors that have met become one, as VS Code would make them.
    const places = new Set<number>();
    buffer.setCursors(buffer.cursors.filter(({ point }) => !places.has(point.position) && places.add(point.position)));
  }
}
