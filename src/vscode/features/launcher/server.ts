// What the `epsilon` command needs of a VS Code that runs on an operating system.
import * as vscode from 'vscode';
import { Inbox } from '../../../commands/launcher/inbox';
import { messageOf } from '../../../core/errors';
import { Registry } from '../../../node/server/registry';
import { WindowServer } from '../../../node/server/window-server';
import type { Parts } from '../../host/parts';
import { offerCommands } from './server-path';
import { provideWindowSystem } from './server-windows';

async function listen({ editor, context }: Parts): Promise<void> {
  const server = new WindowServer(editor, new Registry(), editor.state(Inbox));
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
  context.subscriptions.push(
    server,
    vscode.workspace.onDidChangeWorkspaceFolders(noteFolders),
    vscode.window.onDidChangeWindowState(noteFocus),
  );
  await server.start();
}

export function startServer(parts: Parts): void {
  provideWindowSystem(parts);
  offerCommands(parts);
  listen(parts).catch((error: unknown) =>
    vscode.window.showWarningMessage(`The epsilon command cannot reach this window. ${messageOf(error)}`),
  );
}
