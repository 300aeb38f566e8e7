import * as vscode from 'vscode';
import { loadInitFile } from '../../../customize/init-file';
import type { LoadOutcome } from '../../../customize/load';
import type { Parts } from '../../host/parts';
import { withoutLinks } from '../../host/labels';
import { followIndentation } from './indentation';
import { supportCommandFiles } from './language';
import { showProblems } from './problems';
import { applyVariableSettings } from './settings';

async function announce({ editor }: Parts, { severity, message }: LoadOutcome): Promise<void> {
  if (severity !== 'error') return severity && editor.echo.say(message);
  // The first key would wipe the echo area.
  if (await vscode.window.showWarningMessage(withoutLinks(message), 'Show Problems'))
    await vscode.commands.executeCommand('workbench.actions.view.problems');
}

export function startCustomizing(parts: Parts): void {
  const { editor, context } = parts;
  context.subscriptions.push(
    ...showProblems(parts),
    ...followIndentation(parts),
    ...supportCommandFiles(editor),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('epsilon.variables')) void editor.loop.submit(() => applyVariableSettings(editor));
    }),
  );
  queueCustomizing(parts);
}

export function queueCustomizing(parts: Parts): void {
  const { editor } = parts;
  void editor.loop.submit(async () => {
    const outcome = await loadInitFile(editor);
    if (outcome) void announce(parts, outcome);
    await applyVariableSettings(editor);
  });
}
