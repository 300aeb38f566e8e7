import * as vscode from 'vscode';
import type { LineSpan, ScrollUnit, View, WindowLayout, Windows } from '../../core/host/windows';
import type { Workbench } from '../../core/host/workbench';
import type { TextBuffer } from '../../core/text/buffer';
import type { VsCodeDisplay } from './display';
import { tabsOf } from './document-link';
import type { Focus } from './focus';
import { VsCodeGliding } from './gliding';
import type { OpenBuffers } from './open-buffers';
import { farLines, ScrollAnimation } from './scroll-animation';
import { roundTrip, until } from './waiting';
import { resizeActiveGroup } from './window-sizes';
import { activeTabSettled } from './workbench';

const scrollUnits = { line: 'wrappedLine', page: 'page', bufferLine: 'line', column: 'column' };

function groups(): vscode.TabGroup[] {
  return vscode.window.tabGroups.all.toSorted((one, other) => one.viewColumn - other.viewColumn);
}

/** Epsilon's windows are editor groups. */
export class VsCodeWindows implements Windows {
  readonly resize = resizeActiveGroup;
  readonly animation = new ScrollAnimation();
  readonly gliding = new VsCodeGliding(this.animation);
  /** The lines in a page, when the window was last seen full. */
  private pageLines = 0;
  /** The lines that a page went by in the latest scroll. */
  private turnedLines = 0;

  constructor(
    private readonly buffers: OpenBuffers,
    private readonly display: VsCodeDisplay,
    private readonly focus: Focus,
    private readonly workbench: Workbench,
  ) {}

  current(): TextBuffer | undefined {
    const { held } = this.display.whereabouts;
    if (held) return held.buffer;
    const document = vscode.window.activeTextEditor?.document;
    return document && this.buffers.bufferOf(document);
  }

  all(): (TextBuffer | undefined)[] {
    return groups().map(({ activeTab }) =>
      activeTab?.input instanceof vscode.TabInputText ? this.buffers.find(activeTab.input.uri) : undefined,
    );
  }

  indexOf(buffer?: TextBuffer): number {
    const group = buffer && tabsOf(this.buffers.uriOf(buffer))[0]?.group;
    return (group ?? vscode.window.tabGroups.activeTabGroup).viewColumn - vscode.ViewColumn.One;
  }

  views(): { buffer: TextBuffer; lines: LineSpan }[] {
    return vscode.window.visibleTextEditors.flatMap(({ document, visibleRanges }) => {
      const buffer = this.buffers.find(document.uri);
      const lines = { first: visibleRanges.at(0)?.start.line ?? 0, last: visibleRanges.at(-1)?.end.line ?? 0 };
      return buffer ? [{ buffer, lines }] : [];
    });
  }

  async select(window: number): Promise<void> {
    // Not by showing its document: that would give the window the point of another on the same buffer.
    for (let tries = groups().length; tries > 0 && this.indexOf() !== window; tries--) {
      await this.workbench.run(`workbench.action.focus${window > this.indexOf() ? 'Next' : 'Previous'}Group`);
    }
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
    this.focus.noteInEditor();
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

  async layout(): Promise<WindowLayout> {
    return vscode.commands.executeCommand<WindowLayout>('vscode.getEditorLayout');
  }

  async setLayout(layout: WindowLayout): Promise<void> {
    await vscode.commands.executeCommand('vscode.setEditorLayout', layout);
    await activeTabSettled();
  }

  hasOwnSession(): boolean {
    return (
      vscode.workspace.workspaceFolders !== undefined ||
      groups().some(({ tabs }) => tabs.some(({ input }) => input instanceof vscode.TabInputText))
    );
  }

  visibleLines(): LineSpan[] {
    return (vscode.window.activeTextEditor?.visibleRanges ?? []).map(({ start, end }) => ({
      first: start.line,
      last: end.line,
    }));
  }

  async viewAtRest(): Promise<View> {
    await this.animation.finish();
    return currentView();
  }

  async scroll(count: number, unit: ScrollUnit): Promise<void> {
    if (count === 0) return;
    const { first, last, cutAbove, cutBelow } = await this.viewAtRest();
    const lastLine = (vscode.window.activeTextEditor?.document.lineCount ?? 0) - 1;
    if (last < lastLine) this.pageLines = last - first - 1;
    const [back, forward] = unit === 'column' ? ['left', 'right'] : ['up', 'down'];
    const how = { to: count > 0 ? forward : back, by: scrollUnits[unit], value: Math.abs(count) };
    // A page has one line more than it seems to, if both edges of the window cut a line. In doubt the longer is
    // expected, since a scroll would pass the end of the shorter on its way.
    const lines = unit !== 'page' ? 1 : this.pageLines + (this.turnedLines === this.pageLines ? 0 : 1);
    // Inside one wrapped line, the first line in view tells nothing.
    const likelyFirst = first === last ? undefined : Math.max(0, Math.min(lastLine, first + count * lines));
    const mustMove = count > 0 ? last < lastLine || cutBelow > 0 : first > 0 || cutAbove > 0;
    const isFar = mustMove && (unit === 'page' || Math.abs(count) >= farLines);
    const goal = unit === 'column' ? {} : { likelyFirst, mustMove, isFar };
    await this.animation.scroll(() => vscode.commands.executeCommand('editorScroll', how), goal);
    if (unit === 'page') this.turnedLines = (currentView().first - first) / count;
  }

  async reveal(lineNumber: number, at: 'top' | 'center' | 'bottom', character = 0): Promise<void> {
    const { first, last } = currentView();
    const view = vscode.window.activeTextEditor;
    const ask = () => {
      if (!view || character === 0 || at === 'bottom')
        return vscode.commands.executeCommand('revealLine', { lineNumber, at });
      const { AtTop, InCenter } = vscode.TextEditorRevealType;
      view.revealRange(new vscode.Range(lineNumber, character, lineNumber, character), at === 'top' ? AtTop : InCenter);
      return roundTrip();
    };
    await this.animation.scroll(ask, { mustMove: lineNumber < first || lineNumber > last });
  }
}

function currentView(): View {
  const view = vscode.window.activeTextEditor;
  const [start, end] = [view?.visibleRanges.at(0)?.start, view?.visibleRanges.at(-1)?.end];
  if (!view || !start || !end) return { first: 0, last: 0, cutAbove: 0, cutBelow: 0 };
  const lineEnd = view.document.validatePosition(end.with({ character: Number.MAX_SAFE_INTEGER }));
  const cutBelow = Math.max(0, lineEnd.character - end.character);
  return { first: start.line, last: end.line, cutAbove: start.character, cutBelow };
}
