import * as vscode from 'vscode';
import { until } from './waiting';

/** How long VS Code takes over any scroll, with `editor.smoothScrolling`. */
const animationMs = 125;
/** Two frames. A view that changed more lately than this is being drawn late. */
const stillMs = 34;
/** How long a busy window may take to draw an animation's first frame. */
const firstFrameMs = 500;
/** Showing a line that is this far inside the view never scrolls, whatever room sticky scroll asks for. */
const safeMargin = 8;

function isSmooth({ document }: vscode.TextEditor): boolean {
  return vscode.workspace.getConfiguration('editor', document).get('smoothScrolling', false);
}

/** Knows when a smooth scroll is over, for which there is no event. Until then a relative scroll would fall short. */
export class ScrollAnimation {
  private startedAt = -Infinity;
  private drawnAt = -Infinity;
  private isOver = true;

  start(): vscode.Disposable[] {
    const { window } = vscode;
    return [
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        if (textEditor === window.activeTextEditor) this.drawnAt = performance.now();
      }),
      window.onDidChangeTextEditorSelection(({ textEditor, selections: [{ active }] }) => {
        const isInView = textEditor.visibleRanges.some((range) => range.contains(active));
        if (textEditor === window.activeTextEditor && !isInView) this.noteStarted();
      }),
    ];
  }

  noteStarted(): void {
    this.startedAt = performance.now();
    this.isOver = false;
  }

  /** @param movesSince When a scroll was asked for that is sure to bring other lines into view. */
  async finish(movesSince = -Infinity): Promise<void> {
    const view = vscode.window.activeTextEditor;
    const timeLeft = () => Math.max(this.startedAt + animationMs, this.drawnAt + stillMs) - performance.now();
    if ((this.isOver && timeLeft() <= 0) || !view || !isSmooth(view)) return;
    await until(() => this.drawnAt >= movesSince, [vscode.window.onDidChangeTextEditorVisibleRanges], firstFrameMs);
    // The user's wheel could keep the view moving for ever.
    for (const limit = performance.now() + firstFrameMs; timeLeft() > 0 && performance.now() < limit;) {
      await new Promise((resolve) => setTimeout(resolve, timeLeft()));
    }
    this.isOver = true;
    this.skipLastPixels(view);
  }

  /** Within a line of its goal, an animation jumps there when a line is revealed, even one that is in view. */
  private skipLastPixels({ visibleRanges, document }: vscode.TextEditor): void {
    const span = visibleRanges.find(({ start, end }) => end.line - start.line >= 2 * safeMargin);
    const padding = vscode.workspace.getConfiguration('editor', document).get('cursorSurroundingLines', 0);
    if (!span || padding > safeMargin) return;
    void vscode.commands.executeCommand('revealLine', { lineNumber: (span.start.line + span.end.line) >> 1 });
  }
}
