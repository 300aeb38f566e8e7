// Makes each editor show what its buffer's display variables say.
import * as vscode from 'vscode';
import { modeFormat, showWhenIdle } from '../../../commands/display/mode-format';
import { drawLineNumbers, wantCodeColoring } from '../../../commands/display/viewing';
import { showsLineNumbers } from '../../../core/host/windows';
import type { TextBuffer } from '../../../core/text/buffer';
import { editorShowing } from '../../host/document-link';
import type { Parts } from '../../host/parts';
import { linkOf } from '../../host/open-buffers';

const { On, Off, Relative, Interval } = vscode.TextEditorLineNumbersStyle;
const stylesBySetting: Record<string, vscode.TextEditorLineNumbersStyle> = {
  on: On,
  off: Off,
  relative: Relative,
  interval: Interval,
};

export function startViews({ context, editor, buffers, display }: Parts): void {
  let oneColor: vscode.TextEditorDecorationType | undefined;
  /** The document's version when an editor was last painted in one colour. */
  const painted = new WeakMap<vscode.TextEditor, number>();
  /** Undefined until some buffer has line numbers of its own. */
  let restored: WeakSet<vscode.TextEditor> | undefined;

  function applyColoring(view: vscode.TextEditor, buffer: TextBuffer): void {
    const { version, lineCount } = view.document;
    const isPlain = editor.get(wantCodeColoring, buffer) === 0;
    if (painted.get(view) === (isPlain ? version : undefined)) return;
    oneColor ??= vscode.window.createTextEditorDecorationType({ color: new vscode.ThemeColor('editor.foreground') });
    view.setDecorations(oneColor, isPlain ? [new vscode.Range(0, 0, lineCount, 0)] : []);
    if (isPlain) painted.set(view, version);
    else painted.delete(view);
  }

  /** VS Code reuses an editor for the next file, with its line numbers as we left them. So those go back to the setting. */
  function applyLineNumbers(view: vscode.TextEditor, buffer: TextBuffer): void {
    const isSet =
      editor.variables.isAssigned(drawLineNumbers) ||
      buffer.variables.has(editor.names.intern(drawLineNumbers.name).index);
    if (isSet) {
      const isWanted = editor.get(drawLineNumbers, buffer) !== 0;
      restored ??= new WeakSet();
      if (isWanted !== (view.options.lineNumbers !== Off)) view.options = { lineNumbers: isWanted ? On : Off };
    } else if (restored && !restored.has(view)) {
      restored.add(view);
      const setting = vscode.workspace.getConfiguration('editor', view.document).get('lineNumbers', 'on');
      view.options = { lineNumbers: stylesBySetting[setting] ?? On };
    }
  }

  function applyAll(): void {
    for (const view of vscode.window.visibleTextEditors) {
      const buffer = buffers.find(view.document.uri);
      if (!buffer) continue;
      applyColoring(view, buffer);
      applyLineNumbers(view, buffer);
    }
  }

  /** A template may show where point is, so it must also follow the mouse. */
  function followOutsideMove(): void {
    if (editor.reader.isIdle && (editor.variables.isAssigned(modeFormat) || editor.get(showWhenIdle)))
      editor.reader.wake();
  }

  editor.services.provide(showsLineNumbers, (buffer) => {
    const view = editorShowing(linkOf(buffer)?.document);
    return view && view.options.lineNumbers !== Off;
  });
  display.flushed.listen(applyAll);
  context.subscriptions.push(
    { dispose: () => oneColor?.dispose() },
    vscode.window.onDidChangeVisibleTextEditors(applyAll),
    vscode.window.onDidChangeTextEditorSelection(followOutsideMove),
    vscode.workspace.onDidSaveTextDocument(followOutsideMove),
  );
}
