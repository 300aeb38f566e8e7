import { CommandError } from '../../core/errors';
import { shownName } from '../../core/paths';

export function requireTrustToRun(isTrusted: boolean): void {
  if (!isTrusted)
    throw new CommandError('Programs run only in a trusted workspace. See Workspaces: Manage Workspace Trust.');
}

/** Throws unless a program may start in `directory`. */
export function requirePlaceToRun(
  directory: string,
  { isTrusted, isOnDisk }: Record<'isTrusted' | 'isOnDisk', boolean>,
): void {
  requireTrustToRun(isTrusted);
  if (!isOnDisk)
    throw new CommandError(
      `Programs cannot run in ${shownName(directory)}, which is not on a disk of the workspace's machine.`,
    );
}
