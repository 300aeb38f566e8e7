// Breaks a line that typing has made too long.
import type { Editor } from '../../core/editor';
import { expandTabs, positionAtColumn } from '../../core/text/columns';
import { forEachCursor } from '../../core/text/each-cursor';
import { tabSize } from '../../core/variables';
import { loadRules, modeOf } from './buffer-modes';
import { blanksAround, columnOf, lineTextAt } from './indentation';
import {
  autoIndent,
  bufferMaybeBreakLine,
  callPointer,
  commentBegin,
  fillMode,
  languageComments,
  marginRight,
} from './mode-variables';

/** What a mode's own auto-fill function is asked, besides 0 and 1 for off and on. */
export const fillRequests = { isOn: 2, breakLine: 3 };

export function mayAutoFill(editor: Editor): boolean {
  return editor.get(fillMode) !== 0 || editor.get(bufferMaybeBreakLine) !== 0;
}

/** How much of the line is not to be broken, and what starts the next. Undefined in C mode's code, which is left alone. */
function continuation(editor: Editor): { length: number; prefix: string } | undefined {
  const line = lineTextAt(editor.buffer);
  const indentation = /^[ \t]*/.exec(line)?.[0] ?? '';
  const text = line.slice(indentation.length);
  const { block, line: lineOpener } = languageComments(editor);
  const opener = [editor.get(commentBegin).trim(), lineOpener].find(
    (one) => one && one !== block?.[0] && text.startsWith(one),
  );
  const isStarred = block?.[0] === '/*' && /^(\/\*|\*(\s|$))/.test(text);
  if (opener || isStarred) {
    const [leader] = /^[^\p{L}\p{N}\s]*\s*/u.exec(text.slice(opener?.length ?? 0)) ?? [''];
    const prefix = indentation + (opener ?? '') + leader;
    return { length: prefix.length, prefix: text.startsWith('/*') ? `${indentation} * ` : prefix };
  }
  if (modeOf(editor).dialect) return undefined;
  return { length: indentation.length, prefix: editor.get(autoIndent) ? indentation : '' };
}

function breakLongLine(editor: Editor): void {
  const { buffer } = editor;
  const [margin, tabs] = [editor.get(marginRight), editor.get(tabSize)];
  for (;;) {
    const textEnd = blanksAround(buffer, buffer.point).from;
    const next = columnOf(editor, textEnd) > margin ? continuation(editor) : undefined;
    if (!next || expandTabs(next.prefix, 0, tabs).length >= margin) return;
    const first = buffer.lineStart() + next.length;
    const limit = positionAtColumn(buffer, buffer.point, margin, tabs) - first;
    const gaps = [...buffer.slice(first, Math.max(first, textEnd)).matchAll(/(?<=\S)[ \t]+/g)];
    // A word that is too long for any line is broken after.
    const gap = gaps.findLast(({ index }) => index <= limit) ?? gaps[0];
    if (!gap) return;
    buffer.replace(first + gap.index, first + gap.index + gap[0].length, `\n${next.prefix}`);
  }
}

/** Runs before Space or Enter is inserted. Returns whether it still should be. */
export async function autoFill(editor: Editor): Promise<boolean> {
  if (editor.get(bufferMaybeBreakLine))
    return (await callPointer(editor, bufferMaybeBreakLine, fillRequests.breakLine)) !== 0;
  await loadRules(editor);
  await forEachCursor(editor.buffer, () => breakLongLine(editor));
  return true;
}
