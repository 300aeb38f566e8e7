import * as vscode from 'vscode';
import { roundTrip } from './waiting';

/** An input method's empty edit: it only moves the cursor, and only in the editor that has the keyboard. */
function nudge(positionDelta: number): Thenable<unknown> {
  const edit = { text: '', replacePrevCharCnt: 0, replaceNextCharCnt: 0, positionDelta };
  return vscode.commands.executeCommand('default:compositionType', edit);
}

/** No API says whether the active editor has the keyboard, so this tries to move its cursor there and back. */
export async function activeEditorHasKeyboard(): Promise<boolean> {
  const view = vscode.window.activeTextEditor;
  if (!view) return false;
  const { document, selections, selection } = view;
  let line = document.lineAt(selection.active.line);
  const wasOnEmptyLine = line.text === '';
  for (let next = 0; line.text === '' && next < document.lineCount; next++) line = document.lineAt(next);
  // A document with no text cannot tell.
  if (line.text === '') return true;
  if (wasOnEmptyLine) {
    view.selection = new vscode.Selection(line.range.end, line.range.end);
    await roundTrip();
  }
  let hasMoved = false;
  const listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => (hasMoved ||= textEditor === view));
  const step = view.selection.active.character > 0 ? -1 : 1;
  try {
    await Promise.all([nudge(step), nudge(-step)]);
    return hasMoved;
  } finally {
    listener.dispose();
    view.selections = selections;
    await roundTrip();
  }
}

/** An input method's edit. It closes no bracket, spares selected text, and does nothing unless an editor has the keyboard. */
export function compose(text: string, replacePrevCharCnt: number): Thenable<unknown> {
  return vscode.commands.executeCommand('default:compositionType', { text, replacePrevCharCnt });
}

/** The same question, just before an edit. A blank is typed and taken back, which disturbs no cursor and no closing bracket. */
export async function takesTyping({ document }: vscode.TextEditor): Promise<boolean> {
  const { version } = document;
  await Promise.all([compose(' ', 0), compose('', 1)]);
  return document.version !== version;
}
