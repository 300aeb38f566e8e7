import type * as vscode from 'vscode';
import type { CommandLoop } from '../../core/command-loop';

/** A smooth scroll may take this long to bring a line into view. */
const revealMs = 300;

function isInOrNextToView({ visibleRanges }: vscode.TextEditor, line: number): boolean {
  return line >= (visibleRanges[0]?.start.line ?? 0) - 2 && line <= (visibleRanges.at(-1)?.end.line ?? 0) + 2;
}

/** Tells a cursor's steps from its jumps. A held key's steps may be sent together, or outrun the view. */
export class Stepping {
  private latest = { command: 0, time: -Infinity };

  constructor(private readonly loop: CommandLoop) {}

  /** Call once for each move that is sent, before the editor has it. */
  isStep(editor: vscode.TextEditor, line: number): boolean {
    const { command, time } = this.latest;
    this.latest = { command: this.loop.commandNumber, time: performance.now() };
    const from = editor.selection.active.line;
    const isLineByLine = Math.abs(line - from) <= this.latest.command - command;
    const isFromView = isInOrNextToView(editor, from) || this.latest.time - time < revealMs;
    return isInOrNextToView(editor, line) || (isLineByLine && isFromView);
  }
}
