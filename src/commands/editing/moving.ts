import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, type Topic } from '../../core/names/declarations';
import { argumentOrNumber } from '../../core/prompt/readers';
import { columnAt, positionAtColumn } from '../../core/text/columns';
import { forEachCursor } from '../../core/text/each-cursor';
import { tabSize } from '../../core/variables';
import {
  blank,
  closers,
  type Direction,
  indentsSeparateParagraphs,
  level,
  type Motion,
  openers,
  paragraph,
  reach,
  sentence,
  sentenceEndDoubleSpace,
  skip,
  subwords,
  type Target,
  texParagraphs,
  withTarget,
  word,
} from '../text/boundaries';
import { levelByMode } from '../syntax/mode-level';
import { goesByRows, moveByRows, moveByScreenRows } from './screen-rows';

/** Declares a command that only moves point, to the position that `target` gives. */
export function movement(
  name: string,
  keys: string[],
  help: string,
  target: (context: CommandContext) => Target | Promise<number>,
): Command {
  const run = (context: CommandContext) =>
    withTarget(context.editor, target(context), (position) => (context.buffer.point = position));
  return command({ name, keys, help, moves: true, eachCursor: true, inPrompts: true, run });
}

function by(motion: Motion<Target>, direction: Direction): (context: CommandContext) => Target {
  return ({ editor, count }) => reach(editor, motion, direction * count);
}

/** The line `count` lines away, where a fold in view counts as one. Undefined past either end. */
function lineAway(editor: Editor, count: number): number | undefined {
  const { buffer } = editor;
  const spans = buffer === editor.host.windows.current() ? editor.host.windows.visibleLines() : [];
  const folds = spans.slice(1).map((span, index) => ({ after: spans[index].last, before: span.first }));
  const start = buffer.lineAt();
  let line = start + count;
  for (const { after, before } of count > 0 ? folds : folds.reverse()) {
    if (start <= after && line > after) line += before - after - 1;
    else if (start >= before && line < before) line -= before - after - 1;
  }
  return line < buffer.lineAt(buffer.start) || line > buffer.lineAt(buffer.end) ? undefined : line;
}

/** The position on `line` at the column that this run of vertical moves aims for. */
export function atGoalColumn(editor: Editor, line: number): number {
  const { buffer, loop } = editor;
  if (loop.previousCommand !== 'vertical')
    buffer.cursor.goalColumn = columnAt(buffer, buffer.point, editor.get(tabSize));
  loop.thisCommand = 'vertical';
  return positionAtColumn(buffer, buffer.startOfLine(line), buffer.cursor.goalColumn, editor.get(tabSize));
}

function verticalMovement(name: string, keys: string[], help: string, direction: Direction): Command {
  const plain = movement(name, keys, help, ({ editor, buffer, count }) => {
    const line = lineAway(editor, direction * count);
    const edge = direction * count > 0 ? buffer.end : buffer.start;
    const position = atGoalColumn(editor, line ?? buffer.lineAt(edge));
    return line === undefined ? edge : position;
  });
  const byLines = (context: CommandContext) =>
    context.buffer.cursors.length === 1 ? plain.run(context) : forEachCursor(context.buffer, () => plain.run(context));
  return {
    ...plain,
    eachCursor: false,
    run(context) {
      const { editor, buffer, count } = context;
      if (count !== 0 && goesByRows(editor, name))
        return moveByRows(editor, direction * count).then((left) =>
          left > 0 ? byLines({ ...context, count: count * left }) : undefined,
        );
      // The host tells where folds are by line, which is out of date until it has a macro's edits.
      const areFoldsStale = editor.buffers.edited.has(buffer) && editor.host.windows.visibleLines().length > 1;
      return areFoldsStale ? editor.refresh().then(() => byLines(context)) : byLines(context);
    },
  };
}

/** The position `count` bracketed groups from point. */
export function levelsAway(editor: Editor, count: number): Target | Promise<number> {
  return levelByMode(editor, count) ?? reach(editor, level, count);
}

function partnerOfBracket({ editor, buffer }: CommandContext): Target | Promise<number> {
  const across = (from: number, direction: Direction) =>
    levelByMode(editor, direction, from) ?? level(editor, from, direction);
  const isOneOf = (brackets: string, character: string) => character !== '' && brackets.includes(character);
  if (isOneOf(openers, buffer.characterAfter(buffer.point))) return across(buffer.point, 1);
  if (isOneOf(closers, buffer.characterBefore(buffer.point))) return across(buffer.point, -1);
  if (isOneOf(closers, buffer.characterAfter(buffer.point))) return across(buffer.point + 1, -1);
  throw new CommandError('Point is not at a bracket.');
}

export const moving: Topic = {
  title: 'Moving',
  declarations: [
    movement('forward-character', ['C-F', '<Right>'], 'Move one character right.', ({ buffer, count }) =>
      buffer.step(buffer.point, count),
    ),
    movement('backward-character', ['C-B', '<Left>'], 'Move one character left.', ({ buffer, count }) =>
      buffer.step(buffer.point, -count),
    ),
    verticalMovement(
      'down-line',
      ['C-N', '<Down>'],
      'Move down a line, keeping the column. A fold counts as one line. For wrapped lines, see `move-by-screen-rows`.',
      1,
    ),
    verticalMovement('up-line', ['C-P', '<Up>'], 'Move up a line, keeping the column. It mirrors `down-line`.', -1),
    movement('beginning-of-line', ['C-A', 'A-<Left>'], 'Move to the start of the line.', ({ buffer }) =>
      buffer.lineStart(),
    ),
    movement('end-of-line', ['C-E', 'A-<Right>'], 'Move to the end of the line.', ({ buffer }) => buffer.lineEnd()),
    movement(
      'goto-beginning',
      ['A-<', 'C-<Home>'],
      'Move to the start of the buffer. The mark stays where it is.',
      ({ buffer }) => buffer.start,
    ),
    movement(
      'goto-end',
      ['A->', 'C-<End>'],
      'Move to the end of the buffer. The mark stays where it is.',
      ({ buffer }) => buffer.end,
    ),
    movement(
      'forward-word',
      ['A-f', 'C-<Right>'],
      'Move past the next word. A word is made of letters, digits and underscores.',
      by(word, 1),
    ),
    movement('backward-word', ['A-b', 'C-<Left>'], 'Move back to the start of a word.', by(word, -1)),
    movement(
      'forward-sentence',
      ['A-e'],
      'Move to the end of the sentence. See `sentence-end-double-space`.',
      by(sentence, 1),
    ),
    movement('backward-sentence', ['A-a'], 'Move back to the start of the sentence.', by(sentence, -1)),
    movement(
      'forward-paragraph',
      ['A-]', 'A-<Down>'],
      'Move past the paragraph. Blank lines separate paragraphs; see also `indents-separate-paragraphs` and `tex-paragraphs`.',
      by(paragraph, 1),
    ),
    movement('backward-paragraph', ['A-[', 'A-<Up>'], 'Move back to the start of the paragraph.', by(paragraph, -1)),
    movement('forward-level', ['A-C-F'], 'Move past the next group in (), [] or {}.', ({ editor, count }) =>
      levelsAway(editor, count),
    ),
    movement('backward-level', ['A-C-B'], 'Move back over the previous group in (), [] or {}.', ({ editor, count }) =>
      levelsAway(editor, -count),
    ),
    movement(
      'move-level',
      [],
      'Move to the other end of the bracketed group that starts or ends at point.',
      partnerOfBracket,
    ),
    movement('to-indentation', ['A-m'], "Move to the line's first character that is not blank.", ({ buffer }) =>
      skip(buffer, buffer.lineStart(), 1, blank),
    ),
    command({
      name: 'goto-line',
      keys: ['C-X g'],
      help: 'Move to a line by its number. The number is the argument; without one it asks.',
      moves: true,
      async run(context) {
        context.buffer.point = context.buffer.startOfLine((await argumentOrNumber(context, 'Go to line')) - 1);
      },
    }),
    command({
      name: 'jump-to-column',
      keys: ['A-g'],
      help: 'Move to a column of this line. Columns count from 0. The number is the argument; without one it asks.',
      moves: true,
      async run(context) {
        const { editor, buffer } = context;
        const column = await argumentOrNumber(context, 'Go to column');
        buffer.point = positionAtColumn(buffer, buffer.point, column, editor.get(tabSize));
      },
    }),
    sentenceEndDoubleSpace,
    indentsSeparateParagraphs,
    texParagraphs,
    subwords,
    moveByScreenRows,
  ],
};
