// Breaks a line that typing has made too long.
import type { Editor } from '../../core/editor';
import { numberVariable, type Variable } from '../../core/names/declarations';
import { columnsIn } from '../../core/text/columns';
import { forEachCursor } from '../../core/text/each-cursor';
import type { Range } from '../../core/text/edit';
import { tabSize } from '../../core/variables';
import { loadRules, modeOf } from '../syntax/buffer-modes';
import { commentsOnLine, hasComments } from './find-comments';
import { blanksAround, columnOf, indentationEnd } from '../text/indentation';
import { cAutoFillMode } from '../syntax/mode-settings';
import {
  autoIndent,
  bufferMaybeBreakLine,
  callPointer,
  fillMode,
  hasOwnValue,
  marginRight,
} from '../syntax/mode-variables';
import { commentStyle, plainStyle } from './paragraph-styles';

export const miscLanguageFillMode = numberVariable({
  name: 'misc-language-fill-mode',
  help: 'If nonzero, long comments are broken as you type in the modes that use `generic-maybe-break-line`.',
  initial: 1,
});

export const autoFillIndents: Variable<number> = numberVariable({
  name: 'auto-fill-indents',
  help: 'If nonzero, a line that auto-fill starts is indented like the one that it broke. Until it is set, it follows `auto-indent`.',
  initial: 1,
  perBuffer: true,
  actsOnceSet: true,
  read: (editor, buffer) =>
    editor.variables.isAssigned(autoFillIndents) ? undefined : Number(editor.get(autoIndent, buffer) !== 0),
});

/** What a mode's own auto-fill function is asked, besides 0 and 1 for off and on. */
export const fillRequests = { isOn: 2, breakLine: 3 };

export function mayAutoFill(editor: Editor): boolean {
  return editor.get(fillMode) !== 0 || editor.get(bufferMaybeBreakLine) !== 0;
}

/** Where the breakable text of point's line starts, and what starts the next line. Undefined if it must not be broken. */
function continuation(editor: Editor, onlyComments: boolean): { first: number; prefix: string } | undefined {
  const { point } = editor.buffer;
  const comments = hasComments(editor) ? commentsOnLine(editor) : [];
  const comment = comments.find(({ from, to }) => from < point && point <= to);
  if (!comment && onlyComments) return undefined;
  const sparesCommentsAfterCode =
    modeOf(editor).dialect && editor.variables.onceSet(cAutoFillMode) === 1 && !hasOwnValue(editor, fillMode);
  if (comment && sparesCommentsAfterCode && comment.from > indentationEnd(editor.buffer)) return undefined;
  const style = comment
    ? commentStyle(editor, comment)
    : plainStyle(editor, { keepsIndentation: editor.get(autoFillIndents) !== 0 });
  const line = editor.buffer.lineStart();
  const first = style.textStart(line);
  return first === undefined ? undefined : { first, prefix: style.prefix([line]) };
}

function breakLongLine(editor: Editor, onlyComments: boolean): void {
  const { buffer } = editor;
  const [margin, tabs] = [editor.get(marginRight), editor.get(tabSize)];
  const textEnd = blanksAround(buffer, buffer.point).from;
  const next = columnOf(editor, textEnd) > margin ? continuation(editor, onlyComments) : undefined;
  if (!next) return;
  const prefixWidth = columnsIn(next.prefix, 0, tabs);
  if (prefixWidth >= margin) return;
  const breaks: Range[] = [];
  let column = columnOf(editor, next.first);
  for (const { 1: gap, 2: word, index } of buffer
    .slice(next.first, Math.max(next.first, textEnd))
    .matchAll(/([ \t]*)([^ \t]+)/g)) {
    const [start, width] = [column + columnsIn(gap, column, tabs), columnsIn(word)];
    const fits = index === 0 || start + width <= margin;
    if (!fits) breaks.push({ from: next.first + index, to: next.first + index + gap.length });
    column = (fits ? start : prefixWidth) + width;
  }
  for (const { from, to } of breaks.reverse()) buffer.replace(from, to, `\n${next.prefix}`);
}

/** Runs before Space or Enter is inserted. Returns whether it still should be. */
export async function autoFill(editor: Editor): Promise<boolean> {
  if (editor.get(bufferMaybeBreakLine))
    return (await callPointer(editor, bufferMaybeBreakLine, fillRequests.breakLine)) !== 0;
  await loadRules(editor);
  await forEachCursor(editor.buffer, () => breakLongLine(editor, modeOf(editor).dialect !== undefined));
  return true;
}

export function genericMaybeBreakLine(editor: Editor, request: number): number {
  if (request === fillRequests.isOn) return editor.get(miscLanguageFillMode);
  if (request !== fillRequests.breakLine) editor.set(miscLanguageFillMode, request);
  else if (editor.get(miscLanguageFillMode)) breakLongLine(editor, true);
  return Number(request === fillRequests.breakLine);
}
