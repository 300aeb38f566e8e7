import * as vscode from 'vscode';
import type { Environment, Machine, System } from '../../core/host/system';
import { fileNameOf, localFileName, remoteScheme, useRemoteRoot } from './file-names';

/** The API does not give the remote machine's full name, so it is taken from a file of that machine if one is open. */
function findRemoteRoot(): vscode.Uri | undefined {
  const inputs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
  return [...(vscode.workspace.workspaceFolders ?? []), ...inputs.filter((one) => one instanceof vscode.TabInputText)]
    .find(({ uri }) => uri.scheme === remoteScheme)
    ?.uri.with({ path: '/', query: '', fragment: '' });
}

/** The machine of this extension host, and the one that holds the files. Mostly they are the same. */
export class Machines implements Environment {
  /** Whether only a companion extension can reach the system that holds the files. */
  readonly areSplit: boolean;
  readonly own: Machine | undefined;
  readonly whyUnknown: string | undefined;
  /** The root of the disks of the files' machine, and its system once that is known. */
  private files: { root: vscode.Uri; system: System | undefined };

  constructor(
    context: vscode.ExtensionContext,
    private readonly system: System | undefined,
  ) {
    const { remoteName, uiKind } = vscode.env;
    const isRemote = remoteName !== undefined && context.extension.extensionKind === vscode.ExtensionKind.UI;
    this.areSplit = isRemote || (!system && uiKind === vscode.UIKind.Desktop);
    this.files = { root: vscode.Uri.file('/'), system: isRemote ? undefined : system };
    if (this.areSplit)
      this.whyUnknown =
        'That needs Epsilon\'s companion on the workspace\'s machine. Run "Epsilon: Install the Companion Extension".';
    if (!isRemote) return;
    this.files.root = findRemoteRoot() ?? vscode.Uri.from({ scheme: remoteScheme, authority: remoteName, path: '/' });
    useRemoteRoot(this.files.root);
    this.own = system && { ...system, homeDirectory: system.homeDirectory && localFileName(system.homeDirectory) };
  }

  get platform(): Machine['platform'] {
    return this.files.system?.platform ?? (/^[a-z]:/i.test(this.startDirectory) ? 'windows' : 'unix');
  }

  get homeDirectory(): string | undefined {
    const home = this.files.system?.homeDirectory;
    return home && this.nameOf(home);
  }

  get startDirectory(): string {
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
    return folder ? fileNameOf(folder) : (this.homeDirectory ?? '/');
  }

  variable(name: string): string | undefined {
    return this.files.system?.variable(name);
  }

  variableNames(): string[] {
    return this.files.system?.variableNames?.() ?? [];
  }

  /** Takes the companion's word for the files' machine. */
  meet(root: vscode.Uri, system: System): void {
    this.files = { root, system };
    if (root.scheme === remoteScheme) useRemoteRoot(root);
  }

  /** Our name for a path of the files' machine. */
  nameOf(path: string): string {
    const { root } = this.files;
    return root.scheme === 'file' ? localFileName(path) : fileNameOf(root.with({ path: path.replace(/^\/?/, '/') }));
  }

  /** What the files' machine calls it. Undefined if it is not on a disk there. */
  pathOf({ scheme, authority, path }: vscode.Uri): string | undefined {
    if (scheme !== this.files.root.scheme) return undefined;
    return scheme === 'file' && authority ? `//${authority}${path}` : path.replace(/^\/(?=[a-z]:)/i, '');
  }

  /** The system that holds a file, if we can reach it. */
  diskOf(uri: vscode.Uri): { system: System; path: string } | undefined {
    if (uri.scheme === 'file' && this.system) return { system: this.system, path: uri.fsPath };
    const [{ system }, path] = [this.files, this.pathOf(uri)];
    return system && path !== undefined ? { system, path } : undefined;
  }
}
