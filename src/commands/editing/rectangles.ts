import type { Editor } from '../../core/editor';
import { type Command, command, type Topic } from '../../core/names/declarations';
import { expandTabs } from '../../core/text/columns';
import { forEachCursor } from '../../core/text/each-cursor';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { KillRing } from '../text/kill-ring';
import { insertAsYank, keepRegion, killRegion } from './killing';
import { mapInSlices, runInSlices } from '../../core/long-work';
import { deleteRegion, yankRectangleToCorner } from '../text/region-text';
import { overMode } from '../text/typing';

/** Lines made equally wide, so that the text which they push aside stays in line. */
function* asRows(text: string, tabs: number): Work<string> {
  const rows = yield* mapInSlices(text.replace(/\n$/, '').split('\n'), (line) => {
    const expanded = expandTabs(line, 0, tabs);
    return { expanded, width: [...expanded].length };
  });
  const widest = rows.reduce((most, { width }) => Math.max(most, width), 0);
  return rows.map(({ expanded, width }) => expanded + ' '.repeat(widest - width)).join('\n');
}

function* yankRectangle(editor: Editor): Work<void> {
  const { text, type } = editor.state(KillRing).current();
  const rows = type === 'rectangle' ? text : yield* asRows(text, editor.get(tabSize));
  yield* insertAsYank(editor, { type: 'rectangle', text: rows });
}

function onRectangle(name: string, help: string, act: (editor: Editor) => Work<void>): Command {
  return command({ name, help, eachCursor: true, run: ({ editor }) => runInSlices(editor, act(editor)) });
}

export const rectangles: Topic = {
  title: 'Rectangles',
  declarations: [
    onRectangle(
      'copy-rectangle',
      'Keep the rectangle between point and the mark as a kill, whatever the type of the region.',
      (editor) => keepRegion(editor, 'rectangle'),
    ),
    onRectangle(
      'kill-rectangle',
      'Kill the rectangle between point and the mark. The gap closes, or in `overwrite-mode` is filled with spaces.',
      (editor) => killRegion(editor, 'rectangle'),
    ),
    onRectangle('delete-rectangle', 'Remove the rectangle as `kill-rectangle` does, but keep no copy.', (editor) =>
      deleteRegion(editor, 'rectangle', editor.get(overMode) !== 0),
    ),
    command({
      name: 'yank-rectangle',
      help: 'Insert the latest kill as a rectangle, even if it was not killed as one. Each of its lines goes in at this column.',
      async run({ editor, buffer }) {
        await editor.state(KillRing).takeInClipboard();
        await forEachCursor(buffer, () => runInSlices(editor, yankRectangle(editor)));
      },
    }),
    yankRectangleToCorner,
  ],
};
