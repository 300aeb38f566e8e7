// Where the keys run, and the setting that moves them away from what makes them late.

export type KeyHost = 'worker' | 'server' | 'remote' | 'shared' | 'apart';

export const whereKeysRun: Record<KeyHost, string> = {
  worker: 'in a web worker, beside the window',
  server: 'on the server, in the process that its other extensions share',
  remote: 'on the remote machine, in the process that its other extensions share',
  shared: 'on this machine, in the process that other extensions share',
  apart: 'on this machine, in a separate process',
};

export interface WindowFacts {
  hasSystem: boolean;
  isBrowser: boolean;
  isOnRemote: boolean;
  hasAffinity: boolean;
}

export function keyHostOf({ hasSystem, isBrowser, isOnRemote, hasAffinity }: WindowFacts): KeyHost {
  if (!hasSystem) return 'worker';
  if (isOnRemote) return isBrowser ? 'server' : 'remote';
  return hasAffinity ? 'apart' : 'shared';
}

/** An entry for us in a setting that maps extensions' ids to values. */
export interface Cure {
  setting: string;
  value(entries: Record<string, unknown>): unknown;
  /** What the user is told before agreeing. */
  effect: string;
  needsCompanion: boolean;
}

export const affinitySetting = 'extensions.experimental.affinity';

const intoWorker: Cure = {
  setting: 'remote.extensionKind',
  value: () => ['web'],
  effect:
    "They can run in the browser instead. That installs a small companion extension on the server, and other extensions can then no longer call Epsilon's API.",
  needsCompanion: true,
};

const intoOwnProcess: Cure = {
  setting: affinitySetting,
  // Extensions with the same number share a process.
  value: (entries) => Math.max(0, ...Object.values(entries).filter((one) => typeof one === 'number')) + 1,
  effect: 'They can run in a process of their own instead. Extensions that depend on Epsilon move with them.',
  needsCompanion: false,
};

/** VS Code applies affinity only to the hosts of the user's own machine, so a remote one has no such cure. */
export const cures: Partial<Record<KeyHost, Cure>> = { server: intoWorker, shared: intoOwnProcess };

/** The cure that has put the keys where they are. */
export const curesInForce: Partial<Record<KeyHost, Cure>> = { worker: intoWorker, apart: intoOwnProcess };
