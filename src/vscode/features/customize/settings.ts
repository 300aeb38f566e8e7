import * as vscode from 'vscode';
import type { Editor } from '../../../core/editor';
import { messageOf } from '../../../core/errors';
import { expandFileName } from '../../../core/prompt/file-prompt';
import { onOwnMachine } from '../../../core/search-path';
import { SettingsLayer, variablesWithSettings } from '../../../customize/settings-layer';

/** Code is loaded from there, so only the user's own setting counts, and a relative name starts at home. */
export function chosenDirectory(editor: Editor): string | undefined {
  const chosen: unknown = vscode.workspace.getConfiguration('epsilon').inspect('customizationDirectory')?.globalValue;
  if (typeof chosen !== 'string' || chosen.trim() === '' || chosen.includes('@ecustom')) return undefined;
  return onOwnMachine(editor, expandFileName(editor, chosen.trim(), editor.host.environment.homeDirectory ?? '/'));
}

/** Only a setting that someone has written counts: a default would hide what einit.ecm says. */
export async function applyVariableSettings(editor: Editor): Promise<void> {
  const found = vscode.workspace.getConfiguration('epsilon').inspect<Record<string, number | boolean>>('variables');
  for (const name of variablesWithSettings) {
    const value = found?.workspaceValue?.[name] ?? found?.globalValue?.[name] ?? undefined;
    try {
      if (editor.variables.named(name))
        await editor.state(SettingsLayer).follow(name, typeof value === 'boolean' ? Number(value) : value);
    } catch (error) {
      editor.echo.complain(`The setting epsilon.variables.${name} is ignored: ${messageOf(error)}`);
    }
  }
}
