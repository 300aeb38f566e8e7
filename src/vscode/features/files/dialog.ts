import * as vscode from 'vscode';
import { fileDialog } from '../../../core/host/files';
import { fileNameOf, uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';

export function provideFileDialog({ editor }: Parts): void {
  editor.services.provide(fileDialog, async (title, directory, purpose) => {
    const options = {
      title,
      defaultUri: uriOf(directory),
      canSelectFolders: purpose === 'directory',
      canSelectFiles: purpose !== 'directory',
    };
    const chosen =
      purpose === 'save'
        ? await vscode.window.showSaveDialog(options)
        : (await vscode.window.showOpenDialog(options))?.[0];
    return chosen && fileNameOf(chosen);
  });
}
