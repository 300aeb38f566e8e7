import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import { modeLine } from '../../commands/display/mode-line';
import { InlineEcho } from './inline-echo';
import { plainLabel } from './labels';
import { ZenMode } from './zen-mode';

function readVisibility(): { isVisible: boolean; hidesInZenMode: boolean } {
  const settings = vscode.workspace.getConfiguration();
  return {
    isVisible: settings.get('workbench.statusBar.visible', true),
    hidesInZenMode: settings.get('zenMode.hideStatusBar', true),
  };
}

/** The mode indicators and the echo area. */
export class StatusBar {
  private readonly modes = vscode.window.createStatusBarItem('epsilon.modes', vscode.StatusBarAlignment.Left, -1000);
  private readonly echo = vscode.window.createStatusBarItem('epsilon.echo', vscode.StatusBarAlignment.Left, -1001);
  private readonly inline = new InlineEcho();
  private shown: { modes?: string; message: string; isError: boolean } = { message: '', isError: false };
  private visibility = readVisibility();
  private readonly watcher = vscode.workspace.onDidChangeConfiguration(() => (this.visibility = readVisibility()));

  constructor(private readonly editor: Editor) {
    this.modes.name = 'Epsilon Modes';
    this.modes.command = 'epsilon.toggle';
    this.echo.name = 'Epsilon Echo Area';
  }

  update(isEnabled: boolean): void {
    const { message, isError } = this.editor.echo;
    const modes = isEnabled ? plainLabel(modeLine(this.editor)) : 'Epsilon off';
    // Each item that is touched sends the window a message, even if it stays the same.
    if (modes !== this.shown.modes) {
      this.modes.text = modes;
      this.modes.tooltip = `Turn Epsilon's keys ${isEnabled ? 'off' : 'on'}`;
      this.modes.show();
    }
    const isEchoSame = message === this.shown.message && isError === this.shown.isError;
    this.shown = { modes, message, isError };
    if (isEchoSame) return;
    this.echo.text = plainLabel(message);
    this.echo.tooltip = message;
    this.echo.backgroundColor = isError ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
    if (message === '') this.echo.hide();
    else this.echo.show();
  }

  /** Call it once the cursors have been sent, since the label goes beside them. */
  updateInline(): void {
    const { message, pending, isError } = this.editor.echo;
    this.inline.show(this.isHidden ? `${pending} ${message}`.trim() : '', isError && this.isHidden);
  }

  /** In place of the modes, since the echo area may hold the command's own word on its progress. */
  showBusy(hint: string): void {
    this.shown.modes = undefined;
    this.modes.text = `$(loading~spin) Working. ${plainLabel(hint)}`;
    if (this.isHidden) this.inline.show(`Working. ${hint}`, false);
  }

  dispose(): void {
    this.modes.dispose();
    this.echo.dispose();
    this.inline.dispose();
    this.watcher.dispose();
  }

  private get isHidden(): boolean {
    const { isVisible, hidesInZenMode } = this.visibility;
    return !isVisible || (hidesInZenMode && this.editor.state(ZenMode).isOn);
  }
}
