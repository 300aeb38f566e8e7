// The window system's services. Their code loads when they are first used.
import * as vscode from 'vscode';
import { type Dde, dde, type MainWindow, mainWindow } from '../../../core/host/window-system';
import { CommandError } from '../../../core/errors';
import { ownMachine } from '../../../core/host/system';
import type { Clues } from '../../../node/windows/main-window';
import type { Parts } from '../../host/parts';
import { until } from '../../host/waiting';
import { cellSize } from '../../host/window-sizes';

/** Roughly what VS Code puts around the text: bars, tabs, line numbers and the scroll bar. */
const marginPixels = { width: 130, height: 115 };

function cluesOf(processIds: number[], waylandAdvice: string): Clues {
  const { appName, uiKind } = vscode.env;
  const names = [vscode.workspace.workspaceFolders?.[0]?.name ?? ''].filter(Boolean);
  const tabLabel = vscode.window.tabGroups.activeTabGroup.activeTab?.label ?? '';
  const common = { workspaceName: vscode.workspace.name ?? '', tabLabel, isFocused: vscode.window.state.focused };
  if (uiKind === vscode.UIKind.Desktop) return { ...common, processIds, surelyInTitle: [], whyMissing: waylandAdvice };
  const whyMissing = `It is a remote window, or a browser tab that is not in front. ${waylandAdvice}`;
  const isOneFolder = !vscode.workspace.workspaceFile;
  return { ...common, processIds: undefined, surelyInTitle: [appName, ...(isOneFolder ? names : [])], whyMissing };
}

/** Only desktop VS Code has this command. It needs no tools and no rights, and works in a remote window too. */
const focusWindow = 'workbench.action.focusWindow';

/** Returns whether the window now has the focus. */
async function raiseThroughVsCode(): Promise<boolean> {
  if (!(await vscode.commands.getCommands(true)).includes(focusWindow)) return false;
  await vscode.commands.executeCommand(focusWindow);
  return until(() => vscode.window.state.focused, [vscode.window.onDidChangeWindowState]);
}

export function provideWindowSystem({ editor, context }: Parts): void {
  let loaded: { window: MainWindow; dde?: Dde } | undefined;

  async function load(): Promise<NonNullable<typeof loaded>> {
    const { DesktopMainWindow, editorProcessIds, openDesktop, waylandAdvice } = await import('../../../node/windows');
    if (loaded) return loaded;
    const opened = openDesktop(context.asAbsolutePath('dist'));
    const window = new DesktopMainWindow(opened.desktop, {
      clues: () => cluesOf(editorProcessIds(), waylandAdvice()),
      pixelsFor: (dimension, cells) => Math.round(cells * cellSize(dimension)) + marginPixels[dimension],
    });
    return (loaded = { window, dde: opened.dde });
  }

  async function window(): Promise<MainWindow> {
    const runsRemotely = vscode.env.remoteName && context.extension.extensionKind === vscode.ExtensionKind.Workspace;
    if (runsRemotely && vscode.env.uiKind === vscode.UIKind.Desktop)
      throw new CommandError('This is a remote window: the extension runs on another machine than the desktop.');
    return (await load()).window;
  }

  editor.services.provide(mainWindow, {
    id: async () => (await window()).id(),
    state: async () => (await window()).state(),
    async change(action) {
      if (action !== 'foreground' || !(await raiseThroughVsCode())) await (await window()).change(action);
    },
    place: async (placement) => (await window()).place(placement),
  });
  if (ownMachine(editor.host.environment).platform !== 'windows') return;
  editor.services.provide(dde, {
    open: async (...args) => (await load()).dde?.open(...args) ?? 0,
    execute: async (...args) => (await load()).dde?.execute(...args) ?? false,
    close: async (...args) => (await load()).dde?.close(...args) ?? false,
  });
}
