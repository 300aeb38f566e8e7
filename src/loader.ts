// What VS Code loads on Node. It starts the bundle of extension.ts through a code cache, to activate sooner.
import path from 'node:path';
import type * as vscode from 'vscode';
import { loadBundle } from './node/code-cache';
import type { Extension } from './vscode/activation';

/** By then einit.ecm is loaded and the window is drawn, so the cache holds their code too and delays neither. */
const savingDelayMs = 5000;

let extension: Extension | undefined;

export function activate(context: vscode.ExtensionContext): unknown {
  const cacheFile = path.join(context.globalStorageUri.fsPath, 'code-cache');
  const bundle = loadBundle<Extension>(path.join(__dirname, 'extension.js'), cacheFile, require);
  if (!bundle.isFromCache) setTimeout(() => void bundle.saveCache(), savingDelayMs).unref();
  extension = bundle.exports;
  return extension.activate(context);
}

export function deactivate(): Promise<void> | undefined {
  return extension?.deactivate();
}
