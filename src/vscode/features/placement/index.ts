// Notices when keys are often late, and offers to run them elsewhere.
import * as vscode from 'vscode';
import type { Parts } from '../../host/parts';
import { roundTrip } from '../../host/waiting';
import { type KeyHost, whereKeysRun } from './cures';
import { Lateness } from './lateness';
import { Mover } from './moving';

const roundTrips = 11;

async function describeDelay(host: KeyHost, { keys, lateKeys, longest }: Lateness): Promise<string> {
  const times: number[] = [];
  while (times.length < roundTrips) {
    const start = performance.now();
    await roundTrip();
    times.push(performance.now() - start);
  }
  const median = times.sort((one, other) => one - other)[roundTrips >> 1];
  const worst = lateKeys > 0 ? `, by up to ${Math.round(longest)} ms` : '';
  return (
    `Epsilon's keys run ${whereKeysRun[host]}. A round trip to the window takes ${median.toFixed(1)} ms. ` +
    `Of the last ${keys} keys, ${lateKeys} came late${worst}.`
  );
}

/** It sends no message of its own: a typed character is timed as it goes to VS Code anyway. */
function timeTyping({ editor, display }: Parts, lateness: Lateness): void {
  let typedAt: number | undefined;
  const end = () => {
    if (typedAt !== undefined) lateness.noteRoundTrip(performance.now() - typedAt);
    typedAt = undefined;
  };
  display.flushed.listen(end);
  editor.loop.willRun.listen(({ name }) => {
    end();
    if (name === 'normal-character' && !editor.prompt) typedAt = performance.now();
  });
}

export function watchKeyDelay(parts: Parts): void {
  const { context, editor, stalls } = parts;
  const lateness = new Lateness();
  const mover = new Mover(parts);
  const { host } = mover;
  const toldKey = `toldOfLateKeys:${host}`;
  let isSettled = host === 'worker' || host === 'apart' || context.globalState.get(toldKey, false);

  function tellOnce(): void {
    isSettled = true;
    if (!vscode.workspace.getConfiguration('epsilon').get('noticeLateKeys')) return;
    void context.globalState.update(toldKey, true);
    void mover.offer(`Epsilon's keys are often late. They run ${whereKeysRun[host]}.`);
  }

  stalls.heldUp.listen((length) => lateness.noteStall(length, performance.now()));
  // On the user's own machine a slow round trip means a busy window, which no move cures.
  if (host === 'server' || host === 'remote') timeTyping(parts, lateness);
  editor.keyboard.willPress.listen(() => {
    stalls.check();
    lateness.noteKey(performance.now());
    if (!isSettled && lateness.isOften) tellOnce();
  });
  context.subscriptions.push(
    vscode.commands.registerCommand('epsilon.showKeyDelay', async () => {
      void mover.offer(await describeDelay(host, lateness));
    }),
  );
  void mover.confirmMove();
}
