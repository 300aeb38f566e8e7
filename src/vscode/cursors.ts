import * as vscode from 'vscode';
import type { TextBuffer } from '../core/text/buffer';
import { Cursor } from '../core/text/cursor';
import type { Focus } from './focus';
import { linkOf } from './open-buffers';
import { offsetOf, positionOf } from './positions';
import type { Stepping } from './stepping';
import { roundTrip } from './waiting';

function areSame(one: readonly vscode.Selection[], other: readonly vscode.Selection[]): boolean {
  const isSame = ({ anchor, active }: vscode.Selection, index: number) =>
    anchor.isEqual(other[index].anchor) && active.isEqual(other[index].active);
  return one.length === other.length && one.every(isSame);
}

/** Keeps a buffer's cursors and an editor's selections the same. */
export class Cursors {
  /** The selections that the editor had when we last agreed with it. Any others are the user's doing. */
  private agreed: { editor: vscode.TextEditor; selections: readonly vscode.Selection[] } | undefined;

  constructor(
    private readonly focus: Focus,
    private readonly stepping: Stepping,
  ) {}

  /** Adopts the editor's selections if they have changed. Returns whether that moved anything. */
  pull(editor: vscode.TextEditor, buffer: TextBuffer): boolean {
    if (linkOf(buffer)?.hasDisplacedCursors) return false;
    const { selections } = editor;
    if (this.agreed?.editor === editor && areSame(this.agreed.selections, selections)) return false;
    const isOtherEditor = this.agreed?.editor !== editor;
    const isFirstUse = !buffer.hasCopy;
    this.agreed = { editor, selections };
    if (areSame(selectionsOf(buffer), selections)) return isOtherEditor;

    const cursors = selections.map((selection, index) => {
      const cursor = buffer.cursors[index] ?? new Cursor(0);
      cursor.point.position = buffer.clamp(offsetOf(buffer.text, selection.active));
      cursor.highlighted = false;
      if (!selection.isEmpty) cursor.select(buffer.clamp(offsetOf(buffer.text, selection.anchor)), { transient: true });
      return cursor;
    });
    buffer.setCursors(cursors);
    if (isFirstUse) buffer.undoLog.restAt(buffer.point);
    return true;
  }

  /** @param force Our edit has shifted the editor's selections, or the editor is newly shown. */
  async push(editor: vscode.TextEditor, buffer: TextBuffer, force: boolean): Promise<void> {
    if (!force && this.agreed?.editor !== editor) return;
    const selections = selectionsOf(buffer);
    if (!force && this.agreed && areSame(this.agreed.selections, selections)) return;
    this.agreed = { editor, selections };
    const before = editor.selections;
    const { active, isEmpty } = selections[0];
    const isNear = this.stepping.isStep(editor, active.line);
    if (!force && isNear && isEmpty && selections.length === 1 && !this.focus.mayBeElsewhere) {
      // One message in place of the three below. It goes to whatever has the keyboard, so the result is checked.
      const position = { lineNumber: active.line + 1, column: active.character + 1 };
      await vscode.commands.executeCommand('_moveTo', { position });
      if (!areSame(editor.selections, before)) return;
    }
    // A step scrolls just enough; a jump centres the line, as Epsilon does.
    const { Default, InCenterIfOutsideViewport } = vscode.TextEditorRevealType;
    editor.revealRange(new vscode.Range(active, active), isNear ? Default : InCenterIfOutsideViewport);
    if (areSame(editor.selections, selections)) return;
    editor.selections = selections;
    // Without this, the echo of an earlier move could arrive later and look like the user's.
    await roundTrip();
  }
}

function selectionsOf({ cursors, text }: TextBuffer): vscode.Selection[] {
  return cursors.map(
    ({ anchor, point }) => new vscode.Selection(positionOf(text, anchor), positionOf(text, point.position)),
  );
}
