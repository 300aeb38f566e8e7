import * as vscode from 'vscode';
import { hostCommandIds } from '../../../core/host/workbench';
import type { Parts } from '../../host/parts';

export function provideCommandIds({ editor }: Parts): void {
  editor.services.provide(hostCommandIds, async () =>
    (await vscode.commands.getCommands(true)).filter((id) => !id.startsWith('epsilon.')),
  );
}
