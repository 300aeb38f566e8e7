import * as vscode from 'vscode';
import type { ScreenRows } from '../../core/host/windows';
import type { Key } from '../../core/keys/codes';
import type { TextBuffer } from '../../core/text/buffer';
import { keysThatTellOfWrapping } from '../keys/wrapping-keys';
import { linkOf } from './open-buffers';
import { offsetOf } from './positions';

export class WrappedRows implements ScreenRows {
  /** What the keybindings last said of each document. Unlike the setting, they know of View: Toggle Word Wrap. */
  private readonly reported = new WeakMap<vscode.TextDocument, boolean>();

  noteKey(key: Key, wraps: boolean): void {
    const document = vscode.window.activeTextEditor?.document;
    if (document && keysThatTellOfWrapping.has(key)) this.reported.set(document, wraps);
  }

  wraps(buffer: TextBuffer): boolean {
    const document = linkOf(buffer)?.document ?? vscode.window.activeTextEditor?.document;
    if (!document) return false;
    return (
      this.reported.get(document) ?? vscode.workspace.getConfiguration('editor', document).get('wordWrap') !== 'off'
    );
  }

  move: ScreenRows['move'] = async (buffer, { rows, presses, selects }) => {
    const view = vscode.window.activeTextEditor;
    const landings: number[] = [];
    const args = { to: rows > 0 ? 'down' : 'up', by: 'wrappedLine', value: Math.abs(rows), select: selects };
    const listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections }) => {
      if (textEditor === view) landings.push(offsetOf(buffer.text, selections[0].active));
    });
    try {
      const commands = Array.from({ length: presses }, () => ({ command: 'cursorMove', args }));
      if (presses === 1) await vscode.commands.executeCommand('cursorMove', args);
      else await vscode.commands.executeCommand('runCommands', { commands });
    } finally {
      listener.dispose();
    }
    return landings;
  };
}
