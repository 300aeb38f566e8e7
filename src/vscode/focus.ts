import * as vscode from 'vscode';
import { editorShowing } from './document-link';

/** Some of VS Code's commands act on whatever has the keyboard: its Undo in the Explorer takes back a file operation. */
export class Focus {
  /** The latest input may have come from somewhere other than a text editor. */
  mayBeElsewhere = true;

  async ensureIn(document: vscode.TextDocument): Promise<void> {
    if (!this.mayBeElsewhere && vscode.window.activeTextEditor?.document === document) return;
    await vscode.window.showTextDocument(document, { viewColumn: editorShowing(document)?.viewColumn, preview: false });
    this.mayBeElsewhere = false;
  }
}
