import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import { expandOwnFileName } from '../../core/file-names';
import { CommandError, messageOf } from '../../core/errors';
import { settings } from '../../core/host/settings';
import { ownMachine } from '../../core/host/system';
import type { Parts } from './parts';

const inForce = () => vscode.workspace.getConfiguration(undefined, vscode.window.activeTextEditor?.document);

/** Code is loaded from there, so only the user's own setting counts, and a relative name starts at home. */
function chosenDirectory(editor: Editor): string | undefined {
  const chosen: unknown = vscode.workspace.getConfiguration('epsilon').inspect('customizationDirectory')?.globalValue;
  if (typeof chosen !== 'string' || chosen.trim() === '' || chosen.includes('@ecustom')) return undefined;
  const { homeDirectory } = ownMachine(editor.host.environment);
  if (!homeDirectory && chosen.trim().startsWith('~')) return undefined;
  return expandOwnFileName(editor, chosen.trim(), homeDirectory ?? '/');
}

export function provideSettings({ editor, buffers }: Parts): void {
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
    isOverridden(name, buffer) {
      const scope = { uri: buffers.uriOf(buffer), languageId: buffer.document?.language ?? 'plaintext' };
      return Object.entries(vscode.workspace.getConfiguration(undefined, scope).inspect(name) ?? {}).some(
        ([level, value]) => /(Language|^workspace.*)Value$/.test(level) && value !== undefined,
      );
    },
    customizationDirectory: () => chosenDirectory(editor),
  });
}
