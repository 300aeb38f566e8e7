import * as vscode from 'vscode';
import { baseName } from '../../../core/paths';
import type { Parts } from '../../host/parts';
import { withoutLinks } from '../../host/labels';

/** VS Code does not show extensions a document of more characters than this. */
const largestShared = 50 * 1024 * 1024;

async function hiddenDocumentInFront(): Promise<vscode.Uri | undefined> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (vscode.window.activeTextEditor || !(input instanceof vscode.TabInputText)) return undefined;
  const size = await vscode.workspace.fs.stat(input.uri).then(
    (info) => info.size,
    () => 0,
  );
  return size > largestShared && !vscode.window.activeTextEditor ? input.uri : undefined;
}

/** Gives all keys back while such a document is in front, so that VS Code's own editing works on it. */
export function standAsideForHugeFiles({ context, editor, claimedKeys }: Parts): void {
  const announced = new Set<string>();
  let latestCheck = 0;
  const check = async () => {
    const thisCheck = ++latestCheck;
    const uri = await hiddenDocumentInFront();
    if (thisCheck !== latestCheck || claimedKeys.isStandingAside === (uri !== undefined)) return;
    claimedKeys.isStandingAside = uri !== undefined;
    editor.reader.wake();
    if (!uri || announced.has(uri.toString())) return;
    announced.add(uri.toString());
    const name = withoutLinks(baseName(uri.path));
    void vscode.window.showInformationMessage(
      `VS Code keeps files over 50 MB from extensions, so ${name} has VS Code's own keys.`,
    );
  };
  const { tabGroups, onDidChangeActiveTextEditor } = vscode.window;
  context.subscriptions.push(
    tabGroups.onDidChangeTabs(check),
    tabGroups.onDidChangeTabGroups(check),
    onDidChangeActiveTextEditor(check),
  );
  void check();
}
