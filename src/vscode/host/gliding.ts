import * as vscode from 'vscode';
import type { Gliding } from '../../core/host/windows';
import { isSmooth, type ScrollAnimation } from './scroll-animation';

function heightOf(ranges: readonly vscode.Range[]): number {
  return ranges.reduce((sum, { start, end }) => sum + end.line - start.line, 0);
}

/** A scroll by lines of text is the only kind that VS Code counts from the goal of an animation, so it can lengthen one. */
export class VsCodeGliding implements Gliding {
  /** Documents in which a fold, or something between the lines, has been seen. */
  private readonly uneven = new WeakSet<vscode.TextDocument>();
  /** The view's height when the present glide began. */
  private height: number | undefined;

  constructor(private readonly animation: ScrollAnimation) {}

  start(): vscode.Disposable {
    return vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor, visibleRanges }) => {
      const height = textEditor === vscode.window.activeTextEditor ? this.height : undefined;
      // The window's edges may cut one line or two.
      const hasOtherHeight = height !== undefined && Math.abs(heightOf(visibleRanges) - height) > 1;
      if (visibleRanges.length > 1 || hasOtherHeight) this.uneven.add(textEditor.document);
    });
  }

  get isPossible(): boolean {
    const view = vscode.window.activeTextEditor;
    return view !== undefined && isSmooth(view) && !this.uneven.has(view.document);
  }

  async glide(more: () => number): Promise<void> {
    const view = vscode.window.activeTextEditor;
    if (!view) return;
    let first = view.visibleRanges[0].start.line;
    let lines = 0;
    const hasMore = () => (lines = view === vscode.window.activeTextEditor && this.isPossible ? more() : 0) !== 0;
    this.height = heightOf(view.visibleRanges);
    try {
      while (await this.animation.isMetWhileMoving(hasMore)) {
        const how = { to: lines > 0 ? 'down' : 'up', by: 'line', value: Math.abs(lines) };
        const goal = { likelyFirst: (first += lines), mustMove: true, isFar: true };
        // Waiting for the answer joins repeats, and so spares a window that is busy drawing.
        await this.animation.begin(() => vscode.commands.executeCommand('editorScroll', how), goal);
      }
      await this.animation.finish();
    } finally {
      this.height = undefined;
    }
  }
}
