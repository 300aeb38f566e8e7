import * as vscode from 'vscode';
import { machineFor } from '../../../commands/programs/program-policy';
import type { HiddenTerminal } from '../../../commands/programs/remote-programs';
import { type ProgramRequest, programs, type RunningProgram } from '../../../core/host/programs';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';

function openHiddenTerminal(directory: string, line: string): HiddenTerminal {
  const terminal = vscode.window.createTerminal({
    name: 'Epsilon program',
    cwd: uriOf(directory),
    shellPath: '/bin/sh',
    shellArgs: ['-c', line],
    hideFromUser: true,
    isTransient: true,
  });
  let wasClosed = false;
  return {
    get hasClosed() {
      return wasClosed || terminal.exitStatus !== undefined;
    },
    interrupt: () => void (wasClosed || terminal.sendText('\x03', false)),
    close() {
      wasClosed = true;
      terminal.dispose();
    },
  };
}

export function startPrograms({ context, editor }: Parts): void {
  const running = new Set<RunningProgram>();
  context.subscriptions.push({ dispose: () => running.forEach((program) => program.kill()) });
  const isRemote = vscode.env.remoteName !== undefined && context.extension.extensionKind === vscode.ExtensionKind.UI;
  const machine = (directory: string) =>
    machineFor(directory, { isTrusted: vscode.workspace.isTrusted, isRemote, scheme: uriOf(directory).scheme });

  async function launch(request: ProgramRequest): Promise<RunningProgram> {
    const { directory } = request;
    if (machine(directory) === 'local') {
      const { startLocalProgram } = await import('../../../node/programs');
      return startLocalProgram({ ...request, directory: uriOf(directory).fsPath });
    }
    const { startRemoteProgram } = await import('../../../commands/programs/remote-programs');
    const openTerminal = (line: string) => openHiddenTerminal(directory, line);
    return startRemoteProgram({ files: editor.host.files, openTerminal }, request);
  }

  editor.services.provide(programs, {
    platform: isRemote ? 'unix' : undefined,
    check: (directory) => void machine(directory),
    variableNames: () => Object.keys(process.env),
    async start(request) {
      const program = await launch(request);
      running.add(program);
      void program.exited.then(() => running.delete(program));
      return program;
    },
  });
}
