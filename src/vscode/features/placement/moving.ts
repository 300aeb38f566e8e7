import * as vscode from 'vscode';
import { messageOf } from '../../../core/errors';
import { withoutLinks } from '../../host/labels';
import type { Parts } from '../../host/parts';
import { installCompanionVsix } from '../remote/installing';
import { affinitySetting, type Cure, cures, curesInForce, type KeyHost, keyHostOf, whereKeysRun } from './cures';

const justMovedKey = 'keysJustMoved';
const earlierEntryKey = ({ setting }: Cure) => `entryBefore:${setting}`;

function usersEntries(setting: string): Record<string, unknown> {
  return { ...vscode.workspace.getConfiguration().inspect<Record<string, unknown>>(setting)?.globalValue };
}

/** Moves the keys to another extension host and back. Either takes a reload. */
export class Mover {
  readonly host: KeyHost;

  constructor(private readonly parts: Parts) {
    const { extension } = parts.context;
    this.host = keyHostOf({
      hasSystem: parts.system !== undefined,
      isBrowser: vscode.env.uiKind === vscode.UIKind.Web,
      isOnRemote: extension.extensionKind === vscode.ExtensionKind.Workspace,
      hasAffinity: extension.id in usersEntries(affinitySetting),
    });
  }

  /** Shows `news` with the button that applies here, if any does. */
  async offer(news: string): Promise<void> {
    const { context } = this.parts;
    const [cure, inForce] = [cures[this.host], curesInForce[this.host]];
    const show = vscode.window.showInformationMessage;
    try {
      if (cure) {
        if (await show(`${news} ${cure.effect}`, 'Move and Reload')) await this.move(cure);
      } else if (inForce && context.extension.id in usersEntries(inForce.setting)) {
        if (await show(news, 'Move Back and Reload'))
          await this.reloadWith(inForce, context.globalState.get(earlierEntryKey(inForce)));
      } else {
        await show(this.host === 'remote' ? `${news} Install Epsilon on your own machine to run them there.` : news);
      }
    } catch (error) {
      void vscode.window.showErrorMessage(withoutLinks(`The keys were not moved: ${messageOf(error)}`));
    }
  }

  /** After the reload, says where the keys are and offers the way back. */
  async confirmMove(): Promise<void> {
    const { globalState } = this.parts.context;
    if (!globalState.get(justMovedKey)) return;
    await globalState.update(justMovedKey, undefined);
    await this.offer(`Epsilon's keys now run ${whereKeysRun[this.host]}.`);
  }

  private async move(cure: Cure): Promise<void> {
    const { globalState, extension } = this.parts.context;
    if (cure.needsCompanion && !(await installCompanionVsix(this.parts))) return;
    const entries = usersEntries(cure.setting);
    await globalState.update(earlierEntryKey(cure), entries[extension.id]);
    await globalState.update(justMovedKey, true);
    await this.reloadWith(cure, cure.value(entries));
  }

  /** Other extensions' entries stay. Undefined removes ours. */
  private async reloadWith({ setting }: Cure, value: unknown): Promise<void> {
    const entries = Object.entries({ ...usersEntries(setting), [this.parts.context.extension.id]: value });
    const kept = entries.filter(([, one]) => one !== undefined);
    await vscode.workspace
      .getConfiguration()
      .update(setting, kept.length > 0 ? Object.fromEntries(kept) : undefined, vscode.ConfigurationTarget.Global);
    // The reload cancels this call, which is no failure.
    vscode.commands.executeCommand('workbench.action.reloadWindow').then(undefined, () => undefined);
  }
}
