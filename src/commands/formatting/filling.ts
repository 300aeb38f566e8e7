import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, primitive, type Topic } from '../../core/names/declarations';
import { argumentOrNumber } from '../../core/prompt/readers';
import { forEachCursor } from '../../core/text/each-cursor';
import type { Range } from '../../core/text/edit';
import { hasHighlightedText } from '../../core/text/region';
import type { Work } from '../../regex';
import { abortably, endsSlice } from '../../core/long-work';
import { toggled } from '../../core/toggle';
import { autoFillIndents, fillRequests, genericMaybeBreakLine, miscLanguageFillMode } from './auto-fill';
import { loadRules, modeOf } from '../syntax/buffer-modes';
import { fillLines, fillRange, paragraphLines, type ParagraphStyle } from './line-breaking';
import { type Comment, commentsOnLine, hasComments, requireComments } from './find-comments';
import {
  blanksAround,
  columnOf,
  forEachLine,
  indentationEnd,
  indentationOf,
  indentLine,
  isBlankLine,
  regionLines,
} from '../text/indentation';
import { fundamental } from '../syntax/languages';
import { blocksAtCursors, forEachBlock, isPlainlyIn, keepingRegions } from '../text/line-blocks';
import { bufferMaybeBreakLine, callPointer, fillMode, marginRight } from '../syntax/mode-variables';
import { aroundComments, commentStyle, plainStyle, prefixedStyle, punctuationPrefix } from './paragraph-styles';
import { mailPrefix, mailQuotePattern, mailQuoteText, quoteLine, unquoteLine } from './mail-quotes';

/** An argument up to this joins a paragraph into one line; a larger one is the margin. */
const largestJoiningArgument = 5;

function marginOf({ editor, count, hasArgument }: CommandContext): number {
  if (!hasArgument) return editor.get(marginRight);
  return count > largestJoiningArgument ? count : Infinity;
}

/** The lines of the paragraph that holds point, or else of the next one that starts by `limit`. */
function* paragraphAtPoint(editor: Editor, style: ParagraphStyle, limit = editor.buffer.end): Work<number[]> {
  const { buffer } = editor;
  let line = buffer.lineStart();
  for (let count = 0; style.textStart(line) === undefined && buffer.lineEnd(line) < limit; count++) {
    line = buffer.lineEnd(line) + 1;
    if (endsSlice(count)) yield;
  }
  return yield* paragraphLines(editor, style, line, { from: buffer.start, to: buffer.end });
}

/** Its result is the paragraph that was filled, if it went by point. */
type Filling = Work<Range | undefined>;

function* fillRegion(context: CommandContext, style: ParagraphStyle): Filling {
  yield* fillRange(context.editor, style, regionLines(context.buffer), marginOf(context));
  return undefined;
}

function* fill(context: CommandContext, style: ParagraphStyle, limit?: number): Filling {
  const { editor, buffer } = context;
  if (hasHighlightedText(buffer)) return yield* fillRegion(context, style);
  const lines = yield* paragraphAtPoint(editor, style, limit);
  if (lines.length === 0) return undefined;
  return { from: lines[0], to: yield* fillLines(editor, style, lines, marginOf(context)) };
}

/** Passes over a cursor in the paragraph that has just been filled. */
async function fillAtCursors({ editor, buffer }: CommandContext, filling: () => Filling | undefined): Promise<void> {
  await loadRules(editor);
  let filled: Range | undefined;
  await forEachCursor(buffer, async () => {
    const work = isPlainlyIn(buffer, filled) ? undefined : filling();
    if (work) filled = await abortably(editor, work, buffer);
  });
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

function fillComment(context: CommandContext, comment: Comment): Filling {
  const { editor, buffer } = context;
  return fill(context, hasHighlightedText(buffer) ? aroundComments(editor) : commentStyle(editor, comment), comment.to);
}

function fillParagraph(context: CommandContext): Filling {
  const { editor, buffer } = context;
  const comment = hasComments(editor) ? commentAtPoint(editor) : undefined;
  const isInComment =
    comment && (comment.from <= buffer.point || comment.from === indentationEnd(buffer, comment.from));
  return isInComment ? fillComment(context, comment) : fill(context, proseStyle(editor));
}

function centerLine({ editor, buffer, count, hasArgument }: CommandContext): void {
  buffer.delete(blanksAround(buffer, buffer.lineEnd()).from, buffer.lineEnd());
  if (isBlankLine(buffer)) return;
  const width = columnOf(editor, buffer.lineEnd()) - indentationOf(editor);
  indentLine(editor, Math.max(0, Math.floor(((hasArgument ? count : editor.get(marginRight)) - width) / 2)));
}

/** Edits each highlighted line, or else each line of the paragraph. */
async function editMailLines({ editor, buffer }: CommandContext, edit: (start: number) => void): Promise<void> {
  const blocks = await blocksAtCursors(buffer, async () => {
    const lines = await abortably(editor, paragraphAtPoint(editor, plainStyle(editor)), buffer);
    return lines.length > 0 ? { from: lines[0], to: buffer.lineEnd(lines.at(-1)) } : undefined;
  });
  const highlighted = buffer.cursors.filter((cursor) => hasHighlightedText(buffer, cursor));
  await keepingRegions(buffer, highlighted, () =>
    forEachBlock(buffer, blocks, (lines) => forEachLine(editor, lines(), edit)),
  );
}

function filler(name: string, keys: string[], help: string, style: (editor: Editor) => ParagraphStyle): Command {
  return command({
    name,
    keys,
    help,
    run: (context) => fillAtCursors(context, () => fill(context, style(context.editor))),
  });
}

export const fillCommentCommand = command({
  name: 'fill-comment',
  keys: ['A-q'],
  table: 'c-tab',
  help: "Rewrap the comment's paragraph at point, keeping the marks that start its lines. The argument is as for `fill-paragraph`.",
  async run(context) {
    let foundAny = false;
    await fillAtCursors(context, () => {
      requireComments(context.editor);
      const comment = commentAtPoint(context.editor);
      foundAny ||= comment !== undefined;
      return comment && fillComment(context, comment);
    });
    if (!foundAny) throw new CommandError('There is no comment on this line.');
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
      run: (context) => fillAtCursors(context, () => fillParagraph(context)),
    }),
    command({
      name: 'fill-region',
      help: 'Rewrap each paragraph of the region. The argument is as for `fill-paragraph`.',
      run: (context) => fillAtCursors(context, () => fillRegion(context, proseStyle(context.editor))),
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
      (editor) => prefixedStyle(editor, mailPrefix(editor)),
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
      help: 'Put `mail-quote-text`, normally a >, before each highlighted line, or each line of the paragraph.',
      run: (context) => editMailLines(context, (start) => quoteLine(context.editor, start)),
    }),
    command({
      name: 'mail-unquote',
      keys: ['C-C <'],
      help: 'Take one > from each highlighted line, or each line of the paragraph.',
      run: (context) => editMailLines(context, (start) => unquoteLine(context.editor, start)),
    }),
    primitive({
      signature: 'int generic_maybe_break_line(int type)',
      calledByName: true,
      help: "A function for a mode's `buffer-maybe-break-line`. It breaks comments, while `misc-language-fill-mode` is nonzero.",
      run: genericMaybeBreakLine,
    }),
    miscLanguageFillMode,
    autoFillIndents,
    mailQuoteText,
    mailQuotePattern,
  ],
};
