// By default a key that types a character is left to type. This tells the user so, and offers the other choice.
import * as vscode from 'vscode';
import type { Parts } from '../../host/parts';
import { noAltGr } from '../../keys/alt-keys';
import { offerOnce } from './offers';

const altKeySetting = () => vscode.workspace.getConfiguration('epsilon');
const useAltForCommands = () => altKeySetting().update('altKey', 'runsCommands', vscode.ConfigurationTarget.Global);

async function adaptToKeyboard(parts: Parts): Promise<void> {
  const { system } = parts;
  const hasAltGr = await system?.hasAltGrLayout?.();
  if (hasAltGr === false) await vscode.commands.executeCommand('setContext', noAltGr, true);
  if (altKeySetting().get('altKey') !== 'auto') return;
  if (system?.platform === 'mac') {
    const message = "Option still types characters, so press Esc and then x for Epsilon's Alt-x.";
    await offerOnce(parts, 'optionOffered', message, 'Use Option as Alt', useAltForCommands);
  } else if (system?.platform === 'windows' && hasAltGr !== false) {
    const message = "Ctrl-Alt is left to type as AltGr, so press Esc and then Ctrl-s for Epsilon's Ctrl-Alt-s.";
    await offerOnce(parts, 'altGrOffered', message, 'Use Ctrl-Alt for commands', useAltForCommands);
  }
}

export function startKeyboards(parts: Parts): void {
  parts.context.subscriptions.push(vscode.commands.registerCommand('epsilon.useAltForCommands', useAltForCommands));
  adaptToKeyboard(parts).catch((error) => parts.editor.host.workbench.logError(error));
}
