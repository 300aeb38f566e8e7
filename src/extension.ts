// The entry point, on Node and in a web worker alike. One bundle for both keeps the VSIX a third smaller.
/* eslint-disable @typescript-eslint/no-require-imports -- an import would run on every host, and in the eel command too */
import type * as vscode from 'vscode';
import type { Extension } from './vscode/activation';

let extension: Extension | undefined;

function load(): Extension {
  if (typeof process === 'object' && process.versions?.node !== undefined)
    return (require('./on-node') as typeof import('./on-node')).extensionOnNode();
  const { extensionWith } = require('./vscode/activation') as typeof import('./vscode/activation');
  return extensionWith(undefined, (require('./vscode/features') as typeof import('./vscode/features')).features);
}

export function activate(context: vscode.ExtensionContext): unknown {
  return (extension = load()).activate(context);
}

export function deactivate(): Promise<void> | undefined {
  return extension?.deactivate();
}

/** The eel command borrows this, to spare the VSIX a second copy. */
export function unicodeTable(): unknown {
  return require('./regex/unicode-table');
}
