import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { findProgram, installSystemPackages } from './programs';

const packageOf = { Xvfb: 'xvfb', openbox: 'openbox', wmctrl: 'wmctrl', xdotool: 'xdotool', xprop: 'x11-utils' };

/** Whether this machine can have a virtual display, once the missing Debian packages are installed. */
export function ensureVirtualDisplay(): boolean {
  const missing = Object.entries(packageOf).flatMap(([program, name]) => (findProgram(program) ? [] : [name]));
  return process.platform === 'linux' && (missing.length === 0 || installSystemPackages(...missing));
}

/** An X server with a window manager. It listens on no TCP port. */
export async function startVirtualDisplay(): Promise<{ name: string; stop(): void }> {
  const started: ChildProcess[] = [];
  const stop = () => started.forEach((child) => child.kill());
  process.once('exit', stop);
  const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1400x900x24'];
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  started.push(server);
  const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  const name = `:${String(number).trim()}`;
  const env = { ...process.env, DISPLAY: name };
  const manager = spawn('openbox', ['--sm-disable'], { stdio: 'ignore', env });
  started.push(manager);
  while (!execFileSync('xprop', ['-root', '_NET_SUPPORTING_WM_CHECK'], { env }).includes('0x')) {
    if (manager.exitCode !== null) throw new Error('openbox did not start.');
    await pause(50);
  }
  return { name, stop };
}
