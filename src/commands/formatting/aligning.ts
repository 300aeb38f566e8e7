// Commands that rewrite the blanks inside lines.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, type Topic } from '../../core/names/declarations';
import { readLine } from '../../core/prompt/line-prompt';
import type { TextBuffer } from '../../core/text/buffer';
import { columnsIn } from '../../core/text/columns';
import type { Edit, Range } from '../../core/text/edit';
import { regionOf } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { abortably, endsSlice } from '../../core/long-work';
import { compilePattern, findInBuffer } from '../../core/find';
import { loadRules, modeOf } from '../syntax/buffer-modes';
import { commentsOnLine, hasComments } from './find-comments';
import {
  blanksAround,
  blanksBetween,
  columnOf,
  forEachLine,
  indentationEnd,
  isBlankLine,
  lineTextAt,
  regionLines,
  rewrite,
} from '../text/indentation';
import { blocksAtCursors, forEachBlock } from '../text/line-blocks';

/** Redoes each run of blanks with tabs or without, leaving the text where it is. A lone space stays. */
async function convertBlanks(editor: Editor, range: Range, useTabs: boolean): Promise<void> {
  const { buffer } = editor;
  const [tabs, distanceToEnd] = [editor.get(tabSize), buffer.end - range.to];
  await forEachLine(editor, range, (line) => {
    const from = Math.max(line, range.from);
    const text = buffer.slice(from, Math.min(buffer.lineEnd(line), buffer.end - distanceToEnd));
    const edits: Edit[] = [];
    let column = columnOf(editor, from);
    for (const { 0: run, index } of text.matchAll(/[ \t]+|[^ \t]+/g)) {
      const end = column + columnsIn(run, column, tabs);
      if (/^[ \t]/.test(run) && run !== ' ')
        edits.push({
          from: from + index,
          to: from + index + run.length,
          text: blanksBetween(editor, column, end, useTabs),
        });
      column = end;
    }
    for (const edit of edits.reverse()) rewrite(buffer, edit, edit.text);
  });
}

function converting(name: string, keys: string[], help: string): Command {
  const rangeOf = (buffer: TextBuffer) =>
    name.endsWith('region') ? regionOf(buffer) : { from: buffer.start, to: buffer.end };
  return command({
    name,
    keys,
    help,
    eachCursor: name.endsWith('region'),
    run: ({ editor, buffer }) => convertBlanks(editor, rangeOf(buffer), name.startsWith('tabify')),
  });
}

/** Gives the position, on the line at `start`, that is to be lined up. */
type Locator = (editor: Editor, start: number) => number | undefined;

function after(pattern: RegExp): Locator {
  return ({ buffer }, start) => {
    const match = pattern.exec(lineTextAt(buffer, start));
    return match ? start + match[0].length : undefined;
  };
}

const trailingComment: Locator = (editor, start) =>
  hasComments(editor) ? commentsOnLine(editor, start).findLast(({ from }) => from > start)?.from : undefined;

const assignment: Locator = (editor, start) => {
  const at = after(/^[^=("']*?(?=(?:[-+*/%&|^:]|<<|>>)?(?<![!]|[^<]<|[^>]>)=(?![=>]))/)(editor, start);
  return at !== undefined && at < (trailingComment(editor, start) ?? Infinity) ? at : undefined;
};

const nameInDefinition = after(
  /^\s*(?!(?:return|else|goto|case|do|new|delete|throw|using|import|package)\b)(?:[A-Za-z_][\w:]*\s+)+(?=[*&]*[A-Za-z_]\w*\s*(?:[;,[]|=(?!=)))/,
);

/** In order from left to right, since each moves those after it. */
const usualParts: Locator[] = [
  (editor, start) => (modeOf(editor).dialect ? nameInDefinition(editor, start) : undefined),
  assignment,
  after(/^\s*#\s*define\s+\w+(?:\([^)]*\))?\s+(?=[^\s\\])/),
  trailingComment,
  after(/^.*(?=\\$)/),
];

/** Puts the part of each line in the leftmost column that leaves every one a blank before it. Returns whether any line had it. */
async function align(editor: Editor, lines: () => Range, locate: Locator): Promise<boolean> {
  const { buffer } = editor;
  const gapOf = (start: number) => {
    const at = locate(editor, start);
    return at === undefined || at <= indentationEnd(buffer, start) ? undefined : blanksAround(buffer, at);
  };
  let column = 0;
  await forEachLine(editor, lines(), (start) => {
    const gap = gapOf(start);
    if (gap) column = Math.max(column, columnOf(editor, gap.from) + 1);
  });
  await forEachLine(editor, lines(), (start) => {
    const gap = gapOf(start);
    if (gap) rewrite(buffer, gap, blanksBetween(editor, columnOf(editor, gap.from), column, false));
  });
  return column > 0;
}

async function readLocator(editor: Editor): Promise<Locator> {
  const regex = compilePattern(
    editor,
    await readLine(editor, { title: 'Align where the two groups of this pattern meet' }),
  );
  return ({ buffer }, from) => {
    const match = findInBuffer(buffer, regex, { from, limit: buffer.lineEnd(from), groups: true });
    return match?.groups?.[2]?.from ?? match?.from;
  };
}

function* linesBetweenBlankOnes(buffer: TextBuffer): Work<Range> {
  let [from, to] = [buffer.lineStart(), buffer.lineEnd()];
  for (let count = 0; from > buffer.start && !isBlankLine(buffer, from - 1); from = buffer.lineStart(from - 1))
    if (endsSlice(count++)) yield;
  for (let count = 0; to < buffer.end && !isBlankLine(buffer, to + 1); to = buffer.lineEnd(to + 1))
    if (endsSlice(count++)) yield;
  return { from, to };
}

async function alignRegion({ editor, buffer, hasArgument }: CommandContext): Promise<void> {
  await loadRules(editor);
  const locators = hasArgument ? [await readLocator(editor)] : usualParts;
  const blocks = await blocksAtCursors(buffer, async () =>
    buffer.cursor.hasMark && buffer.mark !== buffer.point
      ? regionLines(buffer)
      : abortably(editor, linesBetweenBlankOnes(buffer), buffer),
  );
  let foundAny = false;
  await forEachBlock(buffer, blocks, async (lines) => {
    for (const locate of locators) foundAny = (await align(editor, lines, locate)) || foundAny;
  });
  if (!foundAny) throw new CommandError('These lines have nothing to align.');
}

class TabSizesBeforeAligning {
  readonly byBuffer = new WeakMap<TextBuffer, number>();
}

const columnGap = 2;

async function alignByTab({ editor, buffer }: CommandContext): Promise<void> {
  const { byBuffer } = editor.state(TabSizesBeforeAligning);
  const before = byBuffer.get(buffer);
  let widest = -1;
  if (before !== undefined) byBuffer.delete(buffer);
  else {
    await forEachLine(editor, { from: buffer.start, to: buffer.end }, (start) => {
      for (const field of lineTextAt(buffer, start).split('\t').slice(0, -1))
        widest = Math.max(widest, columnsIn(field));
    });
    if (widest < 0) throw new CommandError(`${buffer.name} has no tabs.`);
    byBuffer.set(buffer, editor.get(tabSize));
  }
  editor.set(tabSize, before ?? Math.min(widest + columnGap, tabSize.range?.[1] ?? Infinity));
  editor.echo.say(`The tab size is ${editor.get(tabSize)}.`);
}

export const aligning: Topic = {
  title: 'Indenting',
  declarations: [
    converting(
      'tabify-region',
      ['C-X A-C-I'],
      "Turn the region's runs of spaces into tabs, where they reach a tab stop.",
    ),
    converting('untabify-region', ['C-X A-i'], "Turn the region's tabs into spaces."),
    converting('tabify-buffer', [], "Turn the buffer's runs of spaces into tabs, where they reach a tab stop."),
    converting('untabify-buffer', [], "Turn the buffer's tabs into spaces."),
    command({
      name: 'align-region',
      keys: ['C-C C-A'],
      help: `Line up the region's assignments, comments, #define values, final backslashes, and in C the names of definitions.
        With no region it takes the lines around point, up to blank ones. With an argument it asks for a pattern of two groups,
        and lines up the place where they meet.`,
      run: alignRegion,
    }),
    command({
      name: 'align-by-tab',
      help: 'Widen `tab-size` until tab-separated fields show as columns. The text does not change. Running it again goes back.',
      run: alignByTab,
    }),
  ],
};
