// The entry point of the companion extension. It does nothing until the keys' host greets it.
import * as vscode from 'vscode';
import { companionCommand } from '../core/host/companion';
import { Registry } from '../node/server/registry';
import { WindowServer } from '../node/server/window-server';
import { nodeSystem } from '../node/system';
import type { Greeting, Welcome } from '../vscode/features/remote/greeting';
import { listenForCommand } from '../vscode/features/launcher/listening';
import { offerCommands } from '../vscode/features/launcher/server-path';
import { CompanionSession, factsOfThisMachine } from './session';

function serverFor({ events, clients }: CompanionSession, log: vscode.LogOutputChannel): WindowServer {
  const variables = {
    named: (name: string) => ({ name }),
    setDefault: ({ name }: { name: string }, value: string | number) =>
      events.add({ kind: 'preset', variable: name, value }),
  };
  const workbench = { logError: (error: unknown) => log.error(error as Error) };
  return new WindowServer({ variables, host: { workbench } }, new Registry(), clients);
}

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('Epsilon Companion', { log: true });
  const { version } = context.extension.packageJSON as { version: string };
  // If the keys move back to this host, their own commands must not be hidden by ours.
  context.environmentVariableCollection.persistent = false;
  const installCommands = offerCommands({ context, log, system: nodeSystem });
  let session: CompanionSession | undefined;
  const held: vscode.Disposable[] = [];
  const endSession = () => void vscode.Disposable.from(...held.splice(0)).dispose();

  function startSession({ hasSystem }: Greeting): void {
    endSession();
    const started = (session = new CompanionSession(() => vscode.workspace.isTrusted));
    held.push(started);
    if (!hasSystem) held.push(vscode.commands.registerCommand('epsilon.installCommands', installCommands));
    listenForCommand(() => serverFor(started, log), held);
  }

  function welcome(greeting: Greeting): Welcome {
    if (greeting.version === version) startSession(greeting);
    return { version, root: vscode.Uri.file('/'), facts: factsOfThisMachine() };
  }

  context.subscriptions.push(
    log,
    { dispose: endSession },
    vscode.commands.registerCommand(companionCommand, (name: string, ...args: unknown[]) => {
      if (name === 'greet') return welcome(args[0] as Greeting);
      if (!session) throw new Error('The companion has been restarted.');
      return session.answer(name, args);
    }),
  );
}
