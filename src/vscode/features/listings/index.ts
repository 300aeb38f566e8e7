import * as vscode from 'vscode';
import { renaming } from '../../../commands/listings/file-operations';
import { requireTrust } from '../../../commands/programs/program-policy';
import { terminal } from '../../../commands/programs/running';
import { CommandError } from '../../../core/errors';
import { tabsOf } from '../../host/document-link';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';
import { activeTabSettled } from '../../host/workbench';

/** The modes of listings that are cheap to make again. Grep's and a program's output are still needed by next-position. */
const modesClosedWithTab = ['Dired', 'Bufed', 'Files'];

function forgetClosedListings({ editor, buffers }: Parts, { closed }: vscode.TabChangeEvent): void {
  for (const { input } of closed) {
    if (!(input instanceof vscode.TabInputText) || tabsOf(input.uri).length > 0) continue;
    const buffer = buffers.own.bufferAt(input.uri);
    if (buffer && modesClosedWithTab.includes(buffer.mode ?? '')) editor.buffers.remove(buffer);
  }
}

export function startTools(parts: Parts): void {
  const { context, editor, focus } = parts;
  context.subscriptions.push(vscode.window.tabGroups.onDidChangeTabs((event) => forgetClosedListings(parts, event)));
  editor.services.provide(terminal, (directory, commandLine) => {
    requireTrust(vscode.workspace.isTrusted);
    // VS Code starts a terminal on the workspace's machine, wherever the extension runs.
    const opened = vscode.window.createTerminal({ name: 'Epsilon', cwd: uriOf(directory) });
    opened.show();
    if (commandLine !== undefined) opened.sendText(commandLine);
    focus.mayBeElsewhere = true;
    return Promise.resolve();
  });
  editor.services.provide(renaming, async (file, target) => {
    const shown = editor.host.windows.current()?.file;
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uriOf(file), uriOf(target), { overwrite: true });
    if (!(await vscode.workspace.applyEdit(edit))) throw new CommandError(`VS Code did not rename ${file}.`);
    // The tab is replaced a little later, and without the focus. A key handled before it has that would be lost.
    if (shown === file || shown?.startsWith(`${file}/`))
      await vscode.window.showTextDocument(uriOf(target + shown.slice(file.length)), { preview: false });
    await activeTabSettled();
  });
}
