// What Enter does, and the reindenting that follows it and a yank.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import { forEachCursor } from '../../core/text/each-cursor';
import { regionOf } from '../../core/text/region';
import { canTypeThroughHost, typePlainly, typeThroughHost } from '../text/typing';
import { autoFill, mayAutoFill } from './auto-fill';
import { loadRules, modeOf, rulesOf } from '../syntax/buffer-modes';
import { blanksAround, indentationEnd, indentLine, isBlankLine } from '../text/indentation';
import { fundamental, languageOf } from '../syntax/languages';
import { keepingRegions } from '../text/line-blocks';
import { autoIndent, hasOwnValue, indenter } from '../syntax/mode-variables';
import { reindentLine, reindentLines, reindentVariables } from './reindent';

const defaultReindentPreviousLine = numberVariable({
  name: 'default-reindent-previous-line',
  help: 'If nonzero, `enter-key` also reindents the line that it leaves, in a mode that has an `indenter`. C mode has its own setting.',
  initial: 0,
});

const cReindentPreviousLine = numberVariable({
  name: 'c-reindent-previous-line',
  help: 'If nonzero, `enter-key` in C mode also reindents the line that it leaves.',
  initial: 1,
});

const reindentAfterYank = numberVariable({
  name: 'reindent-after-yank',
  help: `If nonzero, yanked lines are reindented by this buffer's \`indenter\`. A value over 1 is the most characters to do that for.
    In C mode, \`reindent-after-c-yank\` stands for its default.`,
  initial: 0,
  perBuffer: true,
});

const reindentAfterCYank = numberVariable({
  name: 'reindent-after-c-yank',
  help: 'If nonzero, C mode reindents yanked lines.',
  initial: 1,
});

export const newLineVariables = [
  defaultReindentPreviousLine,
  cReindentPreviousLine,
  reindentAfterCYank,
  reindentAfterYank,
  ...reindentVariables,
];

/** Deletes the blanks before the line break above point. In Markdown they mean something. */
function trimLineAbove({ buffer }: Editor): void {
  const end = buffer.lineStart() - 1;
  const isMeant = languageOf(buffer) === 'markdown' && !isBlankLine(buffer, end);
  if (!isMeant) buffer.delete(blanksAround(buffer, end).from, end);
}

/** The new line starts as deep as the old. */
async function splitLine(editor: Editor): Promise<void> {
  const { buffer } = editor;
  const indentation = buffer.slice(buffer.lineStart(), Math.min(indentationEnd(buffer), buffer.point));
  await typePlainly(editor, `\n${indentation}`);
  trimLineAbove(editor);
}

async function reindentAroundBreak(editor: Editor): Promise<void> {
  const { buffer } = editor;
  const reindentsPrevious = editor.get(modeOf(editor).dialect ? cReindentPreviousLine : defaultReindentPreviousLine);
  if (reindentsPrevious && !isBlankLine(buffer, buffer.lineStart() - 1))
    await reindentLine(editor, buffer.lineStart() - 1);
  // A user's indenter expects a new line with no indentation, and may add to any that it finds.
  if (!modeOf(editor).dialect) indentLine(editor, 0);
  await reindentLine(editor);
}

/** Between a pair of braces VS Code makes two lines, and the second is then ours to indent too. */
async function enterThroughHost(editor: Editor): Promise<void> {
  const { buffer } = editor;
  const [version, linesBefore] = [buffer.version, buffer.text.lineCount];
  await typeThroughHost(editor, '\n');
  const madeTwo = buffer.text.lineCount - linesBefore === 2 * buffer.cursors.length;
  await forEachCursor(buffer, async () => {
    // VS Code takes no typing in an editor that it holds read-only.
    if (buffer.version === version || buffer.lineStart() === buffer.start) return;
    trimLineAbove(editor);
    if (!editor.get(indenter)) return;
    await reindentAroundBreak(editor);
    if (madeTwo) await reindentLine(editor, buffer.lineEnd() + 1);
  });
}

export async function enterKey(editor: Editor): Promise<void> {
  const { buffer } = editor;
  if (mayAutoFill(editor) && !(await autoFill(editor))) return;
  if (!editor.get(autoIndent)) return forEachCursor(buffer, () => typePlainly(editor, '\n'));
  if (modeOf(editor) !== fundamental && canTypeThroughHost(editor)) return enterThroughHost(editor);
  await loadRules(editor);
  await forEachCursor(buffer, async () => {
    const isAtLineEnd = buffer.point === buffer.lineEnd() && !isBlankLine(buffer);
    await splitLine(editor);
    if (editor.get(indenter)) await reindentAroundBreak(editor);
    else if (isAtLineEnd && rulesOf(editor)) await reindentLine(editor);
  });
}

/** Reindents the lines that start inside the text just yanked, which is the region. */
export async function reindentYank(editor: Editor): Promise<void> {
  const { buffer } = editor;
  const followsCMode = modeOf(editor).dialect && !hasOwnValue(editor, reindentAfterYank);
  const most = followsCMode ? Number(editor.get(reindentAfterCYank) !== 0) : editor.get(reindentAfterYank);
  if (most === 0 || !editor.get(indenter) || buffer.cursor.regionType === 'rectangle') return;
  const { from, to } = regionOf(buffer);
  if (buffer.lineEnd(from) >= to || (most > 1 && to - from > most)) return;
  const first = from <= indentationEnd(buffer, from) ? from : buffer.lineEnd(from) + 1;
  if (first < to)
    await keepingRegions(buffer, [buffer.cursor], () =>
      reindentLines(editor, { from: first, to: to - 1 }, { isYank: true }),
    );
}
