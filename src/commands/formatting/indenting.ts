import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, type Topic } from '../../core/names/declarations';
import { textByColumn, positionAtColumn } from '../../core/text/columns';
import type { Cursor } from '../../core/text/cursor';
import type { Range } from '../../core/text/edit';
import { hasHighlightedText } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import { loadRules, modeOf, rulesOf } from '../syntax/buffer-modes';
import { modeTables } from '../syntax/mode-tables';
import { runOnLines } from '../text/host-lines';
import {
  blanksAround,
  columnOf,
  forEachLine,
  indentationEnd,
  indentationOf,
  indentLine,
  indentStep,
  isBlankLine,
  lineTextAt,
  previousTextLine,
  regionLines,
  softTabSize,
  toColumn,
} from '../text/indentation';
import { fundamental } from '../syntax/languages';
import { blocksAtCursors, endHighlights, forEachBlock, keepingRegions } from '../text/line-blocks';
import { indenter } from '../syntax/mode-variables';
import { columnByRules, reindentLine, reindentLines } from './reindent';

function stopAfter(editor: Editor, column: number, stops: number): number {
  const step = indentStep(editor);
  return Math.max(0, ((stops < 0 ? Math.ceil : Math.floor)(column / step) + stops) * step);
}

/** The lines that a command has moved so far. Each command over several cursors leaves a new list of them. */
class ShiftedLines {
  readonly byCursors = new WeakMap<readonly Cursor[], Set<number>>();
}

/** @param columnFor Gives a line's new indentation from its old one. */
function indentRegionBy(editor: Editor, columnFor: (own: number) => number): Promise<void> {
  const { buffer } = editor;
  const { byCursors } = editor.state(ShiftedLines);
  if (buffer.cursors.length > 1 && !byCursors.has(buffer.cursors)) byCursors.set(buffer.cursors, new Set());
  const shifted = byCursors.get(buffer.cursors);
  const shift = (start: number) => {
    // A line that holds several selections moves once.
    if (isBlankLine(buffer, start) || shifted?.has(buffer.lineAt(start))) return;
    shifted?.add(buffer.lineAt(start));
    indentLine(editor, Math.max(0, columnFor(indentationOf(editor, start))), start);
  };
  const lines = regionLines(buffer);
  return keepingRegions(buffer, [buffer.cursor], () => forEachLine(editor, lines, shift));
}

/** By the argument's columns, or else by one step. */
function shiftByArgument({ editor, count, hasArgument }: CommandContext, direction = 1): Promise<void> {
  const columns = direction * (hasArgument ? count : indentStep(editor));
  return indentRegionBy(editor, (own) => own + columns);
}

function toTabStop(editor: Editor, stops = 1): void {
  toColumn(editor, stopAfter(editor, columnOf(editor), stops));
}

function indentPrevious(context: CommandContext): void | Promise<void> {
  const { editor, buffer, count, hasArgument } = context;
  if (hasHighlightedText(buffer)) return shiftByArgument(context);
  if (hasArgument || buffer.point > indentationEnd(buffer)) return toTabStop(editor, count);
  const above = previousTextLine(buffer);
  const [own, wanted] = [indentationOf(editor), above === undefined ? 0 : indentationOf(editor, above)];
  indentLine(editor, own < wanted ? wanted : stopAfter(editor, own, 1));
}

/** Tab in a mode that knows where a line belongs. The first press puts it there, and later ones add a step each. */
export async function reindentOrTab(context: CommandContext, { fromAnywhere = false } = {}): Promise<void> {
  const { editor, buffer, count, hasArgument } = context;
  if (hasHighlightedText(buffer)) return shiftByArgument(context);
  const isRepeat = editor.loop.previousCommand === 'reindent';
  editor.loop.thisCommand = 'reindent';
  if (hasArgument || isRepeat || (!fromAnywhere && buffer.point > indentationEnd(buffer))) toTabStop(editor, count);
  else await reindentLine(editor);
}

async function indentByLanguage(context: CommandContext): Promise<void> {
  const { editor, buffer, hasArgument } = context;
  await loadRules(editor);
  if (editor.get(indenter)) return reindentOrTab(context);
  // A language's patterns are only a guess, and in some the indentation is the meaning. So this never takes any away.
  const isPlain = !hasArgument && !hasHighlightedText(buffer) && buffer.point <= indentationEnd(buffer);
  if (!isPlain) return indentPrevious(context);
  const [own, wanted] = [indentationOf(editor), columnByRules(editor)];
  indentLine(editor, own < wanted ? wanted : stopAfter(editor, own, 1));
}

/** The column of the `count`th word that starts to the right of `column`, on the text line above `position`. */
function wordAbove(editor: Editor, position: number, column: number, count: number): number | undefined {
  const above = previousTextLine(editor.buffer, position);
  if (above === undefined) return undefined;
  const cells = textByColumn(lineTextAt(editor.buffer, above), 0, editor.get(tabSize));
  const line = cells.map((cell) => (cell === ' ' ? ' ' : 'x')).join('');
  return [...line.matchAll(/x+/g)].filter(({ index }) => index > column)[count - 1]?.index;
}

function indentUnder({ editor, buffer, count }: CommandContext): void | Promise<void> {
  if (hasHighlightedText(buffer)) {
    const { from } = regionLines(buffer);
    const own = indentationOf(editor, from);
    const wanted = wordAbove(editor, from, own, count) ?? stopAfter(editor, own, 1);
    return indentRegionBy(editor, () => wanted);
  }
  const column = columnOf(editor);
  const wanted = wordAbove(editor, buffer.point, column, count) ?? stopAfter(editor, column, 1);
  buffer.point = blanksAround(buffer, buffer.point).to;
  toColumn(editor, wanted);
}

function backToTabStop(context: CommandContext): void | Promise<void> {
  const { editor, buffer, count } = context;
  if (hasHighlightedText(buffer)) return shiftByArgument(context, -1);
  if (buffer.point <= indentationEnd(buffer))
    return indentLine(editor, stopAfter(editor, indentationOf(editor), -count));
  buffer.point = positionAtColumn(
    buffer,
    buffer.point,
    stopAfter(editor, columnOf(editor), -count),
    editor.get(tabSize),
  );
}

/** VS Code goes by the line just above, even if that is blank, and indents blank lines. So it gets only the lines after the first. */
async function reindentThroughHost(editor: Editor, lines: Range): Promise<void> {
  const { buffer } = editor;
  const last = buffer.lineAt(lines.to);
  let start = lines.from;
  while (isBlankLine(buffer, start) && buffer.lineAt(start) < last) start = buffer.lineEnd(start) + 1;
  if (isBlankLine(buffer, start)) return;
  await reindentLine(editor, start);
  const next = buffer.lineAt(start) + 1;
  if (next > last) return;
  const rest = () => ({ from: buffer.startOfLine(next), to: buffer.lineEnd(buffer.startOfLine(last)) });
  await runOnLines(editor, [rest()], 'editor.action.reindentselectedlines');
  await forEachLine(editor, rest(), (at) => isBlankLine(buffer, at) && indentLine(editor, 0, at));
}

async function indentRegion({ editor, buffer }: CommandContext): Promise<void> {
  await loadRules(editor);
  const blocks = await blocksAtCursors(buffer);
  const mode = modeOf(editor);
  const isOurs = editor.get(indenter) !== 0 || mode === fundamental;
  if (!isOurs && !rulesOf(editor)?.hostReindents)
    throw new CommandError(`VS Code has no rules for reindenting ${mode.name}.`);
  const reindent = isOurs ? reindentLines : reindentThroughHost;
  await keepingRegions(buffer, buffer.cursors, () =>
    forEachBlock(buffer, blocks, (lines) => reindent(editor, lines())),
  );
  endHighlights(buffer);
}

const atEachCursor = (declaration: Omit<Command, 'kind'>) => command({ eachCursor: true, ...declaration });

export const indenting: Topic = {
  title: 'Indenting',
  declarations: [
    atEachCursor({
      name: 'indent-previous',
      keys: ['<Tab>'],
      help: `Indent the line as far as the one above, or else insert blanks to the next tab stop.
        Highlighted lines move right by one stop, or by the argument's columns.`,
      run: indentPrevious,
    }),
    ...modeTables,
    atEachCursor({
      name: 'indent-by-language',
      keys: ['<Tab>'],
      table: 'language-tab',
      help: "Indent the line as far as its language's rules suggest. If it is that deep already, act as `indent-previous`.",
      run: indentByLanguage,
    }),
    atEachCursor({
      name: 'indent-under',
      keys: ['A-C-I'],
      help: 'Move the text at point, or the highlighted lines, under the next word of the line above. The argument counts words.',
      run: indentUnder,
    }),
    atEachCursor({
      name: 'indent-to-tab-stop',
      help: 'Insert blanks to the next tab stop, or move the highlighted lines right. See `soft-tab-size`.',
      run: (context) =>
        hasHighlightedText(context.buffer) ? shiftByArgument(context) : toTabStop(context.editor, context.count),
    }),
    atEachCursor({
      name: 'back-to-tab-stop',
      keys: ['S-<Tab>'],
      help: "Move back to the previous tab stop. In a line's indentation the text moves too, as do highlighted lines.",
      run: backToTabStop,
    }),
    atEachCursor({
      name: 'indent-rigidly',
      keys: ['C-X C-I'],
      help: "Move the region's lines right by the argument's columns, or by one tab stop. A negative argument moves them left.",
      run: (context) => shiftByArgument(context),
    }),
    command({
      name: 'indent-region',
      keys: ['A-C-\\'],
      help: "Reindent each line of the region by the mode's rules. In plain text, each follows the line above.",
      run: indentRegion,
    }),
    softTabSize,
  ],
};
