import * as vscode from 'vscode';
import { codeTrust } from '../../../core/host/workbench';
import { withFinalSlash } from '../../../core/paths';
import { searchPath } from '../../../core/search-path';
import { runStartUpHooks } from '../../../eel/pointer-primitives/control';
import type { Parts } from '../../host/parts';

export function startEel({ editor }: Parts): void {
  // Without trust, only the user's own directories may supply code.
  const isOwn = (file: string) => searchPath(editor).some((directory) => file.startsWith(withFinalSlash(directory)));
  editor.services.provide(codeTrust, (file) => vscode.workspace.isTrusted || (file !== undefined && isOwn(file)));

  // The job that loads einit.ecm is queued by the time this one runs, so the hooks follow it.
  const queueHooks = async () => void editor.loop.submit(() => runStartUpHooks(editor)).catch(() => {});
  editor.keyboard.enqueue({ anyLevel: false, run: queueHooks });
}
