import * as vscode from 'vscode';

const offeredKey = 'walkthroughOffered';

/** Offers the walkthrough, at the first start only. */
export async function offerWalkthrough(context: vscode.ExtensionContext): Promise<void> {
  if (context.globalState.get(offeredKey)) return;
  await context.globalState.update(offeredKey, true);
  const message =
    "Epsilon's keys are on. Ctrl-c, Ctrl-v, Ctrl-x, Ctrl-z, Ctrl-s and F1 now do what they do in Epsilon.";
  if (await vscode.window.showInformationMessage(message, 'Show me what changed')) {
    await vscode.commands.executeCommand('workbench.action.openWalkthrough', `${context.extension.id}#welcome`);
  }
}
