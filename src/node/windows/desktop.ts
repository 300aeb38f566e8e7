// What each window system provides. main-window.ts builds on it.
import { execFile } from 'node:child_process';
import type { WindowAction, WindowState } from '../../core/host/window-system';
import { CommandError } from '../../core/errors';

export interface DesktopWindow {
  id: number;
  title: string;
  processId: number;
  isActive: boolean;
}

export interface ScreenRectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** `change` and `move` only ask. The caller checks that the window has followed. */
export interface Desktop {
  /** False where `DesktopWindow.id` is only our own. */
  readonly hasWindowIds: boolean;
  windows(): Promise<DesktopWindow[]>;
  state(id: number): Promise<WindowState>;
  change(id: number, action: WindowAction): Promise<void>;
  /** With the window's frame. */
  bounds(id: number): Promise<ScreenRectangle>;
  move(id: number, bounds: ScreenRectangle): Promise<void>;
  screenSize(): Promise<{ width: number; height: number }>;
}

/** Runs a program without a shell, and returns its output. */
export function output(program: string, args: string[], env: NodeJS.ProcessEnv): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { env, timeout: 10_000 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const cause = error.killed ? 'it did not answer' : stderr.trim().split('\n')[0] || `exit code ${error.code}`;
      const missing = `Controlling the window needs the program ${program}, which is not installed.`;
      reject(new CommandError(error.code === 'ENOENT' ? missing : `${program} failed: ${cause}`));
    });
  });
}
