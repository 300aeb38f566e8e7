import * as vscode from 'vscode';
import { CommandError, messageOf } from '../../core/errors';
import type { Workbench } from '../../core/host/workbench';
import type { Focus } from './focus';
import { closePane, commandForPlace, enterSearchResults } from './other-editors';
import { roundTrip, until } from './waiting';

function activeTab(): string {
  const { viewColumn, activeTab } = vscode.window.tabGroups.activeTabGroup;
  return activeTab?.input instanceof vscode.TabInputText ? `${viewColumn} ${activeTab.input.uri.toString()}` : '';
}

/** A tab becomes active before its editor does, and a key handled in between would go to the wrong buffer. */
export async function activeTabSettled(): Promise<void> {
  const isSettled = () => {
    const editor = vscode.window.activeTextEditor;
    return activeTab() === '' || activeTab() === `${editor?.viewColumn} ${editor?.document.uri.toString()}`;
  };
  const { onDidChangeActiveTextEditor, onDidChangeTextEditorViewColumn, tabGroups } = vscode.window;
  await roundTrip();
  await until(isSettled, [
    onDidChangeActiveTextEditor,
    onDidChangeTextEditorViewColumn,
    tabGroups.onDidChangeTabs,
    tabGroups.onDidChangeTabGroups,
  ]);
}

export function createWorkbench(log: vscode.LogOutputChannel, focus: Focus): Workbench {
  return {
    async run(id, ...args) {
      const document = vscode.window.activeTextEditor?.document;
      // An input box that is itself an editor would take the command, if the keyboard has gone there.
      if (document && focus.isInDoubt && !focus.mayBeElsewhere && id.startsWith('editor.'))
        await focus.ensureIn(document);
      const before = activeTab();
      try {
        const result = await vscode.commands.executeCommand(commandForPlace(id), ...args);
        if (id.startsWith('workbench.')) await roundTrip();
        if (activeTab() !== before) await activeTabSettled();
        await enterSearchResults(id);
        return result;
      } catch (error) {
        const isUnknown = messageOf(error).includes(`'${id}' not found`);
        throw new CommandError(isUnknown ? `This VS Code has no command ${id}.` : `${id} failed: ${messageOf(error)}`);
      }
    },
    dismissPopups() {
      for (const id of ['hideSuggestWidget', 'closeParameterHints', 'editor.action.inlineSuggest.hide']) {
        vscode.commands.executeCommand(id).then(undefined, (error: Error) => log.error(error));
      }
    },
    closePane,
    logError: (error) => log.error(error instanceof Error ? error : String(error)),
    async exit() {
      try {
        await vscode.commands.executeCommand('workbench.action.closeWindow');
      } catch (error) {
        if (vscode.env.uiKind !== vscode.UIKind.Web) throw error;
        throw new CommandError('VS Code cannot close a browser tab. Close it yourself now.');
      }
    },
  };
}
