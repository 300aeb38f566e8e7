import * as vscode from 'vscode';

/** Resolves once VS Code has acted on all that we sent, and we have the events that it caused. */
export async function roundTrip(): Promise<void> {
  await vscode.commands.executeCommand('noop');
}

/** Waits until `isMet`, which is asked again at each of `events`. Returns false if that takes over `limitMs`. */
export async function until(isMet: () => boolean, events: vscode.Event<unknown>[], limitMs = 2000): Promise<boolean> {
  if (isMet()) return true;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let listeners: vscode.Disposable[] = [];
  try {
    return await new Promise((resolve) => {
      timer = setTimeout(() => resolve(false), limitMs);
      listeners = events.map((event) => event(() => isMet() && resolve(true)));
    });
  } finally {
    clearTimeout(timer);
    vscode.Disposable.from(...listeners).dispose();
  }
}
