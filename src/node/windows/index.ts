import type { Dde } from '../../core/host/window-system';
import { CommandError } from '../../core/errors';
import type { Desktop } from './desktop';
import { MacDesktop } from './mac';
import { createWin32 } from './win32';
import { X11Desktop } from './x11';

export { DesktopMainWindow } from './main-window';

/** The processes that may own the window of the VS Code that runs this extension. */
export function editorProcessIds(): number[] {
  return [Number(process.env.VSCODE_PID), process.ppid].filter((id) => id > 0);
}

export function waylandAdvice(env: NodeJS.ProcessEnv = process.env): string {
  const advice = 'Wayland lets no program control windows: start VS Code with --ozone-platform=x11.';
  return env.WAYLAND_DISPLAY ? advice : '';
}

/** @param dist The folder of the extension's bundles. */
export function openDesktop(dist: string, env: NodeJS.ProcessEnv = process.env): { desktop: Desktop; dde?: Dde } {
  if (process.platform === 'win32') {
    const win32 = createWin32(dist);
    return { desktop: win32, dde: win32 };
  }
  if (process.platform === 'darwin') return { desktop: new MacDesktop(editorProcessIds()[0], env) };
  if (env.DISPLAY) return { desktop: new X11Desktop(env) };
  throw new CommandError(waylandAdvice(env) || 'The machine that runs the extension has no X11 display.');
}
