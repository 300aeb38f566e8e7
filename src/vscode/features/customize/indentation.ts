import * as vscode from 'vscode';
import { IndentationDefaults } from '../../../customize/indentation';
import type { Parts } from '../../host/parts';

export function followIndentation({ editor, buffers }: Parts): vscode.Disposable[] {
  const defaults = editor.state(IndentationDefaults);
  const sendToShown = () => {
    for (const { document } of vscode.window.visibleTextEditors)
      if (buffers.find(document.uri)) defaults.send(buffers.bufferOf(document));
  };
  return [
    // A document's tab, which gives it a buffer, and its editor appear in either order.
    vscode.window.onDidChangeVisibleTextEditors(sendToShown),
    vscode.window.tabGroups.onDidChangeTabs(({ opened }) => opened.length > 0 && sendToShown()),
    // This is also the sign that a document's language has changed.
    vscode.workspace.onDidOpenTextDocument(({ uri }) => {
      const buffer = buffers.find(uri);
      if (buffer) defaults.sendAgain(buffer);
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (['tabSize', 'insertSpaces', 'detectIndentation'].some((name) => event.affectsConfiguration(`editor.${name}`)))
        editor.buffers.all().forEach((buffer) => defaults.sendAgain(buffer));
    }),
  ];
}
