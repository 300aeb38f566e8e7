import * as vscode from 'vscode';

export const remoteScheme = 'vscode-remote';

/** A fact of the window, set when the files are on another machine than this host. It holds with no folder open too. */
let remoteRoot: vscode.Uri | undefined;

export function useRemoteRoot(root: vscode.Uri): void {
  remoteRoot = root;
}

/** Plain paths mean the file system of the workspace, be it local, remote or virtual. */
function homeUri(): vscode.Uri {
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? remoteRoot ?? vscode.Uri.file('/');
}

export function fileNameOf(uri: vscode.Uri): string {
  const home = homeUri();
  const path = uri.path.replace(/^\/([a-z]):/i, (_, drive: string) => `${drive.toUpperCase()}:`);
  if (uri.scheme === 'file' && home.scheme === 'file') return uri.authority ? `//${uri.authority}${uri.path}` : path;
  // A window has only one remote machine.
  return uri.scheme === home.scheme && (uri.authority === home.authority || uri.scheme === remoteScheme)
    ? path
    : `${uri.scheme}://${uri.authority}${uri.path}`;
}

export function uriOf(file: string): vscode.Uri {
  const [, scheme, authority, path] = /^([a-z][\w+.-]+):(?:\/\/([^/]*))?(\/.*)$/is.exec(file) ?? [];
  if (scheme) return vscode.Uri.from({ scheme, authority, path });
  const home = homeUri();
  return home.scheme === 'file' ? vscode.Uri.file(file) : home.with({ path: file.startsWith('/') ? file : `/${file}` });
}

/** The URI of a file on this machine, whatever the workspace's file system is. */
export function localFileName(path: string): string {
  return fileNameOf(vscode.Uri.file(path));
}

/** The URI of a new file's document until it is saved. VS Code's own Save takes a share's server from it. */
export function untitledUriOf(file: string): vscode.Uri {
  const { scheme, authority, path } = uriOf(file);
  return vscode.Uri.from({ scheme: 'untitled', authority: scheme === 'file' ? authority : '', path });
}
