// VS Code pushes a cursor along with whatever a formatter inserts at it, and loses it in text that is replaced whole.
import * as vscode from 'vscode';
import type { TextBuffer } from '../../core/text/buffer';
import type { ChunkedText } from '../../core/text/chunked-text';
import type { Edit } from '../../core/text/edit';
import { selectionsOf } from './positions';
import { roundTrip } from './waiting';

/** Each edit is compared with each cursor, so with more than this VS Code's own placing stands. */
const mostCursors = 100;

/** Whether the edits tidy the text. Others, such as a completion or Move Line Down, put the cursor where they mean to. */
export function looksLikeFormatting(edits: Edit[], before: ChunkedText, { cursors }: TextBuffer): boolean {
  if (cursors.length > mostCursors) return false;
  const withoutBlanks = (text: string) => text.replace(/\s+/g, '');
  const changesBlanks = ({ from, to, text }: Edit) =>
    text !== '' && withoutBlanks(text) === withoutBlanks(before.slice(from, to));
  const partsNeighbours = ({ from, to, text }: Edit) =>
    /^ $|\n/.test(text) && /^\S\S$/.test(before.slice(Math.max(0, from - 1), from) + before.slice(to, to + 1));
  const rewrites = ({ from, to, text }: Edit) => {
    const replaced = before.slice(from, to);
    if (text === '' || !/\S/.test(replaced)) return false;
    const isSelection = cursors.some(
      ({ anchor, point }) => Math.min(anchor, point.position) === from && Math.max(anchor, point.position) === to,
    );
    const mayComplete = cursors.some(({ point }) =>
      text.startsWith(before.slice(from, Math.max(from, point.position))),
    );
    return !isSelection && (replaced.includes('\n') || (/\S\s+\S/.test(replaced) && !mayComplete));
  };
  const respacing = edits.filter(changesBlanks);
  return (
    respacing.length > cursors.length ||
    respacing.some((edit) => partsNeighbours(edit) || /\S/.test(edit.text)) ||
    edits.some(rewrites)
  );
}

/** Whether the editor shows the buffer's cursors, and an edit touches one. Elsewhere VS Code moves them as we do. */
export function disturbsCursors(edits: Edit[], view: vscode.TextEditor, buffer: TextBuffer): boolean {
  if (buffer.cursors.length > mostCursors) return false;
  const ours = selectionsOf(buffer);
  if (ours.length !== view.selections.length || ours.some((one, index) => !one.isEqual(view.selections[index])))
    return false;
  const isTouched = (place: number) => edits.some(({ from, to }) => from <= place && place <= to);
  return buffer.cursors.some(({ anchor, point }) => isTouched(anchor) || isTouched(point.position));
}

/**
 * Gives the editor the buffer's cursors, as soon as VS Code reports where it has moved its own.
 * @param release Called once the editor's selections can be believed again.
 */
export async function restoreCursors(view: vscode.TextEditor, buffer: TextBuffer, release: () => void): Promise<void> {
  let state = 'waiting' as 'waiting' | 'restored' | 'overruled';
  const restore = () => {
    state = 'restored';
    view.selections = selectionsOf(buffer);
  };
  const listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind, selections }) => {
    if (textEditor !== view || state === 'overruled') return;
    if (kind === undefined) return state === 'waiting' ? restore() : undefined;
    if (state === 'restored' && kind !== vscode.TextEditorSelectionChangeKind.Mouse) return;
    // The user has moved the cursor. Our own move may be on its way, and must not be the last.
    if (state === 'restored') view.selections = selections;
    state = 'overruled';
    release();
  });
  try {
    await roundTrip();
    if (state === 'waiting') restore();
    await roundTrip();
  } finally {
    listener.dispose();
    if (state !== 'overruled') release();
  }
}
