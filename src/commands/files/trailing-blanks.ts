import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { modeOf } from '../syntax/buffer-modes';
import { outlineBefore } from '../syntax/c-outline-cache';
import { blanksAround } from '../text/indentation';

export const cDeleteTrailingSpaces = numberVariable({
  name: 'c-delete-trailing-spaces',
  help: "If nonzero, Epsilon's commands delete the blanks at the ends of lines when they save a buffer in C mode.",
  initial: 0,
});

/** Blanks stay in a string, and after a backslash, which would otherwise join the next line to its own. */
export function trimBeforeSaving(editor: Editor, buffer: TextBuffer): void {
  const dialect = editor.get(cDeleteTrailingSpaces) && modeOf(editor, buffer).dialect;
  if (!dialect || buffer.readOnly) return;
  const { text } = buffer;
  const followsBackslash = (end: number) => text.slice(text.lineStartAt(end), end).trimEnd().endsWith('\\');
  const isInString = (end: number) =>
    end < text.length && (outlineBefore(buffer, end + 1, dialect).open?.closer ?? '*/') !== '*/';
  const spare: Range[] = [];
  // Narrowing may cut a line short, so the ends are those of the whole text.
  for (let end = text.lineEndAt(buffer.start); end <= buffer.end; end = text.lineEndAt(end + 1)) {
    const { from } = blanksAround(buffer, end);
    if (from < end && !followsBackslash(end) && !isInString(end)) spare.push({ from, to: end });
    if (end === text.length) break;
  }
  for (const { from, to } of spare.reverse()) buffer.delete(from, to);
}
