// The border between our offsets, in which a line end is one character, and VS Code's lines and columns.
import * as vscode from 'vscode';
import type { TextBuffer } from '../../core/text/buffer';
import type { ChunkedText } from '../../core/text/chunked-text';
import type { Range } from '../../core/text/edit';

export function positionOf(text: ChunkedText, offset: number): vscode.Position {
  return new vscode.Position(text.lineAt(offset), offset - text.lineStartAt(offset));
}

export function offsetOf(text: ChunkedText, { line, character }: vscode.Position): number {
  return Math.min(text.startOfLine(line) + character, text.length);
}

export function rangeOf(text: ChunkedText, { from, to }: Range): vscode.Range {
  return new vscode.Range(positionOf(text, from), positionOf(text, to));
}

export function selectionsOf({ cursors, text }: TextBuffer): vscode.Selection[] {
  return cursors.map(
    ({ anchor, point }) => new vscode.Selection(positionOf(text, anchor), positionOf(text, point.position)),
  );
}
