// Puts `epsilon` and `eel` on the path: always in VS Code's terminal, and elsewhere on request.
import * as vscode from 'vscode';
import { messageOf } from '../../../core/errors';
import { installShims, pathProblem, userProgramDirectory, writeShims } from '../../../node/server/shims';
import type { Parts } from '../../host/parts';

const setting = 'epsilon.commandsInTerminal';

/** Returns the handler of `epsilon.installCommands`. */
export function offerCommands({
  context,
  log,
  system,
}: Pick<Parts, 'context' | 'log' | 'system'>): (target: unknown) => Promise<void> {
  const directory = vscode.Uri.joinPath(context.globalStorageUri, 'bin').fsPath;
  const written = writeShims(directory, context.asAbsolutePath('dist'), vscode.env.appRoot);
  written.catch((error: Error) => log.error(error));

  function updateTerminals(): void {
    const variables = context.environmentVariableCollection;
    const terminalIsElsewhere = vscode.env.remoteName && context.extension.extensionKind === vscode.ExtensionKind.UI;
    if (terminalIsElsewhere || !vscode.workspace.getConfiguration().get(setting)) return variables.clear();
    variables.description = 'Adds the epsilon and eel commands.';
    // A login shell may set PATH anew, after which only shell integration can add to it. On Windows that of
    // Git Bash would take our backslashes for escapes, and join the result to a PATH that has colons.
    const isWindows = system?.platform === 'windows';
    const when = { applyAtProcessCreation: true, applyAtShellIntegration: !isWindows };
    variables.prepend('PATH', directory + (isWindows ? ';' : ':'), when);
  }

  async function install(target: unknown): Promise<void> {
    const chosen = typeof target === 'string' ? target : userProgramDirectory();
    try {
      await written;
      await installShims(directory, chosen);
      void vscode.window.showInformationMessage(`epsilon and eel are now in ${chosen}. ${pathProblem(chosen) ?? ''}`);
    } catch (error) {
      void vscode.window.showErrorMessage(messageOf(error));
    }
  }

  updateTerminals();
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(setting) && updateTerminals()),
  );
  return install;
}
