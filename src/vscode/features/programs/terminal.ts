import * as vscode from 'vscode';
import { requireTrustToRun } from '../../../commands/programs/program-policy';
import { terminal } from '../../../core/host/programs';
import { keyboardProbe } from '../../../core/host/windows';
import { uriOf } from '../../host/file-names';
import { activeEditorHasKeyboard } from '../../host/keyboard-probe';
import type { Parts } from '../../host/parts';

/** What programs need even where none can run on the extension's own machine. */
export function provideTerminal({ editor, focus }: Parts): void {
  editor.services.provide(keyboardProbe, activeEditorHasKeyboard);
  editor.services.provide(terminal, (directory, commandLine) => {
    requireTrustToRun(vscode.workspace.isTrusted);
    // VS Code starts a terminal on the workspace's machine, wherever the extension runs.
    const opened = vscode.window.createTerminal({ name: 'Epsilon', cwd: uriOf(directory) });
    opened.show();
    if (commandLine !== undefined) opened.sendText(commandLine);
    focus.mayBeElsewhere = true;
    return Promise.resolve();
  });
}
