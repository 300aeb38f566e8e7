import type { Editor } from '../core/editor';
import type { LineSpan } from '../core/host';
import { type Command, command, numberVariable, type Topic } from '../core/names/declarations';
import type { Direction } from './boundaries';
import { atGoalColumn } from './moving';

const windowOverlap = numberVariable({
  name: 'window-overlap',
  help: 'How many lines stay in view from one page to the next.',
  initial: 2,
  range: [0, 100],
});

/** The lines in view, once the host has caught up with point. */
async function linesInView(editor: Editor): Promise<LineSpan> {
  editor.requireBuffer();
  await editor.refresh();
  const spans = editor.host.windows.visibleLines();
  return { first: spans[0]?.first ?? 0, last: spans.at(-1)?.last ?? 0 };
}

async function scroll(editor: Editor, count: number, unit: 'line' | 'page'): Promise<void> {
  await editor.throughHost(({ windows }) => windows.scroll(count, unit));
}

async function scrollLines(editor: Editor, count: number): Promise<void> {
  await scroll(editor, count, 'line');
  const { first, last } = await linesInView(editor);
  const { buffer } = editor;
  buffer.point = atGoalColumn(editor, Math.max(first, Math.min(buffer.lineAt(), last)));
}

/** Point lands in the middle of the new page, or at the buffer's edge if that was already in view. */
export async function turnPage(editor: Editor, direction: Direction): Promise<void> {
  const { buffer } = editor;
  const before = await linesInView(editor);
  if (direction > 0 ? before.last >= buffer.lineAt(buffer.end) : before.first <= buffer.lineAt(buffer.start)) {
    buffer.point = direction > 0 ? buffer.end : buffer.start;
    return;
  }
  const height = editor.host.windows.visibleLines().reduce((sum, { first, last }) => sum + last - first + 1, 0);
  const showsFullPage = before.last < buffer.text.lineCount - 1 && height > editor.get(windowOverlap);
  await (showsFullPage
    ? scroll(editor, direction * (height - editor.get(windowOverlap)), 'line')
    : scroll(editor, direction, 'page'));
  const { first, last } = await linesInView(editor);
  const middle = Math.floor((first + last) / 2);
  const shown = editor.host.windows.visibleLines().findLast((span) => span.first <= middle);
  buffer.point = buffer.startOfLine(Math.min(middle, shown?.last ?? middle));
}

function paging(name: string, keys: string[], help: string, direction: Direction): Command {
  return command({
    name,
    keys,
    help,
    moves: true,
    async run({ editor, buffer, count }) {
      for (let left = Math.abs(count); left > 0; left--) {
        const { point } = buffer;
        await turnPage(editor, count > 0 ? direction : (-direction as Direction));
        if (buffer.point === point && (point === buffer.start || point === buffer.end)) break;
      }
    },
  });
}

function revealing(name: string, keys: string[], help: string, where: 'top' | 'center' | 'bottom'): Command {
  return command({
    name,
    keys,
    help,
    run: ({ editor }) => editor.throughHost(({ windows }) => windows.reveal(editor.requireBuffer().lineAt(), where)),
  });
}

function sideways(name: string, keys: string[], help: string, to: 'left' | 'right', columns: number): Command {
  return command({
    name,
    keys,
    help,
    throughVsCode: true,
    async run({ editor, count }) {
      const direction = count >= 0 ? to : to === 'left' ? 'right' : 'left';
      await editor.runHostCommand('editorScroll', { to: direction, by: 'column', value: Math.abs(count) * columns });
    },
  });
}

/** VS Code does not tell extensions how wide a window is. */
const pageColumns = 60;

export const scrolling: Topic = {
  title: 'Display',
  declarations: [
    paging('next-page', ['C-V', '<PgDn>'], 'Show the next windowful. See `window-overlap`.', 1),
    paging('previous-page', ['A-v', '<PgUp>'], 'Show the previous windowful. See `window-overlap`.', -1),
    revealing('center-window', ['C-L'], "Scroll so that point's line is in the middle of the window.", 'center'),
    revealing('line-to-top', [], "Scroll so that point's line is at the top of the window.", 'top'),
    revealing('line-to-bottom', [], "Scroll so that point's line is at the bottom of the window.", 'bottom'),
    command({
      name: 'scroll-up',
      keys: ['C-Z'],
      help: 'Move the text up by a line. Point moves only to stay in view.',
      run: ({ editor, count }) => scrollLines(editor, count),
    }),
    command({
      name: 'scroll-down',
      keys: ['A-z'],
      help: 'Move the text down by a line. Point moves only to stay in view.',
      run: ({ editor, count }) => scrollLines(editor, -count),
    }),
    command({
      name: 'beginning-of-window',
      keys: ['<Home>', 'A-,'],
      help: 'Move to the start of the first line in view.',
      moves: true,
      async run({ editor, buffer }) {
        buffer.point = editor.prompt ? buffer.start : buffer.startOfLine((await linesInView(editor)).first);
      },
      inPrompts: true,
    }),
    command({
      name: 'end-of-window',
      keys: ['<End>', 'A-.'],
      help: 'Move to the end of the last line in view.',
      moves: true,
      async run({ editor, buffer }) {
        buffer.point = editor.prompt
          ? buffer.end
          : buffer.lineEnd(buffer.startOfLine((await linesInView(editor)).last));
      },
      inPrompts: true,
    }),
    sideways('scroll-left', ['A-{'], 'Move the text left by a column.', 'right', 1),
    sideways('scroll-right', ['A-}'], 'Move the text right by a column.', 'left', 1),
    sideways('page-left', [], `Show the ${pageColumns} columns to the left.`, 'left', pageColumns),
    sideways('page-right', [], `Show the ${pageColumns} columns to the right.`, 'right', pageColumns),
    windowOverlap,
  ],
};
