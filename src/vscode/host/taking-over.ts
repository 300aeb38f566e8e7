// The hand-over from the keybindings that carry keys while we are not running (manifest/early-keys.ts).
import * as vscode from 'vscode';
import type { Parts } from './parts';

/** VS Code holds `type` until we are active. This returns once it has delivered all that it held. */
function heldKeysDelivered(): Thenable<unknown> {
  return vscode.commands.executeCommand('runCommands', { commands: [{ command: 'type', args: { text: '' } }] });
}

/** Its presence shows in a context key that VS Code itself clears when the extension host dies. */
function signOfLife(): vscode.Disposable {
  return vscode.languages.registerSignatureHelpProvider('*', { provideSignatureHelp: () => undefined });
}

/** Two extensions cannot both handle typing, so with Epsilon off we keep out of the way of one that means to. */
function hasRivalForTyping({ extension }: vscode.ExtensionContext): boolean {
  const wantsTyping = ({ id, packageJSON }: vscode.Extension<unknown>) =>
    id !== extension.id &&
    (packageJSON as { activationEvents?: string[] }).activationEvents?.includes('onCommand:type');
  return vscode.extensions.all.some(wantsTyping);
}

export function takeOverKeys({ context, input, claimedKeys, editor, log }: Parts): void {
  void vscode.commands.executeCommand('setContext', 'epsilon.present', true);
  claimedKeys.isTakingOver = claimedKeys.isEnabled || !hasRivalForTyping(context);
  input.ownTyping(claimedKeys.isTakingOver);
  const finish = async () => {
    // Until the user's own bindings are known, the default keys stay ours by the early route.
    await Promise.all([
      Promise.resolve(heldKeysDelivered()).catch((error: Error) => log.error(error)),
      claimedKeys.firstSent,
    ]);
    context.subscriptions.push(signOfLife());
    await vscode.commands.executeCommand('setContext', 'epsilon.started', true);
    claimedKeys.isTakingOver = false;
    editor.reader.wake();
  };
  void finish();
}
