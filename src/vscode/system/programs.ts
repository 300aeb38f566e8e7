import * as vscode from 'vscode';
import { checkMayRun } from '../../commands/tools/program-policy';
import { programs, type RunningProgram } from '../../commands/tools/programs';
import { uriOf } from '../file-names';
import type { Parts } from '../host';

export function startPrograms({ context, editor }: Parts): void {
  const running = new Set<RunningProgram>();
  context.subscriptions.push({ dispose: () => running.forEach((program) => program.kill()) });

  const check = (directory: string) =>
    checkMayRun(directory, {
      isTrusted: vscode.workspace.isTrusted,
      isRemote: vscode.env.remoteName !== undefined && context.extension.extensionKind === vscode.ExtensionKind.UI,
      isOnDisk: uriOf(directory).scheme === 'file',
    });

  editor.services.provide(programs, {
    check,
    variableNames: () => Object.keys(process.env),
    async start(request) {
      check(request.directory);
      const { startLocalProgram } = await import('../../node/programs');
      const program = await startLocalProgram({ ...request, directory: uriOf(request.directory).fsPath });
      running.add(program);
      void program.exited.then(() => running.delete(program));
      return program;
    },
  });
}
