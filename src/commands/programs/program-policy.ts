import { CommandError } from '../../core/errors';

/** What decides whether this copy of the extension may start a program, and how. */
export interface Circumstances {
  isTrusted: boolean;
  /** The workspace is on another machine than the extension. */
  isRemote: boolean;
  /** That of the directory's URI. */
  scheme: string;
}

export function requireTrustToRun(isTrusted: boolean): void {
  if (!isTrusted)
    throw new CommandError('Programs run only in a trusted workspace. See Workspaces: Manage Workspace Trust.');
}

/** The machine that a program for `directory` runs on, as the extension sees it. Throws if there is none. */
export function machineFor(directory: string, { isTrusted, isRemote, scheme }: Circumstances): 'local' | 'remote' {
  requireTrustToRun(isTrusted);
  if (scheme !== (isRemote ? 'vscode-remote' : 'file'))
    throw new CommandError(`Programs cannot run in ${directory}, which is not on a disk of the workspace's machine.`);
  if (isRemote && /^[a-z]:/i.test(directory)) {
    throw new CommandError(
      'Epsilon cannot run programs on a remote Windows machine from this one. Use push for a terminal there, ' +
        'or move Epsilon there with the setting remote.extensionKind.',
    );
  }
  return isRemote ? 'remote' : 'local';
}
