import * as vscode from 'vscode';
import type { System } from '../../core/host/system';
import type { Clipboard } from '../../core/host/workbench';

/** Windows programs expect CRLF, and VS Code's API passes text on as it is. */
export function createClipboard(system: System | undefined): Clipboard {
  const { clipboard } = vscode.env;
  return {
    read: async () => clipboard.readText(),
    write: async (text) => clipboard.writeText(system?.platform === 'windows' ? text.replace(/\r?\n/g, '\r\n') : text),
  };
}
