import type { Editor } from '../../core/editor';
import { type LineSpan, screenRows, type ScrollUnit, type View } from '../../core/host/windows';
import { type Command, command, numberVariable, type Topic } from '../../core/names/declarations';
import type { Range } from '../../core/text/edit';
import type { Direction } from '../text/boundaries';
import { beginRepeat, takeRepeats } from '../text/held-keys';
import { evenPageLines, glidePages } from './held-paging';
import { atGoalColumn } from './moving';

const windowOverlap = numberVariable({
  name: 'window-overlap',
  help: 'How many lines stay in view from one page to the next.',
  initial: 2,
  range: [0, 100],
});

/** The overlap of the host's own pages. */
const hostOverlap = 2;

/** The lines in view, once the host has caught up with point. */
async function linesInView(editor: Editor): Promise<View> {
  editor.requireBuffer();
  return editor.throughHost(({ windows }) => windows.viewAtRest(), 'actsInIt');
}

function wrapsIn(editor: Editor, { cutAbove, cutBelow }: View): boolean {
  return cutAbove + cutBelow > 0 || (editor.services.find(screenRows)?.wraps(editor.buffer) ?? false);
}

async function scroll(editor: Editor, count: number, unit: ScrollUnit): Promise<View> {
  await editor.throughHost(({ windows }) => windows.scroll(count, unit), 'actsInIt');
  return editor.host.windows.viewAtRest();
}

/** The views that one scroll stands for, if it is made in that many equal steps. Only the last was seen. */
function stepsBetween(before: View, after: View, steps: number): View[] {
  return Array.from({ length: steps }, (_, step) => {
    if (step === steps - 1) return after;
    const partway = (part: keyof View) =>
      before[part] + Math.round(((after[part] - before[part]) * (step + 1)) / steps);
    const cutAbove = before.first === after.first ? partway('cutAbove') : 0;
    const cutBelow = before.last === after.last ? partway('cutBelow') : 0;
    return { first: partway('first'), last: partway('last'), cutAbove, cutBelow };
  });
}

/** The first and last positions in view. */
function extentOf({ buffer }: Editor, { first, last, cutAbove, cutBelow }: View): Range {
  const lineEnd = buffer.lineEnd(buffer.startOfLine(last));
  const to = cutBelow > 0 ? buffer.step(buffer.clamp(lineEnd - cutBelow), -1) : lineEnd;
  return { from: buffer.clamp(buffer.startOfLine(first) + cutAbove), to };
}

/** Point on a row of a wrapped line that is out of view would make the host scroll back to it. */
function within(editor: Editor, view: View, position: number): number {
  const { from, to } = extentOf(editor, view);
  return Math.max(from, Math.min(position, to));
}

async function scrollLines(editor: Editor, count: number): Promise<void> {
  const before = await linesInView(editor);
  const presses = 1 + takeRepeats(editor);
  const after = await scroll(editor, count * presses, 'line');
  for (const [press, view] of stepsBetween(before, after, presses).entries()) {
    if (press > 0) beginRepeat(editor);
    editor.buffer.point = within(
      editor,
      view,
      atGoalColumn(editor, Math.max(view.first, Math.min(editor.buffer.lineAt(), view.last))),
    );
  }
}

/** How many lines lie beyond the view that way. */
function linesBeyond({ buffer }: Editor, view: View, direction: Direction): number {
  return direction > 0 ? buffer.lineAt(buffer.end) - view.last : view.first - buffer.lineAt(buffer.start);
}

/** Whether any text lies beyond the view that way, be it only more rows of a wrapped line. */
function hasMore(editor: Editor, view: View, direction: Direction): boolean {
  const lines = linesBeyond(editor, view, direction);
  return lines > 0 || (lines === 0 && (direction > 0 ? view.cutBelow : view.cutAbove) > 0);
}

function pagesShortOfEdge(editor: Editor, view: View, direction: Direction, pageLines: number): number {
  return Math.ceil(linesBeyond(editor, view, direction) / Math.abs(pageLines)) - 1;
}

/** How many pages surely remain of a line that fills the window. Rows differ in length, so it is half the estimate. */
function pagesLeftInLine(editor: Editor, view: View, direction: Direction): number {
  if (view.first !== view.last) return 0;
  const { from, to } = extentOf(editor, view);
  return Math.floor((direction > 0 ? view.cutBelow : view.cutAbove) / (to - from + 1) / 2);
}

/** Turns up to `most` pages with one scroll, and returns the view after each. It stops once the edge is in view. */
async function scrollPages(editor: Editor, before: View, direction: Direction, most: number): Promise<View[]> {
  const height = editor.host.windows.visibleLines().reduce((sum, { first, last }) => sum + last - first + 1, 0);
  const overlap = editor.get(windowOverlap);
  const lines = Math.max(1, height - overlap);
  // The host's pages are the same size wherever lines wrap or fold, so that many together go as far as each in turn.
  const isHeightKnown = height > overlap && before.last < editor.buffer.text.lineCount - 1 && !wrapsIn(editor, before);
  const byHostPages = overlap === hostOverlap || !isHeightKnown;
  const surePages = Math.max(
    pagesShortOfEdge(editor, before, direction, lines),
    pagesLeftInLine(editor, before, direction),
  );
  let pages = byHostPages && overlap !== hostOverlap ? 1 : Math.max(1, Math.min(most, surePages));
  for (; ; pages = Math.ceil(pages / 2)) {
    const after = await scroll(editor, direction * pages * (byHostPages ? 1 : lines), byHostPages ? 'page' : 'line');
    if (pages === 1 || hasMore(editor, after, direction)) return stepsBetween(before, after, pages);
    // Folds made the edge nearer than it seemed, and fewer pages may have reached it.
    await scroll(editor, before.first - after.first, 'bufferLine');
  }
}

/** Point lands in the middle of each new page, or at the buffer's edge if that was already in view. */
export async function turnPage(editor: Editor, direction: Direction, count = 1): Promise<void> {
  const { buffer } = editor;
  // Point waits for the last page, since showing it on each would cost a wait for the host.
  const landings: number[] = [];
  let pages = count;
  if (pages === 0) return;
  const pagesLeft = () => (pages += takeRepeats(editor)) - landings.length;
  let pageLines = 0;
  for (let view = await linesInView(editor); pagesLeft() > 0;) {
    if (!hasMore(editor, view, direction)) {
      landings.push(direction > 0 ? buffer.end : buffer.start);
      break;
    }
    const most = pageLines === 0 || wrapsIn(editor, view) ? 0 : pagesShortOfEdge(editor, view, direction, pageLines);
    let views = most > 0 ? await glidePages(editor, view, pageLines, () => Math.min(pagesLeft(), most)) : [];
    if (views.length === 0) views = await scrollPages(editor, view, direction, pagesLeft());
    pageLines = evenPageLines(view, views);
    view = views[views.length - 1];
    for (const page of views)
      landings.push(middleOf(editor, page, page === view ? editor.host.windows.visibleLines() : []));
  }
  for (const [page, position] of landings.entries()) {
    if (page >= count) beginRepeat(editor);
    buffer.point = position;
  }
}

function middleOf(editor: Editor, view: View, unfolded: LineSpan[]): number {
  const middle = Math.floor((view.first + view.last) / 2);
  const shown = unfolded.findLast((span) => span.first <= middle);
  const { buffer } = editor;
  const start = buffer.startOfLine(Math.min(middle, shown?.last ?? middle));
  const { from, to } = extentOf(editor, view);
  if (start >= from) return within(editor, view, start);
  // The line starts above the window.
  return buffer.outsideCharacter((from + Math.min(to, buffer.lineEnd(start))) >> 1, -1);
}

function paging(name: string, keys: string[], help: string, direction: Direction): Command {
  return command({
    name,
    keys,
    help,
    moves: true,
    run: ({ editor, count }) => turnPage(editor, count > 0 ? direction : (-direction as Direction), Math.abs(count)),
  });
}

function revealing(name: string, keys: string[], help: string, where: 'top' | 'center' | 'bottom'): Command {
  return command({
    name,
    keys,
    help,
    run({ editor }) {
      // They would find the line already in its place.
      takeRepeats(editor);
      const buffer = editor.requireBuffer();
      const wraps = editor.services.find(screenRows)?.wraps(buffer);
      const character = wraps ? buffer.point - buffer.text.lineStartAt(buffer.point) : 0;
      return editor.throughHost(({ windows }) => windows.reveal(buffer.lineAt(), where, character), 'actsInIt');
    },
  });
}

function sideways(name: string, keys: string[], help: string, to: 'left' | 'right', columns: number): Command {
  return command({
    name,
    keys,
    help,
    throughVsCode: true,
    async run({ editor, count }) {
      await scroll(editor, (to === 'right' ? count : -count) * columns * (1 + takeRepeats(editor)), 'column');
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
      help: 'Move to the start of the first row in view.',
      moves: true,
      async run({ editor, buffer }) {
        buffer.point = editor.prompt ? buffer.start : extentOf(editor, await linesInView(editor)).from;
      },
      inPrompts: true,
    }),
    command({
      name: 'end-of-window',
      keys: ['<End>', 'A-.'],
      help: 'Move to the end of the last row in view.',
      moves: true,
      async run({ editor, buffer }) {
        buffer.point = editor.prompt ? buffer.end : extentOf(editor, await linesInView(editor)).to;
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
