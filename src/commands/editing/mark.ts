import type { Editor } from '../../core/editor';
import { type Command, command, numberVariable, type Topic } from '../../core/names/declarations';
import type { RegionType } from '../../core/text/cursor';
import { regionOf } from '../../core/text/region';
import type { Work } from '../../regex';
import { paragraph } from '../text/boundaries';
import { runInSlices } from '../../core/long-work';
import { toggled } from '../../core/toggle';

const markUnhighlights = numberVariable({
  name: 'mark-unhighlights',
  help: 'If nonzero, repeating a command such as `mark-line-region` ends the highlight instead of starting a new region.',
  initial: 0,
});

const markRectangleExpands = numberVariable({
  name: 'mark-rectangle-expands',
  help: 'If nonzero, `mark-rectangle` moves point one character on, so that a new rectangle is one column wide.',
  initial: 0,
});

const marking = (declaration: Omit<Command, 'kind'>) => command({ eachCursor: true, inPrompts: true, ...declaration });

function regionStarter(name: string, keys: string[], type: RegionType, description: string): Command {
  return marking({
    name,
    keys,
    help: `Start ${description}. A highlighted region of another type is changed to this one.`,
    run({ editor, buffer }) {
      const { cursor } = buffer;
      const isRepeat = cursor.highlighted && cursor.regionType === type;
      const isNew = !cursor.highlighted || isRepeat;
      if (isRepeat && editor.get(markUnhighlights)) cursor.highlighted = false;
      else cursor.select(isNew ? buffer.point : buffer.mark);
      cursor.regionType = type;
      if (type === 'rectangle' && isNew && cursor.highlighted && editor.get(markRectangleExpands))
        buffer.point = Math.min(buffer.step(buffer.point, 1), buffer.lineEnd());
    },
  });
}

function* markParagraph(editor: Editor): Work<void> {
  const { buffer } = editor;
  const end = yield* paragraph(editor, buffer.point, 1);
  buffer.point = yield* paragraph(editor, end, -1);
  buffer.cursor.select(end);
}

export const marks: Topic = {
  title: 'Mark and region',
  declarations: [
    marking({
      name: 'set-mark',
      keys: ['C-@', 'A-@'],
      help: 'Put the mark at point, and start highlighting the region. Ctrl-Space is the same key as Ctrl-@.',
      run({ editor, buffer }) {
        buffer.cursor.select(buffer.point);
        editor.echo.note('Mark set.');
      },
    }),
    marking({
      name: 'exchange-point-and-mark',
      keys: ['C-X C-X'],
      help: "Swap point and the mark, to see or move the region's other end.",
      run({ buffer }) {
        regionOf(buffer);
        [buffer.point, buffer.cursor.mark.position] = [buffer.mark, buffer.point];
      },
    }),
    marking({
      name: 'highlight-region',
      keys: ['C-X C-H'],
      help: "Turn the region's highlight on or off. The region is there either way.",
      run(context) {
        const { cursor } = context.buffer;
        regionOf(context.buffer);
        cursor.highlighted = toggled(context, cursor.highlighted);
        cursor.transient = false;
      },
    }),
    command({
      name: 'mark-whole-buffer',
      keys: ['C-X h'],
      help: 'Highlight the whole buffer, with point at its start.',
      inPrompts: true,
      run({ buffer }) {
        buffer.setCursors([buffer.cursor]);
        buffer.point = buffer.start;
        buffer.cursor.select(buffer.end);
      },
    }),
    marking({
      name: 'mark-paragraph',
      keys: ['A-h'],
      help: 'Highlight the paragraph, with point at its start.',
      run: ({ editor }) => runInSlices(editor, markParagraph(editor)),
    }),
    regionStarter('mark-normal-region', [], 'normal', 'a region of the text between point and the mark'),
    regionStarter('mark-line-region', [], 'line', 'a region of whole lines'),
    regionStarter('mark-inclusive-region', [], 'inclusive', 'a region that includes the character at its end'),
    regionStarter('mark-rectangle', ['C-X #'], 'rectangle', 'a region of the columns between point and the mark'),
    markUnhighlights,
    markRectangleExpands,
  ],
};
