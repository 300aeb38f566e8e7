import * as vscode from 'vscode';
import { settings } from '../../commands/display/settings';
import { CommandError, messageOf } from '../../core/errors';
import type { Parts } from './parts';

const inForce = () => vscode.workspace.getConfiguration(undefined, vscode.window.activeTextEditor?.document);

export function provideSettings({ editor }: Parts): void {
  editor.services.provide(settings, {
    get: (name) => inForce().get(name),
    async set(name, value) {
      const levels = inForce().inspect(name);
      const { workspaceValue, workspaceFolderValue, workspaceLanguageValue, globalLanguageValue } = levels ?? {};
      const overriding = workspaceLanguageValue ?? globalLanguageValue ?? workspaceFolderValue ?? workspaceValue;
      // Objects are merged across levels, so the user's part still counts.
      if (overriding !== undefined && typeof value !== 'object')
        throw new CommandError(`${name} is set for this workspace or language. Change it in VS Code's settings.`);
      const isDefault = JSON.stringify(value) === JSON.stringify(levels?.defaultValue);
      try {
        await vscode.workspace
          .getConfiguration()
          .update(name, isDefault ? undefined : value, vscode.ConfigurationTarget.Global);
      } catch (error) {
        throw new CommandError(`${name} cannot be changed: ${messageOf(error)}`);
      }
    },
  });
}
