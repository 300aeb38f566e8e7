// The companion travels inside our VSIX, and is installed when the user has agreed once.
import * as vscode from 'vscode';
import { messageOf } from '../../../core/errors';
import { pause } from '../../../core/progress';
import { withoutLinks } from '../../host/labels';
import type { Parts } from '../../host/parts';
import type { Connection } from './connection';

const agreedKey = 'companionAgreed';
/** A new extension starts a moment after its installation has ended. */
const startWait = { tries: 40, pauseMs: 250 };

/** Says whether it is installed. VS Code puts it on the workspace's machine, since that is its only kind. */
export async function installCompanionVsix({ context }: Parts): Promise<boolean> {
  try {
    const vsix = vscode.Uri.joinPath(context.extensionUri, 'dist', 'companion.vsix');
    await context.globalState.update(agreedKey, true);
    await vscode.commands.executeCommand('workbench.extensions.installExtension', vsix);
    return true;
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(`Epsilon's companion was not installed: ${messageOf(error)}`));
    return false;
  }
}

export class Installer {
  private isOffering = false;

  constructor(
    private readonly parts: Parts,
    private readonly connection: Connection,
  ) {}

  get isAgreed(): boolean {
    return this.parts.context.globalState.get(agreedKey, false);
  }

  async offer(): Promise<void> {
    if (this.isOffering) return;
    this.isOffering = true;
    const chosen = await vscode.window.showInformationMessage(
      "To run programs and know your home directory on the workspace's machine, Epsilon needs its small companion " +
        'extension there. If you agree, it is also installed on other machines when you first connect to them.',
      'Install the Companion',
    );
    this.isOffering = false;
    if (chosen) await this.install();
  }

  async install(): Promise<void> {
    const { parts, connection } = this;
    if (!(await installCompanionVsix(parts))) return;
    let state = await connection.connect();
    for (let tries = 0; state === 'missing' && tries < startWait.tries; tries++) {
      await pause(startWait.pauseMs);
      state = await connection.connect();
    }
    if (state === 'connected') return;
    const message = "Epsilon's companion is installed. If it is enabled, it starts when the window is reloaded.";
    void vscode.window
      .showInformationMessage(message, 'Reload Window')
      .then((chosen) => chosen && vscode.commands.executeCommand('workbench.action.reloadWindow'));
  }
}
