import * as vscode from 'vscode';
import { plainLabel, withoutLinks } from './labels';

/** Beyond this column the end of a line may be out of view. */
const longestLine = 50;

/** The end of the short line nearest to the cursor, so that no text moves. Failing that, the cursor itself. */
function placeIn({ document, selection, visibleRanges }: vscode.TextEditor): vscode.Position {
  const { active } = selection;
  const inView = visibleRanges.flatMap(({ start, end }) =>
    Array.from({ length: end.line - start.line + 1 }, (_, index) => start.line + index),
  );
  // After a jump the view may still be on its way to the cursor.
  const lines = inView.includes(active.line) ? inView : [active.line];
  const nearest = lines
    .filter((line) => line < document.lineCount)
    .sort((one, other) => Math.abs(one - active.line) - Math.abs(other - active.line))
    .map((line) => document.lineAt(line).range.end)
    .find(({ character }) => character <= longestLine);
  return nearest ?? active;
}

/** The echo area while there is no status bar: a label in the text. */
export class InlineEcho {
  private type: vscode.TextEditorDecorationType | undefined;
  private shownIn: vscode.TextEditor | undefined;
  private notified = '';

  /** With no text editor to draw in, only a failure is worth a notification. */
  show(text: string, isError: boolean): void {
    const view = text === '' ? undefined : vscode.window.activeTextEditor;
    if (this.type && this.shownIn !== view) this.shownIn?.setDecorations(this.type, []);
    this.shownIn = view;
    const failure = !view && isError ? text : '';
    if (failure !== '' && failure !== this.notified) void vscode.window.showWarningMessage(withoutLinks(failure));
    this.notified = failure;
    if (!view) return;

    const place = placeIn(view);
    const after = {
      contentText: ` ${plainLabel(text)} `.replaceAll(' ', '\u00a0'),
      color: new vscode.ThemeColor(isError ? 'statusBarItem.warningForeground' : 'badge.foreground'),
      backgroundColor: new vscode.ThemeColor(isError ? 'statusBarItem.warningBackground' : 'badge.background'),
    };
    this.type ??= vscode.window.createTextEditorDecorationType({ after: { margin: '0 0 0 2em' } });
    view.setDecorations(this.type, [{ range: new vscode.Range(place, place), renderOptions: { after } }]);
  }

  dispose(): void {
    this.type?.dispose();
  }
}
