import * as vscode from 'vscode';
import type { Parts } from '../../host/parts';

async function openExample({ extensionUri }: vscode.ExtensionContext): Promise<void> {
  const folder = vscode.Uri.joinPath(extensionUri, 'media', 'eel');
  const items = ['editing.e', 'graphviz.e', 'occur.e', 'vscode.e'].map(async (label) => {
    const uri = vscode.Uri.joinPath(folder, label);
    const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
    return { label, uri, description: /^\/\/ (.*)/.exec(text)?.[1] };
  });
  const chosen = await vscode.window.showQuickPick(Promise.all(items), { title: 'EEL examples' });
  if (chosen) await vscode.window.showTextDocument(chosen.uri);
}

/** The compiler is loaded only once an EEL file is open. */
export function startEelLanguage(parts: Parts): void {
  const { subscriptions } = parts.context;
  let isStarted = false;
  const onDocument = ({ languageId }: vscode.TextDocument) => {
    if (isStarted || languageId !== 'eel') return;
    isStarted = true;
    import('./providers').then(
      ({ registerProviders }) => subscriptions.push(...registerProviders(parts.editor)),
      (error: unknown) => parts.editor.host.workbench.logError(error),
    );
  };
  vscode.workspace.textDocuments.forEach(onDocument);
  subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(onDocument),
    vscode.commands.registerCommand('epsilon.openEelExample', () => openExample(parts.context)),
  );
}
