import * as vscode from 'vscode';
import { editorShowing } from './document-link';
import type { Stalls } from './stalls';

/** In a stall this long, a person can type and then move on to the terminal or an input box. */
const timeToMoveOnMs = 400;

/** Some of VS Code's commands act on whatever has the keyboard: its Undo in the Explorer takes back a file operation. */
export class Focus {
  /** The latest input may have come from somewhere other than a text editor. */
  mayBeElsewhere = true;
  /** The latest input came late, and no event tells whether the keyboard has left the editor since. */
  isInDoubt = true;
  /** Brings the window of the keys being handled to the front, for the time of the work. */
  inFront: <T>(work: () => Promise<T>) => Promise<T> = (work) => work();

  constructor(private readonly stalls: Stalls) {
    stalls.noticed.listen((length) => (this.isInDoubt ||= length > timeToMoveOnMs));
  }

  get isSurelyInEditor(): boolean {
    return !this.mayBeElsewhere && !this.isInDoubt;
  }

  noteKeyInEditor(): void {
    this.mayBeElsewhere = false;
    if (!this.stalls.isBehind) this.isInDoubt = false;
  }

  noteInEditor(): void {
    this.mayBeElsewhere = this.isInDoubt = false;
  }

  ensureIn(document: vscode.TextDocument): Promise<void> {
    return this.inFront(async () => {
      if (this.isSurelyInEditor && vscode.window.activeTextEditor?.document === document) return;
      const viewColumn = editorShowing(document)?.viewColumn;
      await vscode.window.showTextDocument(document, { viewColumn, preview: false });
      this.noteInEditor();
    });
  }
}
