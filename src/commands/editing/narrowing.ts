import { command, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { regionOf } from '../../core/text/region';

/** Hides that many characters at each end of the buffer. */
export function narrowBuffer(buffer: TextBuffer, before: number, after: number): void {
  buffer.hiddenBefore = before;
  buffer.hiddenAfter = after;
  for (const { point } of buffer.cursors) point.position = buffer.clamp(point.position);
}

export const narrowing: Topic = {
  title: 'Narrowing',
  declarations: [
    command({
      name: 'narrow-to-region',
      help: `Confine all commands to the region. The rest of the buffer is dimmed, and is still saved with it.
        \`widen-buffer\` ends this.`,
      run({ editor }) {
        const buffer = editor.requireBuffer();
        const { from, to } = regionOf(buffer);
        buffer.setCursors([buffer.cursor]);
        narrowBuffer(buffer, from, buffer.size - to);
        buffer.cursor.highlighted = false;
      },
    }),
    command({
      name: 'widen-buffer',
      help: 'Make the whole buffer accessible again, after `narrow-to-region`.',
      run: ({ buffer }) => narrowBuffer(buffer, 0, 0),
    }),
  ],
};
