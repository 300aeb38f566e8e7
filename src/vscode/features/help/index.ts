import * as vscode from 'vscode';
import { shippedFiles } from '../../../core/host/manual';
import { viewerScreen } from '../../../core/host/viewer';
import { browser, productVersions } from '../../../core/host/workbench';
import { showHelp } from '../../../help/pages';
import type { Parts } from '../../host/parts';
import { provideEdocLanguage } from './edoc-language';
import { watchDocumentation } from './edoc-watcher';
import { ViewerScreen } from './viewer-screen';

async function readShipped(extensionUri: vscode.Uri, file: string): Promise<string | undefined> {
  try {
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, file)));
  } catch (error) {
    if (error instanceof vscode.FileSystemError) return undefined;
    throw error;
  }
}

export function startHelp(parts: Parts): void {
  const { context, editor } = parts;
  const { services } = editor;
  const screen = new ViewerScreen(parts);
  const { version } = context.extension.packageJSON as { version: string };
  services.provide(viewerScreen, screen);
  services.provide(shippedFiles, (file) => readShipped(context.extensionUri, file));
  services.provide(productVersions, { extension: version, host: `${vscode.env.appName} ${vscode.version}` });
  services.provide(browser, async (url) => void (await vscode.env.openExternal(vscode.Uri.parse(url, true))));

  // With no name it searches; the palette runs it so. A failure is shown in the echo area.
  const showOrSearch = (name?: unknown) =>
    typeof name === 'string'
      ? editor.loop.submit(() => showHelp(editor, name)).catch(() => undefined)
      : vscode.commands.executeCommand('epsilon.search-help');
  context.subscriptions.push(
    vscode.commands.registerCommand('epsilon.showHelp', showOrSearch),
    watchDocumentation(editor),
    ...screen.start(),
    ...provideEdocLanguage(editor),
  );
}
