import * as vscode from 'vscode';
import { roundTrip } from './waiting';

/**
 * An input method's edit: it deletes characters before the cursor, or moves it. It spares selected text, and does
 * nothing unless an editor has the keyboard.
 */
export function composeNothing(how: { replacePrevCharCnt: number } | { positionDelta: number }): Thenable<unknown> {
  const edit = { text: '', replacePrevCharCnt: 0, replaceNextCharCnt: 0, positionDelta: 0, ...how };
  return vscode.commands.executeCommand('default:compositionType', edit);
}

/** No API says whether the active editor has the keyboard, so this tries to move its cursor there and back. */
export async function activeEditorHasKeyboard(): Promise<boolean> {
  const view = vscode.window.activeTextEditor;
  if (!view) return false;
  const { document, selections, selection } = view;
  let line = document.lineAt(selection.active.line);
  const isAtLineStart = selection.active.character === 0;
  for (let next = 0; line.text === '' && next < document.lineCount; next++) line = document.lineAt(next);
  // A document with no text cannot tell.
  if (line.text === '') return true;
  // Going back first leaves the cursor of an input box where it is, at the end of its text.
  if (isAtLineStart) {
    view.selection = new vscode.Selection(line.range.end, line.range.end);
    await roundTrip();
  }
  let hasMoved = false;
  const listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => (hasMoved ||= textEditor === view));
  try {
    await Promise.all([-1, 1].map((positionDelta) => composeNothing({ positionDelta })));
    return hasMoved;
  } finally {
    listener.dispose();
    if (isAtLineStart || selections.some(({ isEmpty }) => !isEmpty) || selections.length > 1) {
      view.selections = selections;
      await roundTrip();
    }
  }
}
