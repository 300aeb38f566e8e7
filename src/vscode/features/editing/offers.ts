// Notices that a user gets only once.
import * as vscode from 'vscode';
import type { Parts } from '../../host/parts';

export async function offerOnce(
  { context }: Parts,
  id: string,
  message: string,
  button: string,
  accept: () => Thenable<unknown>,
): Promise<void> {
  if (context.globalState.get(id)) return;
  await context.globalState.update(id, true);
  if (await vscode.window.showInformationMessage(message, button)) await accept();
}

export function offerWalkthrough(parts: Parts): void {
  void offerOnce(
    parts,
    'walkthroughOffered',
    "Epsilon's keys are on. Ctrl-c, Ctrl-v, Ctrl-x, Ctrl-z, Ctrl-s and F1 now do what they do in Epsilon.",
    'Show me what changed',
    () => vscode.commands.executeCommand('workbench.action.openWalkthrough', `${parts.context.extension.id}#welcome`),
  );
}

/** With EditContext, a composition that starts before the previous key has come back from us can replace that key. */
export function offerSaferComposing(parts: Parts): void {
  void parts.input.composition.started.next().then(async () => {
    const settings = vscode.workspace.getConfiguration('editor');
    if (!settings.get('editContext')) return;
    await offerOnce(
      parts,
      'saferComposingOffered',
      'If you start composing straight after another key, VS Code may drop that key while Epsilon handles typing. ' +
        'Turning off editor.editContext prevents this, and makes typing slightly slower.',
      'Turn it off',
      () => settings.update('editContext', false, vscode.ConfigurationTarget.Global),
    );
  });
}
