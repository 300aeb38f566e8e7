import * as vscode from 'vscode';
import type { TextBuffer } from '../../core/text/buffer';
import { Cursor } from '../../core/text/cursor';
import type { Focus } from './focus';
import { linkOf } from './open-buffers';
import { offsetOf, selectionsOf } from './positions';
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
  private agreed:
    { editor: vscode.TextEditor; buffer: TextBuffer; selections: readonly vscode.Selection[] } | undefined;
  /** The selections of editors that the user left while keys were waiting. VS Code restores them with the tab. */
  private readonly asLeft = new WeakMap<vscode.TextDocument, readonly vscode.Selection[]>();
  /** Buffers whose cursors moved while their tabs were hidden. */
  private readonly owed = new WeakSet<TextBuffer>();

  constructor(
    private readonly focus: Focus,
    private readonly stepping: Stepping,
  ) {}

  /** Whether the machine has taken its cursors from this editor. */
  areIn(editor: vscode.TextEditor): boolean {
    return this.agreed?.editor === editor;
  }

  /** It answers even when the editor's document has been closed. */
  bufferIn(editor: vscode.TextEditor): TextBuffer | undefined {
    return this.areIn(editor) ? this.agreed?.buffer : undefined;
  }

  forget(): void {
    this.agreed = undefined;
  }

  noteLeft(editor: vscode.TextEditor | undefined): void {
    if (editor && editor !== vscode.window.activeTextEditor) this.asLeft.set(editor.document, editor.selections);
  }

  /** A click means its place, even if the cursor was once left there. */
  noteClick({ document }: vscode.TextEditor): void {
    this.asLeft.delete(document);
  }

  isAsLeft({ document, selections }: vscode.TextEditor): boolean {
    const valid = ({ anchor, active }: vscode.Selection) =>
      new vscode.Selection(document.validatePosition(anchor), document.validatePosition(active));
    return areSame(this.asLeft.get(document)?.map(valid) ?? [], selections);
  }

  owe(buffer: TextBuffer): void {
    this.owed.add(buffer);
  }

  areOwed(buffer: TextBuffer): boolean {
    return this.owed.has(buffer);
  }

  /** Puts the machine in an editor that the user went to a while ago: at `selections`, or else where it was before. */
  resume(editor: vscode.TextEditor, buffer: TextBuffer, selections: readonly vscode.Selection[] | undefined): void {
    const wanted = selections ?? (this.owed.has(buffer) ? undefined : editor.selections);
    this.agree(editor, buffer, editor.selections);
    if (wanted) adopt(buffer, wanted);
  }

  /** Adopts the editor's selections if they have changed. Returns whether that moved anything. */
  pull(editor: vscode.TextEditor, buffer: TextBuffer): boolean {
    if (linkOf(buffer)?.hasDisplacedCursors) return false;
    const { selections } = editor;
    const keepsOwn = this.owed.delete(buffer) && this.isAsLeft(editor);
    this.asLeft.delete(editor.document);
    if (this.agreed?.editor === editor && areSame(this.agreed.selections, selections)) return false;
    const isOtherEditor = !this.areIn(editor);
    this.agree(editor, buffer, selections);
    return (!keepsOwn && adopt(buffer, selections)) || isOtherEditor;
  }

  /** @param force Our edit has shifted the editor's selections, or the editor is newly shown. */
  async push(editor: vscode.TextEditor, buffer: TextBuffer, force: boolean): Promise<void> {
    if (!force && this.agreed?.editor !== editor) return;
    const selections = selectionsOf(buffer);
    if (!force && this.agreed && areSame(this.agreed.selections, selections)) return;
    this.agree(editor, buffer, selections);
    const before = editor.selections;
    const { active, isEmpty } = selections[0];
    const isNear = this.stepping.isStep(editor, active.line);
    if (!force && isNear && isEmpty && selections.length === 1 && this.focus.isSurelyInEditor) {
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

  private agree(editor: vscode.TextEditor, buffer: TextBuffer, selections: readonly vscode.Selection[]): void {
    this.agreed = { editor, buffer, selections };
    this.owed.delete(buffer);
  }
}

/** Returns whether that moved anything. */
function adopt(buffer: TextBuffer, selections: readonly vscode.Selection[]): boolean {
  const isFirstUse = !buffer.hasCopy;
  if (areSame(selectionsOf(buffer), selections)) return false;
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
