import * as vscode from 'vscode';
import type { TextBuffer } from '../../core/text/buffer';
import type { Spot } from '../../core/text/spot';
import { linkOf } from './open-buffers';
import { offsetOf, positionOf } from './positions';

/** A window and what it showed. Both are undefined where that was not text. */
export interface EditorPlace {
  view: vscode.TextEditor | undefined;
  buffer: TextBuffer | undefined;
}

/**
 * An editor's selections at one moment, which follow the buffer's edits from then on. The document's would not do:
 * ours reach it joined and widened.
 */
export class NotedSelections implements vscode.Disposable {
  private readonly ends: Spot[][];

  constructor(
    { selections, selection }: vscode.TextEditor,
    private readonly buffer: TextBuffer,
  ) {
    const offset = (end: vscode.Position) => linkOf(buffer)?.offsetInBuffer(end) ?? offsetOf(buffer.text, end);
    if (!buffer.hasCopy) buffer.undoLog.restAt(offset(selection.active));
    this.ends = selections.map(({ anchor, active }) =>
      [anchor, active].map((end) => buffer.createSpot(offset(end), true)),
    );
  }

  get current(): vscode.Selection[] {
    const at = ({ position }: Spot) => positionOf(this.buffer.text, position);
    return this.ends.map(([anchor, active]) => new vscode.Selection(at(anchor), at(active)));
  }

  dispose(): void {
    for (const spot of this.ends.flat()) this.buffer.freeSpot(spot);
  }
}
