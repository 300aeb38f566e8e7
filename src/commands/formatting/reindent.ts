// Indents a line as its mode wants: by the buffer's `indenter`, or else by its language's rules.
import type { Editor } from '../../core/editor';
import type { Range } from '../../core/text/edit';
import { rulesOf } from '../syntax/buffer-modes';
import { commentsOnLine } from './find-comments';
import {
  forEachLine,
  indentationEnd,
  indentationOf,
  indentLine,
  indentStep,
  isBlankLine,
  lineTextAt,
  previousTextLine,
} from '../text/indentation';
import { callPointer, indenter } from '../syntax/mode-variables';

/** The language's patterns are not ours, and may be slow on a very long line. */
const longestMatched = 1000;

export function columnByRules(editor: Editor): number {
  const { buffer } = editor;
  const rules = rulesOf(editor);
  const matches = (pattern: RegExp | undefined, position: number) => {
    const line = lineTextAt(buffer, position);
    return line.length <= longestMatched && pattern?.test(line) === true;
  };
  if (!isBlankLine(buffer) && matches(rules?.ignored, buffer.point)) return indentationOf(editor);
  let above = previousTextLine(buffer);
  while (above !== undefined && matches(rules?.ignored, above)) above = previousTextLine(buffer, above);
  if (above === undefined) return 0;
  const opens = rules?.indentsAfter.some((pattern) => matches(pattern, above)) ?? false;
  const steps = Number(opens) - Number(matches(rules?.outdents, buffer.point));
  return Math.max(0, indentationOf(editor, above) + steps * indentStep(editor));
}

/** Indents the line that holds `position`. Point stays with its text, or goes to the end of the indentation if it is in that. */
export async function reindentLine(editor: Editor, position = editor.buffer.point): Promise<void> {
  const { buffer } = editor;
  const textStart = indentationEnd(buffer, position);
  const isInIndentation = buffer.point >= buffer.lineStart(position) && buffer.point <= textStart;
  const point = buffer.createSpot(isInIndentation ? textStart : buffer.point, true);
  try {
    buffer.point = textStart;
    if (editor.get(indenter)) await callPointer(editor, indenter);
    else indentLine(editor, columnByRules(editor));
  } finally {
    buffer.point = isInIndentation ? indentationEnd(buffer, point.position) : point.position;
    buffer.freeSpot(point);
  }
}

/** Blank lines are left alone. The text of a block comment keeps its layout, and moves with the comment's first line. */
export function reindentLines(editor: Editor, range: Range, { movesComments = true } = {}): Promise<void> {
  const { buffer } = editor;
  let comment = { linesLeft: 0, shift: 0 };
  return forEachLine(editor, range, async (start) => {
    const isInComment = comment.linesLeft-- > 0;
    if (isBlankLine(buffer, start)) return;
    const before = indentationOf(editor, start);
    const isComment = isInComment || /^\s*(\/\/|\/\*(?!.*\*\/\s*[^\s/]))/.test(lineTextAt(buffer, start));
    if (isInComment && !movesComments) return;
    const isStarred = buffer.characterAfter(indentationEnd(buffer, start)) === '*';
    if (isInComment && isStarred) return reindentLine(editor, start);
    if (isInComment) return indentLine(editor, Math.max(0, before + comment.shift), start);
    if (movesComments || !isComment) await reindentLine(editor, start);
    const opened = lineTextAt(buffer, start).includes('/*') ? commentsOnLine(editor, start).at(-1) : undefined;
    if (opened)
      comment = {
        linesLeft: buffer.lineAt(opened.to) - buffer.lineAt(start),
        shift: indentationOf(editor, start) - before,
      };
  });
}
