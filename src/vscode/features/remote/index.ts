// With the keys in another host than the files, a companion extension does the work on the files' machine.
import * as vscode from 'vscode';
import { pause } from '../../../core/progress';
import { runStartUpHooks } from '../../../eel/pointer-primitives/control';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';
import { queueCustomizing } from '../customize';
import { Connection } from './connection';
import { Installer } from './installing';

/** How long the first keys wait for the companion, which tells where einit.ecm is and what `~` means. */
const startLimitMs = 4000;
/** VS Code restarts an extension host that has died. */
const reconnecting = { tries: 10, pauseMs: 3000 };

async function reconnect(connection: Connection): Promise<void> {
  for (let tries = 0; tries < reconnecting.tries; tries++) {
    await pause(reconnecting.pauseMs);
    if ((await connection.connect()) !== 'missing') return;
  }
}

/** With no system of our own, the customizations are on the companion's machine, and start-up found none. */
function customizeLate(parts: Parts): void {
  const { editor } = parts;
  queueCustomizing(parts);
  editor.loop.submit(() => runStartUpHooks(editor)).catch(() => undefined);
}

function connectAtStart(parts: Parts, connection: Connection, installer: Installer): void {
  const { editor, system } = parts;
  const { globalState } = parts.context;
  // Whether the companion answered last time. On a machine that is new to us it is undefined.
  const machineKey = `companionAnswers:${uriOf('/').authority}`;
  const answered = globalState.get<boolean>(machineKey);
  connection.connected.listen(() => void globalState.update(machineKey, true));

  const first = connection.connect();
  void editor.loop.submit(async () => {
    if (answered !== false) await Promise.race([first, pause(startLimitMs)]);
    if (!system && !connection.isConnected) void connection.connected.next().then(() => customizeLate(parts));
  });
  void first.then(async (state) => {
    if (state === 'ofAnotherRelease') return installer.install();
    if (state === 'connected') return;
    await globalState.update(machineKey, false);
    // A user who has declined it here, or removed it, is asked again only on running a program.
    if (answered === undefined) await (installer.isAgreed ? installer.install() : installer.offer());
  });
}

export function useCompanion(parts: Parts): void {
  const { context, machines } = parts;
  const onRequest = (install: () => unknown) =>
    context.subscriptions.push(vscode.commands.registerCommand('epsilon.installCompanion', install));
  if (!machines.areSplit)
    return void onRequest(
      () => void vscode.window.showInformationMessage('Epsilon needs no companion in this window.'),
    );

  const connection = new Connection(parts);
  const installer = new Installer(parts, connection);
  onRequest(() => installer.install());
  connection.lost.listen(() => void reconnect(connection));
  // It may have been installed or enabled by hand since we last looked.
  connection.missed.listen(
    () => void connection.connect().then((state) => (state === 'connected' ? undefined : installer.offer())),
  );
  connectAtStart(parts, connection, installer);
}
