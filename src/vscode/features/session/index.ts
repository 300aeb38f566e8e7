import * as vscode from 'vscode';
import type { WindowLayout } from '../../../commands/session/session-file';
import {
  preserve,
  SessionKeeping,
  type WindowArrangement,
  windowArrangement,
} from '../../../commands/session/sessions';
import { tabsOf } from '../../host/document-link';
import type { Parts } from '../../host/parts';
import { activeTabSettled } from '../../host/workbench';
import { takeDrops } from '../launcher/drops';

/** The session file is written once the window has been still for this long. */
const stillMs = 1500;

function createArrangement({ buffers }: Parts): WindowArrangement {
  const { tabGroups } = vscode.window;
  return {
    read: async () => vscode.commands.executeCommand<WindowLayout>('vscode.getEditorLayout'),
    async write(layout) {
      await vscode.commands.executeCommand('vscode.setEditorLayout', layout);
      await activeTabSettled();
    },
    windowOf: (buffer) =>
      ((buffer && tabsOf(buffers.uriOf(buffer))[0]?.group) ?? tabGroups.activeTabGroup).viewColumn - 1,
    hasOwnSession: () =>
      vscode.workspace.workspaceFolders !== undefined ||
      tabGroups.all.some(({ tabs }) => tabs.some(({ input }) => input instanceof vscode.TabInputText)),
  };
}

function keepSession({ editor, log }: Parts): vscode.Disposable[] {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onChange = () => {
    if (!editor.state(SessionKeeping).isOn) return;
    clearTimeout(timer);
    timer = setTimeout(() => void preserve(editor).catch((error: Error) => log.error(error)), stillMs);
  };
  return [
    vscode.window.tabGroups.onDidChangeTabs(onChange),
    vscode.window.tabGroups.onDidChangeTabGroups(onChange),
    vscode.window.onDidChangeTextEditorSelection(onChange),
    { dispose: () => clearTimeout(timer) },
  ];
}

export function startSessions(parts: Parts): void {
  parts.editor.services.provide(windowArrangement, createArrangement(parts));
  parts.context.subscriptions.push(takeDrops(parts.editor), ...keepSession(parts));
}
