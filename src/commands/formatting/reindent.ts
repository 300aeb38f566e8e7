// Indents a line as its mode wants: by the buffer's `indenter`, or else by its language's rules.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import type { Range } from '../../core/text/edit';
import { modeOf, rulesOf } from '../syntax/buffer-modes';
import { hasPreprocessor } from '../syntax/c-outline';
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

const occasions = '0: never. 1: by `indent-region`. 2: after a yank too.';

const reindentCComments = numberVariable({
  name: 'reindent-c-comments',
  help: `When C mode reindents /* comments. ${occasions}`,
  initial: 1,
});

const reindentOneLineCComments = numberVariable({
  name: 'reindent-one-line-c-comments',
  help: `When C mode reindents // comments. ${occasions}`,
  initial: 1,
});

const reindentCPreprocessorLines = numberVariable({
  name: 'reindent-c-preprocessor-lines',
  help: `Once set, when C mode moves preprocessor lines to the margin. ${occasions}`,
  initial: 0,
  actsOnceSet: true,
});

export const reindentVariables = [reindentCComments, reindentOneLineCComments, reindentCPreprocessorLines];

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

/** Whether a line is of a kind that the user wants left where it is. */
function staysPut(editor: Editor, line: string, isInComment: boolean, isYank: boolean): boolean {
  const { dialect } = modeOf(editor);
  if (!dialect) return false;
  const least = isYank ? 2 : 1;
  if (isInComment || /^\s*\/\*(?!.*\*\/\s*[^\s/])/.test(line)) return editor.get(reindentCComments) < least;
  if (/^\s*\/\//.test(line)) return editor.get(reindentOneLineCComments) < least;
  const isDirective = hasPreprocessor(dialect) && /^\s*#/.test(line);
  return isDirective && (editor.variables.onceSet(reindentCPreprocessorLines) ?? least) < least;
}

/** Blank lines are left alone. The text of a block comment keeps its layout, and moves with the comment's first line. */
export function reindentLines(editor: Editor, range: Range, { isYank = false } = {}): Promise<void> {
  const { buffer } = editor;
  let comment = { linesLeft: 0, shift: 0 };
  return forEachLine(editor, range, async (start) => {
    const isInComment = comment.linesLeft-- > 0;
    if (isBlankLine(buffer, start)) return;
    const before = indentationOf(editor, start);
    const stays = staysPut(editor, lineTextAt(buffer, start), isInComment, isYank);
    if (isInComment && stays) return;
    const isStarred = buffer.characterAfter(indentationEnd(buffer, start)) === '*';
    if (isInComment && isStarred) return reindentLine(editor, start);
    if (isInComment) return indentLine(editor, Math.max(0, before + comment.shift), start);
    if (!stays) await reindentLine(editor, start);
    const opened = lineTextAt(buffer, start).includes('/*') ? commentsOnLine(editor, start).at(-1) : undefined;
    if (opened)
      comment = {
        linesLeft: buffer.lineAt(opened.to) - buffer.lineAt(start),
        shift: indentationOf(editor, start) - before,
      };
  });
}
