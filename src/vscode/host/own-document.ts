import * as vscode from 'vscode';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit } from '../../core/text/edit';
import { positionOf } from './positions';
import { until } from './waiting';

/** VS Code keeps each edit for an undo that never comes, so a larger change has it read the whole text again. */
const largestEdit = 4096;

/** A carriage return would be a line end to VS Code. */
export function shownText(text: string): string {
  return text.replaceAll('\r', '␍');
}

/** Keeps the document that shows a buffer of our own up to date, at a cost that follows the size of the change. */
export class OwnDocument {
  /** The buffer's version that was last sent. */
  version = -1;
  /** What the document certainly holds: a text of this size, whose ends the buffer still has. */
  private known: { documentVersion: number; size: number; sameBefore: number; sameAfter: number } | undefined;
  readonly dispose: () => void;

  constructor(
    private readonly buffer: TextBuffer,
    readonly document: vscode.TextDocument,
    private readonly askToReload: () => void,
  ) {
    this.dispose = buffer.changing.listen((edit) => this.noteChange(edit));
  }

  /** Returns whether there was anything to send. */
  async update(): Promise<boolean> {
    if (this.version === this.buffer.version) return false;
    const { document } = this;
    const edit = this.smallEdit();
    const known = this.beginSending();
    const before = document.version;
    // VS Code lets a workspace edit into a document that is read-only to the user.
    const isSent = edit ? (await vscode.workspace.applyEdit(edit)) && document.version === before + 1 : false;
    if (isSent) known.documentVersion = document.version;
    else await this.reload();
    return document.version !== before;
  }

  private async reload(): Promise<void> {
    const { buffer, document } = this;
    const known = this.beginSending();
    const { version } = document;
    const text = shownText(buffer.text.slice());
    // A document that opens empty on Windows has CRLF line ends.
    const isCurrent = () => document.getText().replaceAll('\r\n', '\n') === text;
    if (!isCurrent()) {
      this.askToReload();
      await until(() => document.version !== version, [vscode.workspace.onDidChangeTextDocument]);
    }
    if (isCurrent()) known.documentVersion = document.version;
  }

  private beginSending(): NonNullable<OwnDocument['known']> {
    const { size, version } = this.buffer;
    this.version = version;
    return (this.known = { documentVersion: -1, size, sameBefore: size, sameAfter: size });
  }

  private noteChange({ from, to }: Edit): void {
    const { known } = this;
    if (!known) return;
    known.sameBefore = Math.min(known.sameBefore, from);
    known.sameAfter = Math.min(known.sameAfter, this.buffer.size - to);
  }

  private smallEdit(): vscode.WorkspaceEdit | undefined {
    const { buffer, document, known } = this;
    if (known?.documentVersion !== document.version) return undefined;
    const { text } = buffer;
    const { sameBefore, sameAfter, size } = known;
    if (Math.max(size, text.length) - sameBefore - sameAfter > largestEdit) return undefined;
    const end = text.length - sameAfter;
    // The old end is as far from the end of the document as the new one is from that of the buffer.
    const endLine = document.lineAt(document.lineCount - (text.lineCount - text.lineAt(end))).range.end;
    const oldEnd = endLine.translate(0, end - text.lineEndAt(end));
    const edit = new vscode.WorkspaceEdit();
    const range = new vscode.Range(positionOf(text, sameBefore), oldEnd);
    edit.replace(document.uri, range, shownText(text.slice(sameBefore, end)));
    return edit;
  }
}
