import * as vscode from 'vscode';
import { installedExtensions } from '../../../core/host/workbench';
import type { Parts } from '../../host/parts';

export function provideInstalledExtensions({ editor }: Parts): void {
  editor.services.provide(installedExtensions, {
    // One that runs in another extension host is known only by its commands.
    has: async (id, commandPrefix) =>
      vscode.extensions.getExtension(id) !== undefined ||
      (await vscode.commands.getCommands(true)).some((command) => command.startsWith(commandPrefix)),
  });
}
