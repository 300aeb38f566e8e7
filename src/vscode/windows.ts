import * as vscode from 'vscode';
import type { LineSpan, Windows } from '../core/host';
import type { TextBuffer } from '../core/text/buffer';
import type { VsCodeDisplay } from './display';
import type { Focus } from './focus';
import type { OpenBuffers } from './open-buffers';
import { roundTrip, until } from './waiting';
import { resizeActiveGroup } from './window-sizes';
import { activeTabSettled } from './workbench';

function groups(): vscode.TabGroup[] {
  return vscode.window.tabGroups.all.toSorted((one, other) => one.viewColumn - other.viewColumn);
}

/** Epsilon's windows are editor groups. */
export class VsCodeWindows implements Windows {
  readonly resize = resizeActiveGroup;

  constructor(
    private readonly buffers: OpenBuffers,
    private readonly display: VsCodeDisplay,
    private readonly focus: Focus,
  ) {}

  current(): TextBuffer | undefined {
    const document = vscode.window.activeTextEditor?.document;
    return document && this.buffers.bufferOf(document);
  }

  all(): (TextBuffer | undefined)[] {
    return groups().map(({ activeTab }) =>
      activeTab?.input instanceof vscode.TabInputText ? this.buffers.find(activeTab.input.uri) : undefined,
    );
  }

  async show(buffer: TextBuffer, window?: number): Promise<void> {
    const isUsed = buffer.hasCopy;
    const viewColumn =
      window === undefined ? vscode.ViewColumn.Active : (groups()[window]?.viewColumn ?? vscode.ViewColumn.Beside);
    const view = await vscode.window.showTextDocument(await this.buffers.documentOf(buffer), {
      viewColumn,
      preview: false,
    });
    await until(
      () => vscode.window.activeTextEditor?.document === view.document,
      [vscode.window.onDidChangeActiveTextEditor],
    );
    this.focus.mayBeElsewhere = false;
    await this.display.adopt(view, buffer, isUsed);
  }

  async close(): Promise<void> {
    const before = groups().flatMap(({ isActive, activeTab }) =>
      !isActive && activeTab?.input instanceof vscode.TabInputText ? [activeTab.input.uri] : [],
    );
    await vscode.commands.executeCommand('workbench.action.closeGroup');
    await activeTabSettled();
    // The closed group's tabs arrive in front, and would hide what the remaining window showed.
    const { tabs } = vscode.window.tabGroups.activeTabGroup;
    const isHere = (uri: vscode.Uri) =>
      tabs.some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString());
    const covered = before.find(isHere);
    if (covered) await vscode.window.showTextDocument(covered, { preview: false });
    await activeTabSettled();
  }

  visibleLines(): LineSpan[] {
    return (vscode.window.activeTextEditor?.visibleRanges ?? []).map(({ start, end }) => ({
      first: start.line,
      last: end.line,
    }));
  }

  async scroll(count: number, unit: 'line' | 'page'): Promise<void> {
    if (count === 0) return;
    const by = unit === 'line' ? 'wrappedLine' : 'page';
    await this.scrollBy(() =>
      vscode.commands.executeCommand('editorScroll', { to: count > 0 ? 'down' : 'up', by, value: Math.abs(count) }),
    );
  }

  async reveal(lineNumber: number, at: 'top' | 'center' | 'bottom'): Promise<void> {
    await this.scrollBy(() => vscode.commands.executeCommand('revealLine', { lineNumber, at }));
  }

  private async scrollBy(action: () => Thenable<unknown>): Promise<void> {
    await action();
    await roundTrip();
    if (!vscode.workspace.getConfiguration('editor').get('smoothScrolling')) return;
    // An animation has no event for its end: it is over when the view has been still for a moment.
    for (let seen; seen !== (seen = vscode.window.activeTextEditor?.visibleRanges[0]?.start.line);) {
      await new Promise((resolve) => setTimeout(resolve, 70));
    }
  }
}
