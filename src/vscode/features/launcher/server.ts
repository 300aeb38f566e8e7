// What the `epsilon` command needs of a VS Code that runs on an operating system.
import * as vscode from 'vscode';
import { Inbox } from '../../../commands/launcher/inbox';
import { Registry } from '../../../node/server/registry';
import { WindowServer } from '../../../node/server/window-server';
import type { Parts } from '../../host/parts';
import { listenForCommand } from './listening';
import { offerCommands } from './server-path';
import { provideWindowSystem } from './server-windows';

export function startServer(parts: Parts): void {
  const { editor, context } = parts;
  provideWindowSystem(parts);
  context.subscriptions.push(vscode.commands.registerCommand('epsilon.installCommands', offerCommands(parts)));
  listenForCommand(() => new WindowServer(editor, new Registry(), editor.state(Inbox)), context.subscriptions);
}
