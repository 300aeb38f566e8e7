import * as vscode from 'vscode';
import { CommandError } from '../../../core/errors';
import { renaming } from '../../../core/host/files';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';
import { activeTabSettled } from '../../host/workbench';
import { shownName } from '../../../core/paths';

export function provideRenaming({ editor }: Parts): void {
  editor.services.provide(renaming, async (file, target) => {
    const shown = editor.host.windows.current()?.file;
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uriOf(file), uriOf(target), { overwrite: true });
    if (!(await vscode.workspace.applyEdit(edit))) throw new CommandError(`VS Code did not rename ${shownName(file)}.`);
    // The tab is replaced a little later, and without the focus. A key handled before it has that would be lost.
    if (shown === file || shown?.startsWith(`${file}/`))
      await vscode.window.showTextDocument(uriOf(target + shown.slice(file.length)), { preview: false });
    await activeTabSettled();
  });
}
