import { CommandError } from '../../core/errors';

/** What decides whether this copy of the extension may start a program. */
export interface Circumstances {
  isTrusted: boolean;
  /** The workspace is on another machine than the extension. */
  isRemote: boolean;
  /** The directory is on a real disk of the extension's machine. */
  isOnDisk: boolean;
}

export function requireTrust(isTrusted: boolean): void {
  if (!isTrusted)
    throw new CommandError('Programs run only in a trusted workspace. See Workspaces: Manage Workspace Trust.');
}

export function checkMayRun(directory: string, { isTrusted, isRemote, isOnDisk }: Circumstances): void {
  requireTrust(isTrusted);
  if (isRemote) {
    throw new CommandError(
      'Epsilon runs on your machine, and the workspace is on another. Use push for a terminal there, ' +
        'or move Epsilon there with the setting remote.extensionKind.',
    );
  }
  if (!isOnDisk) throw new CommandError(`Programs cannot run in ${directory}, which is not on a disk.`);
}
