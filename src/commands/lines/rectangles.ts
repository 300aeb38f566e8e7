import type { Editor } from '../../core/editor';
import { type Command, command, type Topic } from '../../core/names/declarations';
import { expandTabs } from '../../core/text/columns';
import { forEachCursor } from '../../core/text/each-cursor';
import { tabSize } from '../../core/variables';
import { KillRing } from '../kill-ring';
import { insertAsYank } from '../killing';
import { copyRegion, deleteRegion, yankRectangleToCorner } from '../region-text';
import { overMode } from '../typing';

function removeRectangle(editor: Editor): void {
  deleteRegion(editor, 'rectangle', editor.get(overMode) !== 0);
}

/** Lines made equally wide, so that the text which they push aside stays in line. */
function asRows(text: string, tabs: number): string {
  const rows = text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => [...expandTabs(line, 0, tabs)]);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) => row.join('') + ' '.repeat(width - row.length)).join('\n');
}

function onRectangle(name: string, help: string, act: (editor: Editor) => void): Command {
  return command({ name, help, eachCursor: true, run: ({ editor }) => act(editor) });
}

export const rectangles: Topic = {
  title: 'Rectangles',
  declarations: [
    onRectangle(
      'copy-rectangle',
      'Keep the rectangle between point and the mark as a kill, whatever the type of the region.',
      (editor) => {
        editor.state(KillRing).add(copyRegion(editor, 'rectangle'));
        editor.buffer.cursor.highlighted = false;
      },
    ),
    onRectangle(
      'kill-rectangle',
      'Kill the rectangle between point and the mark. The gap closes, or in `overwrite-mode` is filled with spaces.',
      (editor) => {
        const piece = copyRegion(editor, 'rectangle');
        removeRectangle(editor);
        editor.state(KillRing).add(piece);
      },
    ),
    onRectangle(
      'delete-rectangle',
      'Remove the rectangle as `kill-rectangle` does, but keep no copy.',
      removeRectangle,
    ),
    command({
      name: 'yank-rectangle',
      help: 'Insert the latest kill as a rectangle, even if it was not killed as one. Each of its lines goes in at this column.',
      async run({ editor, buffer }) {
        const ring = editor.state(KillRing);
        await ring.takeInClipboard();
        await forEachCursor(buffer, () => {
          const { text, type } = ring.current();
          insertAsYank(editor, {
            type: 'rectangle',
            text: type === 'rectangle' ? text : asRows(text, editor.get(tabSize)),
          });
        });
      },
    }),
    yankRectangleToCorner,
  ],
};
