import * as vscode from 'vscode';
import type { TextBuffer } from '../../core/text/buffer';
import { Spot } from '../../core/text/spot';

/** A window and what it showed. Both are undefined where that was not text. */
export interface EditorPlace {
  view: vscode.TextEditor | undefined;
  buffer: TextBuffer | undefined;
}

/** An editor's selections at one moment, which follow the edits of its document from then on. */
export class NotedSelections implements vscode.Disposable {
  private readonly document: vscode.TextDocument;
  private readonly ends: Spot[][];
  private readonly listener: vscode.Disposable;

  constructor({ document, selections }: vscode.TextEditor) {
    this.document = document;
    this.ends = selections.map(({ anchor, active }) =>
      [anchor, active].map((end) => new Spot(document.offsetAt(end), true)),
    );
    this.listener = vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document !== document) return;
      for (const { rangeOffset, rangeLength, text } of event.contentChanges) {
        for (const spot of this.ends.flat()) spot.follow(rangeOffset, rangeOffset + rangeLength, text.length);
      }
    });
  }

  get current(): vscode.Selection[] {
    const at = ({ position }: Spot) => this.document.positionAt(position);
    return this.ends.map(([anchor, active]) => new vscode.Selection(at(anchor), at(active)));
  }

  dispose(): void {
    this.listener.dispose();
  }
}
