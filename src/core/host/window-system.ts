import { Service } from './service';
import type { Placement } from './request';

export type WindowState = 'normal' | 'minimized' | 'maximized';
export type WindowAction = 'maximize' | 'minimize' | 'restore' | 'foreground';

/** The desktop window that holds the editor. A method that could not do its work throws, and says why. */
export interface MainWindow {
  id(): Promise<number>;
  state(): Promise<WindowState>;
  change(action: WindowAction): Promise<void>;
  place(placement: Placement): Promise<void>;
}

export const mainWindow = new Service<MainWindow>('VS Code in a browser cannot reach the window system.');

/** Windows' Dynamic Data Exchange. A conversation of 0 is none. */
export interface Dde {
  open(server: string, topic: string): Promise<number>;
  execute(conversation: number, message: string, timeoutMs: number): Promise<boolean>;
  close(conversation: number): Promise<boolean>;
}

export const dde = new Service<Dde>('DDE exists only on Windows.');
