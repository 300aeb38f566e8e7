import * as vscode from 'vscode';
import type { PageMotion, MotionResult } from '../../../core/host/viewer';
import { Signal } from '../../../core/signal';
import { until } from '../../host/waiting';
import { activeTabSettled } from '../../host/workbench';
import type { FromPage, SceneMessage, ToPage, UserAction } from './viewer-messages';

const viewType = 'epsilon.viewer';
const ordinals = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];
/** For a panel that has gone, so that this is not taken for the end of its text. */
const unanswered: MotionResult = { moved: true, link: -1 };

function viewerGroup(): vscode.TabGroup | undefined {
  return vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some(({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(viewType)),
  );
}

/**
 * The webview panel, from opening to closing. It opens beside the editor and leaves the focus there:
 * keys pressed while a webview loads would be lost, and keys that come through one can overtake others.
 */
export class ViewerPanel {
  readonly acted = new Signal<[UserAction]>();
  /** The user has closed it, or put another tab in front of it. */
  readonly abandoned = new Signal();
  private readonly panel: vscode.WebviewPanel;
  private readonly homeColumn = vscode.window.tabGroups.activeTabGroup.viewColumn;
  private readonly groupsBefore = vscode.window.tabGroups.all.length;
  private scene: SceneMessage | undefined;
  private isReady = false;
  private hasScreenReader = false;
  private isClosing = false;
  private isDisposed = false;
  private isAbandoned = false;
  /** The page has had a key or a click, and so the focus. */
  private wasUsed = false;
  private isDrained = false;
  /** Those that the page has yet to answer, oldest first. */
  private moves: { motion: PageMotion; resolve(result: MotionResult): void }[] = [];

  constructor(html: string, title: string) {
    const hasTab = vscode.window.tabGroups.activeTabGroup.activeTab !== undefined;
    const viewColumn = hasTab ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    const options = { enableScripts: true, enableForms: false, localResourceRoots: [] };
    this.panel = vscode.window.createWebviewPanel(viewType, title, { viewColumn, preserveFocus: true }, options);
    this.panel.webview.html = html;
    this.panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    this.panel.onDidChangeViewState(() => this.isReady && !this.panel.visible && this.abandon());
    this.panel.onDidDispose(() => {
      this.isDisposed = true;
      this.abandon();
    });
  }

  get isUsable(): boolean {
    return !this.isClosing;
  }

  show(scene: SceneMessage): void {
    this.scene = scene;
    this.panel.title = scene.name;
    this.post(scene);
  }

  move(motion: PageMotion): Promise<MotionResult> {
    if (this.isClosing) return Promise.resolve(unanswered);
    this.post({ type: 'move', motion });
    return new Promise((resolve) => this.moves.push({ motion, resolve }));
  }

  /** After a click, commands should again act on the user's window. A screen reader stays on the page. */
  async giveBackFocus(): Promise<void> {
    if (this.isDisposed || (this.hasScreenReader && !this.isClosing) || viewerGroup()?.viewColumn === this.homeColumn)
      return;
    await activeTabSettled();
    const ordinal = ordinals.at(this.homeColumn - 1);
    if (this.isDisposed || !this.panel.active || !ordinal) return;
    await vscode.commands.executeCommand(`workbench.action.focus${ordinal}EditorGroup`);
    await activeTabSettled();
  }

  /** The next command may count windows, so this waits until VS Code has told us of the panel's going. */
  async close(): Promise<void> {
    const { tabGroups } = vscode.window;
    const events = [tabGroups.onDidChangeTabs, tabGroups.onDidChangeTabGroups];
    this.stop();
    // Closed before it has opened, it would leave an empty group behind.
    await until(() => this.isDisposed || viewerGroup() !== undefined, events);
    await this.giveBackFocus();
    if (this.wasUsed && !this.isDisposed) await this.drain();
    const closesGroup =
      viewerGroup()?.tabs.length === 1 &&
      tabGroups.all.length > this.groupsBefore &&
      vscode.workspace.getConfiguration('workbench.editor').get('closeEmptyGroups');
    const groupsAfter = tabGroups.all.length - (closesGroup ? 1 : 0);
    this.panel.dispose();
    await until(() => !viewerGroup() && tabGroups.all.length <= groupsAfter, events);
    // A webview can take the focus back late, and then it goes nowhere when the panel does.
    if (this.wasUsed && !this.isAbandoned)
      await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    await activeTabSettled();
  }

  /** Keys pressed in the page may still be on their way, and would go with it. Its answer comes after them. */
  private async drain(): Promise<void> {
    this.post({ type: 'drain' });
    await until(() => this.isDrained || this.isDisposed, [this.panel.webview.onDidReceiveMessage], 500);
  }

  private post(message: ToPage): void {
    if (this.isReady && !this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private receive(message: FromPage): void {
    if (message.type === 'moved') this.moves.shift()?.resolve(message);
    else if (message.type === 'drained') this.isDrained = true;
    else if (message.type !== 'ready') {
      this.wasUsed = true;
      this.acted.emit(message);
    } else if (!this.isClosing) {
      this.isReady = true;
      this.hasScreenReader = message.hasScreenReader;
      if (this.scene) this.post(this.scene);
      for (const { motion } of this.moves) this.post({ type: 'move', motion });
      if (this.hasScreenReader && this.scene?.controls) this.panel.reveal();
    }
  }

  private stop(): void {
    this.isClosing = true;
    for (const { resolve } of this.moves.splice(0)) resolve(unanswered);
  }

  private abandon(): void {
    if (this.isClosing) return;
    this.isAbandoned = true;
    this.stop();
    this.abandoned.emit();
  }
}
