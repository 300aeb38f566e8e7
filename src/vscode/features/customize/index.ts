import * as vscode from 'vscode';
import { loadInitFile } from '../../../customize/init-file';
import type { LoadOutcome } from '../../../customize/load';
import type { Parts } from '../../host/parts';
import { withoutLinks } from '../../host/labels';
import { offerOnce } from '../editing/offers';
import { followIndentation } from './indentation';
import { supportCommandFiles } from './language';
import { showProblems } from './problems';
import { applyVariableSettings } from './settings';

const checkButton = 'Check Customizations';

async function announce(parts: Parts, { severity, message }: LoadOutcome): Promise<void> {
  const { editor } = parts;
  const check = () => editor.loop.submit(() => editor.call('check-customizations')).catch(() => {});
  if (severity !== 'error') {
    if (severity) editor.echo.say(message);
    const offer = 'Your einit.ecm is loaded. See which commands, modes and keys it gave, and what does not work here.';
    return offerOnce(parts, 'checkOffered', offer, checkButton, check);
  }
  // The first key would wipe the echo area.
  const answer = await vscode.window.showWarningMessage(withoutLinks(message), checkButton, 'Show Problems');
  if (answer === checkButton) await check();
  else if (answer) await vscode.commands.executeCommand('workbench.actions.view.problems');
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
