import * as vscode from 'vscode';
import { renaming } from '../../commands/tools/file-operations';
import { requireTrust } from '../../commands/tools/program-policy';
import { terminal } from '../../commands/tools/programs';
import { CommandError } from '../../core/errors';
import { uriOf } from '../file-names';
import type { Parts } from '../host';
import { until } from '../waiting';
import { activeTabSettled } from '../workbench';

export function startTools({ editor, focus }: Parts): void {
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
    const isActive = (name: string) => editor.host.windows.current()?.file === name;
    const shown = editor.host.windows.current()?.file;
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uriOf(file), uriOf(target), { overwrite: true });
    if (!(await vscode.workspace.applyEdit(edit))) throw new CommandError(`VS Code did not rename ${file}.`);
    // The tab is replaced a little later, and a key handled before that would go to the old document.
    if (shown === file || shown?.startsWith(`${file}/`))
      await until(() => isActive(target + shown.slice(file.length)), [vscode.window.onDidChangeActiveTextEditor]);
    await activeTabSettled();
  });
}
