import * as vscode from 'vscode';
import { requirePlaceToRun } from '../../../commands/programs/program-policy';
import { type ProgramRequest, programs, type RunningProgram } from '../../../core/host/programs';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';

/** Programs on the extension's own machine. For a workspace on another, the companion's service replaces this one. */
export function startPrograms({ context, editor }: Parts): void {
  const running = new Set<RunningProgram>();
  context.subscriptions.push({ dispose: () => running.forEach((program) => program.kill()) });
  const check = (directory: string) =>
    requirePlaceToRun(directory, {
      isTrusted: vscode.workspace.isTrusted,
      isOnDisk: uriOf(directory).scheme === 'file',
    });

  async function launch(request: ProgramRequest): Promise<RunningProgram> {
    check(request.directory);
    const { startLocalProgram } = await import('../../../node/programs');
    return startLocalProgram({ ...request, directory: uriOf(request.directory).fsPath });
  }

  editor.services.provide(programs, {
    check,
    variableNames: () => Object.keys(process.env),
    async start(request) {
      const program = await launch(request);
      running.add(program);
      void program.exited.then(() => running.delete(program));
      return program;
    },
  });
}
