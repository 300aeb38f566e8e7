// How typed characters get into a buffer: by VS Code's own typing where that is safe, else as plain edits.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { isPrintable, type Key, keysOfText, SPACE } from '../../core/keys/codes';
import { numberVariable } from '../../core/names/declarations';
import { runsStock } from '../../core/names/stock-binding';
import type { TextBuffer } from '../../core/text/buffer';
import { charactersOf } from '../../core/text/characters';
import { forEachCursor } from '../../core/text/each-cursor';
import { hasHighlightedText } from '../../core/text/region';
import type { Work } from '../../regex';
import { runInSlices } from '../../core/long-work';
import {
  closingBrackets,
  hasAddedClosers,
  mayOpenOrClose,
  removeAddedCloserAtPoint,
  replacingAddedCloser,
} from './added-closers';
import { deleteRegion } from './region-text';

export const overMode = numberVariable({
  name: 'over-mode',
  help: 'If nonzero, typing replaces characters instead of pushing them aside. See `overwrite-mode`.',
  initial: 0,
  perBuffer: true,
});

export const typingDeletesHighlight = numberVariable({
  name: 'typing-deletes-highlight',
  help: 'If nonzero, typing replaces the highlighted text, and Backspace deletes it.',
  initial: 1,
});

export const typingHidesHighlight = numberVariable({
  name: 'typing-hides-highlight',
  help: 'If zero, and `typing-deletes-highlight` is too, the highlight stays while you type.',
  initial: 1,
});

const longestInsertion = 50_000_000;

export function repeated(text: string, count: number): string {
  if (text.length * count > longestInsertion) throw new CommandError('That would insert over 50 million characters.');
  return text.repeat(Math.max(0, count));
}

/** Returns whether there was highlighted text for typing to delete. */
export function* deleteHighlightedText(editor: Editor): Work<boolean> {
  if (!hasHighlightedText(editor.buffer) || !editor.get(typingDeletesHighlight)) return false;
  yield* deleteRegion(editor);
  return true;
}

/**
 * VS Code's typing closes brackets and accepts completions, which a macro could not repeat.
 * So it is not used while one is recorded or played.
 */
export function canTypeThroughHost(editor: Editor): boolean {
  const { buffer, keyboard } = editor;
  if (keyboard.inMacro || keyboard.recording || editor.loop.hasArgument || buffer.readOnly) return false;
  if (editor.get(overMode) || buffer.hiddenBefore + buffer.hiddenAfter > 0) return false;
  const { highlighted, regionType } = buffer.cursor;
  if (highlighted && (regionType !== 'normal' || !editor.get(typingDeletesHighlight))) return false;
  return editor.host.typing.isAvailable(buffer);
}

/** Undo takes typing back a word at a time, each with the blanks after it. */
function continuesWord(editor: Editor, text: string): boolean {
  const { buffer } = editor;
  const startsWord = /\S/.test(text[0]) && /\s/.test(buffer.characterBefore(buffer.point));
  return buffer.undoLog.isAfterTyping && !startsWord && !buffer.cursor.highlighted;
}

/** The rest of the word, if its keys are already waiting. On a slow link this keeps typing from falling behind. */
function typedAhead(editor: Editor, first: string, typedAlone: string): string {
  const isPlain = (key: Key) =>
    isPrintable(key) &&
    key !== SPACE &&
    !typedAlone.includes(String.fromCodePoint(key)) &&
    runsStock(editor, key, 'normal-character');
  let text = '';
  // A command that calls this one has more to do before the next key.
  const isCalledByKey = editor.names.at(editor.loop.runningIndex)?.name === 'normal-character';
  if (!isCalledByKey || !isPlain(editor.keyboard.key)) return text;
  for (let key, last = first; !mayOpenOrClose(last) && (key = editor.keyboard.takePressedIf(isPlain)) !== undefined;)
    text += last = String.fromCodePoint(key);
  return text;
}

/** @param typedAlone Characters that need a command of their own, and so never go along with others. */
export async function typeThroughHost(editor: Editor, text: string, typedAlone = ''): Promise<void> {
  const { buffer } = editor;
  const continues = continuesWord(editor, text);
  // First, so that a hook which refuses or asks leaves the keys typed ahead in the queue.
  buffer.willEdit.emit({ from: buffer.point, to: buffer.point, text });
  if (/\S/.test(text)) text += typedAhead(editor, text, typedAlone + closingBrackets);
  await replacingAddedCloser(editor, text, async () => {
    const isTyped = await editor.throughHost((host) => {
      buffer.undoLog.noteTyping(continues);
      return host.typing.type(text, { newUndoStep: !continues });
    }, 'none');
    if (!isTyped && !editor.buffers.has(buffer)) editor.keyboard.pressFirst(keysOfText(text));
    else if (!isTyped) await typeAtEachCursor(editor, text);
  });
  for (const cursor of buffer.cursors) cursor.highlighted &&= cursor.transient;
}

/** Types a key's text as a plain edit. A macro leaves VS Code's closers alone, so that it does the same each time. */
export function typeKeyPlainly(editor: Editor, text: string): void | Promise<void> {
  const { keyboard } = editor;
  const type = () => typeAtEachCursor(editor, text);
  if (keyboard.inMacro || keyboard.recording || editor.get(overMode) || !hasAddedClosers(editor)) return type();
  return replacingAddedCloser(editor, text, type);
}

/** Inserts at the current cursor, or overwrites in overwrite mode. */
export function typePlainly(editor: Editor, text: string): void | Promise<void> {
  return runInSlices(editor, typeInSlices(editor, text));
}

/** An accent that is typed after its letter makes no new character. */
function charactersAdded(buffer: TextBuffer, text: string): number {
  const before = buffer.characterBefore(buffer.point);
  return charactersOf(before + text).length - Number(before !== '');
}

function* typeInSlices(editor: Editor, text: string): Work<void> {
  const { buffer } = editor;
  if (text === '') return;
  if (!editor.keyboard.isOneUndoStep && buffer.cursor === buffer.cursors[0])
    buffer.undoLog.noteTyping(continuesWord(editor, text));
  const replacedHighlight = yield* deleteHighlightedText(editor);
  const isLateBreak = text[0] === '\n' && !editor.keyboard.inMacro && !editor.host.typing.isAvailable(buffer);
  if (isLateBreak) removeAddedCloserAtPoint(editor);
  const { point } = buffer;
  const overwrites = !replacedHighlight && editor.get(overMode) !== 0 && !text.includes('\n');
  const end = overwrites ? Math.min(buffer.step(point, charactersAdded(buffer, text)), buffer.lineEnd()) : point;
  const keepsHighlight =
    buffer.cursor.highlighted && !editor.get(typingHidesHighlight) && !editor.get(typingDeletesHighlight);
  buffer.replace(point, end, text);
  buffer.cursor.highlighted = keepsHighlight;
  buffer.point = point + text.length;
}

export function typeAtEachCursor(editor: Editor, text: string): void | Promise<void> {
  const { buffer } = editor;
  return buffer.cursors.length === 1
    ? typePlainly(editor, text)
    : forEachCursor(buffer, () => typePlainly(editor, text));
}
