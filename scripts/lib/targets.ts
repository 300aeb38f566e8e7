// The Marketplace gives each user the VSIX for their platform, or else the universal one.
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './programs';
import { copyKoffi } from './windows-packages';

/** Only Windows needs a native module, so every other platform takes the universal VSIX. */
export const allTargets = ['win32-x64', 'win32-arm64', 'universal'];

export function targetOf({ platform, arch }: { platform: string; arch: string }): string {
  return allTargets.find((target) => target === `${platform}-${arch}`) ?? 'universal';
}

/** Leaves in dist/ the native modules of this target, and no others. */
export function placeNativeModules(target: string): void {
  const dist = path.join(projectRoot, 'dist');
  for (const name of readdirSync(dist)) if (name.startsWith('koffi-')) rmSync(path.join(dist, name));
  const [platform, arch] = target.split('-');
  if (platform === 'win32') copyKoffi(dist, arch);
}
