import { chmod, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import type { System } from '../core/host/system';
import { hasAltGrLayout } from './keyboard-layouts';

const anyoneMayWrite = 0o222;
const ownerMayWrite = 0o200;

export const nodeSystem: System = {
  platform: process.platform === 'win32' ? 'windows' : process.platform === 'darwin' ? 'mac' : 'unix',
  homeDirectory: process.platform === 'win32' ? homedir().replaceAll('\\', '/') : homedir(),
  variable: (name) => process.env[name],
  variableNames: () => Object.keys(process.env),
  hasAltGrLayout: process.platform === 'win32' ? hasAltGrLayout : undefined,
  isReadOnly: async (path) => ((await stat(path)).mode & anyoneMayWrite) === 0,
  async setReadOnly(path, readOnly) {
    const { mode } = await stat(path);
    await chmod(path, readOnly ? mode & ~anyoneMayWrite : mode | ownerMayWrite);
  },
};
