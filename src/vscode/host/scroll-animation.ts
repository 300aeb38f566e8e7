import * as vscode from 'vscode';
import { roundTrip, until } from './waiting';

/** How long VS Code takes over any scroll, with `editor.smoothScrolling`. */
const animationMs = 125;
/** In this first part of a far scroll, every frame brings other lines into view. */
const swiftMs = 60;
const frameMs = 17;
/** How long a busy window may take over one frame. */
const slowestFrameMs = 1000;
/** Showing a line that is this far inside the view never scrolls, whatever room sticky scroll asks for. */
const safeMargin = 8;

/** A scroll of this many lines is far. */
export const farLines = 10;

function isFar({ visibleRanges }: vscode.TextEditor, line: number): boolean {
  return visibleRanges.every(({ start, end }) => line <= start.line - farLines || line >= end.line + farLines);
}

export function isSmooth({ document }: vscode.TextEditor): boolean {
  return vscode.workspace.getConfiguration('editor', document).get('smoothScrolling', false);
}

/** How long the view must be still before no frame can be outstanding. The slower they came, the longer. */
function patienceAfter(askedAt: number, frames: number[], { isFar }: Goal): number {
  const times = [askedAt, ...frames, ...(isFar ? [performance.now()] : [])];
  const gaps = times.slice(1).map((time, index) => (times[index] < askedAt + swiftMs ? time - times[index] : 0));
  return Math.min(slowestFrameMs, 2 * frameMs + 4 * Math.max(0, ...gaps.map((gap) => gap - frameMs)));
}

/** What is known of where a scroll will end. */
export interface Goal {
  /** This will be the first line in view, unless lines wrap or fold on the way. */
  likelyFirst?: number;
  /** It is sure to bring other lines into view. */
  mustMove?: boolean;
  /** It goes far enough that its frames cannot stop changing the view early. */
  isFar?: boolean;
}

/** Knows when a smooth scroll is over, for which there is no event. Until then a relative scroll would fall short. */
export class ScrollAnimation {
  /** It began between `askedAt` and `begunBy`. `frames` has the times at which it changed the view. */
  private running: { goal: Goal; askedAt: number; begunBy: number; frames: number[] } | undefined;

  start(): vscode.Disposable[] {
    const { window } = vscode;
    return [
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        const frames = textEditor === window.activeTextEditor ? this.running?.frames : undefined;
        // Far more than an animation has are the user's own scrolling.
        if (frames && frames.push(performance.now()) > 100) this.running = undefined;
      }),
      window.onDidChangeTextEditorSelection(({ textEditor, selections: [{ active }] }) => {
        const isInView = textEditor.visibleRanges.some((range) => range.contains(active));
        const now = performance.now();
        if (textEditor === window.activeTextEditor && !isInView)
          this.running = {
            goal: { mustMove: true, isFar: isFar(textEditor, active.line) },
            askedAt: now,
            begunBy: now,
            frames: [],
          };
      }),
    ];
  }

  /** Has `ask` send a scroll to VS Code, and waits until the view is at rest. */
  async scroll(ask: () => Thenable<unknown>, goal: Goal = {}): Promise<void> {
    await this.begin(ask, goal);
    await this.finish();
  }

  async begin(ask: () => Thenable<unknown>, goal: Goal): Promise<void> {
    const running = (this.running = { goal, askedAt: performance.now(), begunBy: 0, frames: [] });
    const asked = ask().then(() => (running.begunBy = performance.now()));
    await Promise.all([asked, roundTrip()]);
  }

  /** Asks `isMet` now, and then twice a frame until the animation's last. */
  async isMetWhileMoving(isMet: () => boolean): Promise<boolean> {
    const lastFrameAt = (this.running?.askedAt ?? -Infinity) + animationMs - frameMs;
    while (!isMet()) {
      if (performance.now() >= lastFrameAt) return false;
      await new Promise((resolve) => setTimeout(resolve, frameMs / 2));
    }
    return true;
  }

  async finish(): Promise<void> {
    const { running } = this;
    const view = vscode.window.activeTextEditor;
    if (running && view && isSmooth(view)) {
      const { goal, askedAt, begunBy, frames } = running;
      const hasArrived = () => goal.likelyFirst === (view.visibleRanges.at(0)?.start.line ?? -1);
      const changes = [vscode.window.onDidChangeTextEditorVisibleRanges];
      // Earlier than this, the view may only be passing that line.
      const hasEnded = () => hasArrived() && performance.now() > askedAt + animationMs - frameMs;
      await until(hasEnded, changes, Math.max(0, begunBy + animationMs - performance.now()));
      if (!hasArrived()) {
        // The animation's time is up, so a frame that is drawn after this answer is its last.
        await roundTrip();
        const drawn = frames.length;
        const patience = drawn === 0 && goal.mustMove ? slowestFrameMs : patienceAfter(askedAt, frames, goal);
        const left =
          Math.max(begunBy + animationMs + frameMs, (frames.at(-1) ?? begunBy) + patience) - performance.now();
        await until(() => frames.length > drawn, changes, Math.max(0, left));
      }
      this.skipLastPixels(view);
    }
    if (this.running === running) this.running = undefined;
  }

  /** Within a line of its goal, an animation jumps there when a line is revealed, even one that is in view. */
  private skipLastPixels({ visibleRanges, document }: vscode.TextEditor): void {
    const span = visibleRanges.find(({ start, end }) => end.line - start.line >= 2 * safeMargin);
    const padding = vscode.workspace.getConfiguration('editor', document).get('cursorSurroundingLines', 0);
    if (!span || padding > safeMargin) return;
    void vscode.commands.executeCommand('revealLine', { lineNumber: (span.start.line + span.end.line) >> 1 });
  }
}
