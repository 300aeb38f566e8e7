import * as vscode from 'vscode';
import { messageOf } from '../../../core/errors';
import type { WindowServer } from '../../../node/server/window-server';

async function listen(server: WindowServer, subscriptions: vscode.Disposable[]): Promise<void> {
  const noteFolders = () =>
    server.setFolders(
      (vscode.workspace.workspaceFolders ?? []).flatMap(({ uri }) => (uri.scheme === 'file' ? [uri.fsPath] : [])),
    );
  let wasFocused = false;
  const noteFocus = ({ focused }: vscode.WindowState) => {
    if (focused && !wasFocused) server.noteFocus();
    wasFocused = focused;
  };
  noteFolders();
  noteFocus(vscode.window.state);
  subscriptions.push(
    server,
    vscode.workspace.onDidChangeWorkspaceFolders(noteFolders),
    vscode.window.onDidChangeWindowState(noteFocus),
  );
  await server.start();
}

/** Starts a server for the `epsilon` command, and keeps it told of this window's folders and focus. */
export function listenForCommand(create: () => WindowServer, subscriptions: vscode.Disposable[]): void {
  (async () => listen(create(), subscriptions))().catch((error: unknown) =>
    vscode.window.showWarningMessage(`The epsilon command cannot reach this window. ${messageOf(error)}`),
  );
}
