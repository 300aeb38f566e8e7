import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, primitive, type Topic } from '../../core/names/declarations';
import { argumentOrNumber } from '../../core/prompt/readers';
import type { Range } from '../../core/text/edit';
import { hasHighlightedText } from '../../core/text/region';
import { toggled } from '../toggle';
import { fillRequests, genericMaybeBreakLine, miscLanguageFillMode } from './auto-fill';
import { loadRules, modeOf } from './buffer-modes';
import { fillLines, fillRange, paragraphLines, type ParagraphStyle } from './fill';
import { type Comment, commentsOnLine, hasComments, requireComments } from './find-comments';
import {
  blanksAround,
  columnOf,
  forEachLine,
  indentationEnd,
  indentationOf,
  indentLine,
  isBlankLine,
  keepingRegion,
  lineTextAt,
  regionLines,
} from './indentation';
import { fundamental } from './languages';
import { bufferMaybeBreakLine, callPointer, fillMode, marginRight } from './mode-variables';
import {
  aroundComments,
  commentStyle,
  mailPrefix,
  plainStyle,
  prefixedStyle,
  punctuationPrefix,
} from './paragraph-styles';

/** An argument up to this joins a paragraph into one line; a larger one is the margin. */
const largestJoiningArgument = 5;

function marginOf({ editor, count, hasArgument }: CommandContext): number {
  if (!hasArgument) return editor.get(marginRight);
  return count > largestJoiningArgument ? count : Infinity;
}

/** The lines of the paragraph that holds point, or else of the next one. */
function paragraphAtPoint(editor: Editor, style: ParagraphStyle): number[] {
  const { buffer } = editor;
  let line = buffer.lineStart();
  while (style.textStart(line) === undefined && buffer.lineEnd(line) < buffer.end) line = buffer.lineEnd(line) + 1;
  return paragraphLines(editor, style, line, { from: buffer.start, to: buffer.end });
}

async function fill(context: CommandContext, style: ParagraphStyle): Promise<void> {
  const { editor, buffer } = context;
  if (hasHighlightedText(buffer)) return fillRange(editor, style, regionLines(buffer), marginOf(context));
  const lines = paragraphAtPoint(editor, style);
  if (lines.length > 0) fillLines(editor, style, lines, marginOf(context));
}

/** In a language, indentation may be the meaning, so it is kept. */
function proseStyle(editor: Editor, keepsIndentation = modeOf(editor) !== fundamental): ParagraphStyle {
  return aroundComments(editor, plainStyle(editor, { keepsIndentation }));
}

/** With a highlight, point may be just past its lines, so a comment that starts them counts too. */
function commentAtPoint(editor: Editor): Comment | undefined {
  const { buffer } = editor;
  const top = hasHighlightedText(buffer) ? regionLines(buffer).from : undefined;
  const leading = top === undefined ? undefined : commentsOnLine(editor, top).at(0);
  if (leading && leading.from <= indentationEnd(buffer, top)) return leading;
  const comments = commentsOnLine(editor);
  return comments.find(({ to }) => to >= editor.buffer.point) ?? comments.at(-1);
}

async function fillComment(context: CommandContext, comment: Comment): Promise<void> {
  const { editor, buffer } = context;
  if (hasHighlightedText(buffer)) return fill(context, aroundComments(editor));
  const style = commentStyle(editor, comment);
  let line = buffer.lineStart();
  while (style.textStart(line) === undefined && buffer.lineEnd(line) < comment.to) line = buffer.lineEnd(line) + 1;
  const lines = paragraphLines(editor, style, line, { from: buffer.start, to: buffer.end });
  if (lines.length > 0) fillLines(editor, style, lines, marginOf(context));
}

function centerLine({ editor, buffer, count, hasArgument }: CommandContext): void {
  buffer.delete(blanksAround(buffer, buffer.lineEnd()).from, buffer.lineEnd());
  if (isBlankLine(buffer)) return;
  const width = columnOf(editor, buffer.lineEnd()) - indentationOf(editor);
  indentLine(editor, Math.max(0, Math.floor(((hasArgument ? count : editor.get(marginRight)) - width) / 2)));
}

/** Edits each highlighted line, or else each line of the paragraph. */
async function editMailLines({ editor, buffer }: CommandContext, edit: (start: number) => void): Promise<void> {
  if (hasHighlightedText(buffer)) {
    const lines = regionLines(buffer);
    return keepingRegion(buffer, () => forEachLine(editor, lines, edit));
  }
  const lines = paragraphAtPoint(editor, plainStyle(editor));
  const range: Range = { from: lines[0], to: buffer.lineEnd(lines.at(-1)) };
  if (lines.length > 0) await forEachLine(editor, range, edit);
}

function filler(name: string, keys: string[], help: string, style: (editor: Editor) => ParagraphStyle): Command {
  return command({
    name,
    keys,
    help,
    async run(context) {
      await loadRules(context.editor);
      await fill(context, style(context.editor));
    },
  });
}

export const fillCommentCommand = command({
  name: 'fill-comment',
  keys: ['A-q'],
  table: 'c-tab',
  help: "Rewrap the comment's paragraph at point, keeping the marks that start its lines. The argument is as for `fill-paragraph`.",
  async run(context) {
    await loadRules(context.editor);
    requireComments(context.editor);
    const comment = commentAtPoint(context.editor);
    if (!comment) throw new CommandError('There is no comment on this line.');
    await fillComment(context, comment);
  },
});

export const filling: Topic = {
  title: 'Formatting',
  setUp: (editor) => editor.indicators.push((buffer) => (editor.get(fillMode, buffer) ? 'Fill' : undefined)),
  declarations: [
    command({
      name: 'set-fill-column',
      keys: ['C-X f'],
      help: "Set this buffer's `margin-right` to the argument. Without one it asks, and offers point's column.",
      async run(context) {
        const { editor } = context;
        editor.set(marginRight, await argumentOrNumber(context, 'Fill column', columnOf(editor)));
        editor.echo.say(`The fill column is ${editor.get(marginRight)}.`);
      },
    }),
    command({
      name: 'auto-fill-mode',
      help: `Turn on or off the breaking of lines that typing takes past \`margin-right\`. In C mode it breaks only comments.
        An argument of zero means off; any other, on.`,
      async run(context) {
        const { editor } = context;
        const askMode = editor.get(bufferMaybeBreakLine) !== 0;
        const wasOn = askMode
          ? await callPointer(editor, bufferMaybeBreakLine, fillRequests.isOn)
          : editor.get(fillMode);
        const isOn = toggled(context, Boolean(wasOn));
        if (askMode) await callPointer(editor, bufferMaybeBreakLine, Number(isOn));
        editor.set(fillMode, Number(isOn));
        editor.echo.say(`Auto-fill is ${isOn ? 'on' : 'off'}.`);
      },
    }),
    command({
      name: 'fill-paragraph',
      keys: ['A-q'],
      help: `Rewrap the paragraph, the comment at point or the highlighted lines to \`margin-right\`.
        An argument over ${largestJoiningArgument} is the margin to use; a smaller one joins the lines into one.`,
      async run(context) {
        const { editor, buffer } = context;
        await loadRules(editor);
        const comment = hasComments(editor) ? commentAtPoint(editor) : undefined;
        const isInComment =
          comment && (comment.from <= buffer.point || comment.from === indentationEnd(buffer, comment.from));
        await (isInComment ? fillComment(context, comment) : fill(context, proseStyle(editor)));
      },
    }),
    command({
      name: 'fill-region',
      help: 'Rewrap each paragraph of the region. The argument is as for `fill-paragraph`.',
      async run(context) {
        const { editor, buffer } = context;
        await loadRules(editor);
        await fillRange(editor, proseStyle(editor), regionLines(buffer), marginOf(context));
      },
    }),
    filler('fill-indented-paragraph', ['A-Q'], 'Rewrap the paragraph, keeping its indentation.', (editor) =>
      proseStyle(editor, true),
    ),
    filler(
      'prefix-fill-paragraph',
      [],
      'Rewrap the lines that start with the same punctuation as this one, keeping it.',
      (editor) => prefixedStyle(editor, punctuationPrefix),
    ),
    filler(
      'mail-fill-paragraph',
      ['C-C A-q'],
      'Rewrap a paragraph of mail, keeping the > marks that quote it.',
      (editor) => prefixedStyle(editor, mailPrefix),
    ),
    command({
      name: 'center-line',
      keys: ['A-s'],
      help: "Centre the line between column 0 and `margin-right`, or the argument's column.",
      eachCursor: true,
      run: centerLine,
    }),
    command({
      name: 'mail-quote-region',
      keys: ['C-C >'],
      help: 'Put a > before each highlighted line, or each line of the paragraph.',
      run: (context) =>
        editMailLines(context, (start) =>
          context.buffer.replace(start, start, isBlankLine(context.buffer, start) ? '>' : '> '),
        ),
    }),
    command({
      name: 'mail-unquote',
      keys: ['C-C <'],
      help: 'Take one > from each highlighted line, or each line of the paragraph.',
      run: (context) =>
        editMailLines(context, (start) =>
          context.buffer.delete(start, start + (/^[ \t]*> ?/.exec(lineTextAt(context.buffer, start))?.[0].length ?? 0)),
        ),
    }),
    primitive({
      signature: 'int generic_maybe_break_line(int type)',
      help: "A function for a mode's `buffer-maybe-break-line`. It breaks comments, while `misc-language-fill-mode` is nonzero.",
      run: genericMaybeBreakLine,
    }),
    miscLanguageFillMode,
  ],
};
