import * as vscode from 'vscode';
import type { Editor } from '../../../core/editor';
import { baseName, directoryOf } from '../../../core/paths';
import { Documentation } from '../../../help/documentation';
import { uriOf } from '../../host/file-names';

/** Once the help has been loaded, keeps the buffer -edoc in step with the user's files and setting. */
export function watchDocumentation(editor: Editor): vscode.Disposable {
  const documentation = editor.state(Documentation);
  const watchers = new Map<string, vscode.Disposable>();
  let isQueued = false;
  const reload = () => {
    if (isQueued || watchers.size === 0) return;
    isQueued = true;
    const run = async () => {
      isQueued = false;
      await documentation.load({ force: true }).catch((error) => editor.loop.report(error));
    };
    editor.keyboard.enqueue({ anyLevel: false, run });
  };
  const watch = (file: string) => {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(uriOf(directoryOf(file)), '*'));
    for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) {
      event(({ path }) => baseName(path) === baseName(file) && reload());
    }
    return watcher;
  };
  const watchOnly = (files: string[]) => {
    for (const [file, watcher] of watchers) if (!files.includes(file) && watchers.delete(file)) watcher.dispose();
    for (const file of files) if (!watchers.has(file)) watchers.set(file, watch(file));
  };
  documentation.loaded.listen(watchOnly);
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('epsilon.documentationFile') && reload(),
    ),
    { dispose: () => watchOnly([]) },
  );
}
