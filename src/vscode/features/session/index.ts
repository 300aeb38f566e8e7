import * as vscode from 'vscode';
import { preserve, SessionKeeping } from '../../../commands/session/sessions';
import type { Parts } from '../../host/parts';

/** The session file is written once the window has been still for this long. */
const stillMs = 1500;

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
  parts.context.subscriptions.push(...keepSession(parts));
}
