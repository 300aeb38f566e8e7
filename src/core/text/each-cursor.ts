import type { TextBuffer } from './buffer';

/** Runs `action` with each of the buffer's cursors current in turn. */
export async function forEachCursor(buffer: TextBuffer, action: () => void | Promise<void>): Promise<void> {
  try {
    for (const cursor of buffer.cursors) {
      buffer.cursor = cursor;
      await action();
    }
  } finally {
    buffer.cursor = buffer.cursors[0];
  }
}
