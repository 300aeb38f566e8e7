import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type Topic } from '../../core/names/declarations';
import { readLine } from '../../core/prompt/line-prompt';
import { columnsIn, expandTabs } from '../../core/text/columns';
import { forEachCursor } from '../../core/text/each-cursor';
import { rectangleOf } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { KillRing } from '../text/kill-ring';
import { blanksRectangles, insertAsYank, keepRegion, killRegion } from './killing';
import { mapInSlices, runInSlices } from '../../core/long-work';
import { deleteRegion, insertRectangle, yankRectangleToCorner } from '../text/region-text';
import { overMode, repeated } from '../text/typing';

/** Lines made equally wide, so that the text which they push aside stays in line. */
function* asRows(text: string, tabs: number): Work<string> {
  const rows = yield* mapInSlices(text.replace(/\n$/, '').split('\n'), (line) => {
    const expanded = expandTabs(line, 0, tabs);
    return { expanded, width: columnsIn(expanded) };
  });
  const widest = rows.reduce((most, { width }) => Math.max(most, width), 0);
  return rows.map(({ expanded, width }) => expanded + ' '.repeat(widest - width)).join('\n');
}

function* yankRectangle(editor: Editor): Work<void> {
  const { text, type } = editor.state(KillRing).current();
  const rows = type === 'rectangle' ? text : yield* asRows(text, editor.get(tabSize));
  yield* insertAsYank(editor, { type: 'rectangle', text: rows });
}

function* insertOnEachLine(editor: Editor, text: string): Work<void> {
  const { buffer } = editor;
  const tabs = editor.get(tabSize);
  const { top, bottom, left } = rectangleOf(buffer, tabs);
  const rows = repeated(`${text}\n`, bottom - top + 1).split('\n', bottom - top + 1);
  yield* insertRectangle(buffer, rows, { top, left }, tabs, editor.get(overMode) !== 0);
  buffer.cursor.regionType = 'normal';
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
      deleteRegion(editor, 'rectangle', blanksRectangles(editor)),
    ),
    command({
      name: 'yank-rectangle',
      help: 'Insert the latest kill as a rectangle, even if it was not killed as one. Each of its lines goes in at this column.',
      async run({ editor, buffer }) {
        await editor.state(KillRing).takeInClipboard();
        await forEachCursor(buffer, () => runInSlices(editor, yankRectangle(editor)));
      },
    }),
    command({
      name: 'insert-in-rectangle',
      help: `Ask for text, and insert it on each line of the rectangle between point and the mark, at its left edge.
        In \`overwrite-mode\` it covers what is there.`,
      async run({ editor, buffer }) {
        buffer.checkWritable();
        // Without a mark this fails, before anything is asked.
        rectangleOf(buffer, editor.get(tabSize));
        const text = await readLine(editor, { title: 'Insert on each line' });
        if (text.includes('\n')) throw new CommandError('The text for a rectangle cannot hold a line break.');
        if (text !== '') await forEachCursor(buffer, () => runInSlices(editor, insertOnEachLine(editor, text)));
      },
    }),
    yankRectangleToCorner,
  ],
};
