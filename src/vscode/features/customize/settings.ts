import * as vscode from 'vscode';
import type { Editor } from '../../../core/editor';
import { messageOf } from '../../../core/errors';
import { SettingsLayer, variablesWithSettings } from '../../../customize/settings-layer';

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
