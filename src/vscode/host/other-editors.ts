// Text that is not in a tab of its own: a side of a diff, a cell, a merge, search results, a peek view or the Output panel.
import * as vscode from 'vscode';
import { closingPeekViews } from '../keys/widgets';
import { until } from './waiting';

const { executeCommand } = vscode.commands;

const isSame = (one: vscode.Uri, other: vscode.Uri | undefined) => one.toString() === other?.toString();
const activeTab = () => vscode.window.tabGroups.activeTabGroup.activeTab;

function isDiffOf({ input }: vscode.Tab, uri: vscode.Uri): boolean {
  return input instanceof vscode.TabInputTextDiff && (isSame(uri, input.modified) || isSame(uri, input.original));
}

/** The published API has no type for these two kinds of tab. */
function activeMergeOrSearch(): vscode.Tab | undefined {
  const tab = activeTab();
  return !tab?.input || Object.hasOwn(tab.input, 'result') ? tab : undefined;
}

/** The pane that has the keyboard, if it is no editor group. */
function activePane(): 'output' | 'peek' | undefined {
  const view = vscode.window.activeTextEditor;
  if (!view || view.viewColumn !== undefined) return undefined;
  if (view.document.uri.scheme === 'output') return 'output';
  return activeTab()?.input instanceof vscode.TabInputText ? 'peek' : undefined;
}

export async function closePane(): Promise<boolean> {
  const pane = activePane();
  if (!pane) return false;
  const closing = pane === 'output' ? ['workbench.action.closePanel'] : closingPeekViews;
  await Promise.allSettled(closing.map((id) => executeCommand(id)));
  await executeCommand('workbench.action.focusActiveEditorGroup');
  await until(() => activePane() === undefined, [vscode.window.onDidChangeActiveTextEditor]);
  return true;
}

/** In a narrow window VS Code may show a diff inline, with its old side hidden. No API tells the width. */
function showsBothSides(): boolean {
  const settings = vscode.workspace.getConfiguration('diffEditor');
  return settings.get('renderSideBySide', true) && !settings.get('useInlineViewWhenSpaceIsLimited', true);
}

/** With no other window, the other side of a diff is the next one. */
export function commandForPlace(id: string): string {
  const isLoneDiff = vscode.window.tabGroups.all.length === 1 && activeTab()?.input instanceof vscode.TabInputTextDiff;
  const isNextWindow = /^workbench\.action\.focus(Next|Previous)Group$/.test(id);
  const crosses = isLoneDiff && isNextWindow && !activePane() && showsBothSides();
  return crosses ? 'workbench.action.compareEditor.focusOtherSide' : id;
}

/** A search editor that a window command shows gives the keyboard to its query box, where our keys would be typed. */
export async function enterSearchResults(afterCommand: string): Promise<void> {
  if (!/^workbench\.action\.(splitEditor|focus\w+Group|joinAllGroups)/.test(afterCommand)) return;
  const isInSearchEditor = () => vscode.window.activeTextEditor?.document.uri.scheme === 'search-editor';
  if (!isInSearchEditor()) return;
  const column = vscode.window.tabGroups.activeTabGroup.viewColumn;
  await until(() => vscode.window.activeTextEditor?.viewColumn === column, [vscode.window.onDidChangeActiveTextEditor]);
  if (isInSearchEditor()) await executeCommand('search.focus.previousInputBox');
}

/** Closes whatever else shows a document, around `closeTextTabs`. The caller has asked about its unsaved changes. */
export async function closingOtherEditors(uri: vscode.Uri, closeTextTabs: () => Promise<void>): Promise<void> {
  const notebook = vscode.workspace.notebookDocuments.find((one) =>
    one.getCells().some(({ document }) => isSame(uri, document.uri)),
  );
  const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  if (notebook) {
    if (notebook.isDirty) {
      await vscode.window.showNotebookDocument(notebook);
      await executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    const shows = ({ input }: vscode.Tab) =>
      input instanceof vscode.TabInputNotebook && isSame(notebook.uri, input.uri);
    await vscode.window.tabGroups.close(tabs().filter(shows));
    return closeTextTabs();
  }

  const view = vscode.window.activeTextEditor;
  const isActive = isSame(uri, view?.document.uri);
  const holder = isActive && view?.viewColumn !== undefined ? activeMergeOrSearch() : undefined;
  if (isActive) await closePane();
  await closeTextTabs();
  // If one of these has other unsaved text, VS Code asks.
  const others = tabs().filter((tab) => tab === holder || isDiffOf(tab, uri));
  if (others.length === 0) return;
  await vscode.window.tabGroups.close(others);
  await closeTextTabs();
}
