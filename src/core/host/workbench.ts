// The application around the windows.
import { Service } from './service';

export interface Clipboard {
  read(): Promise<string>;
  write(text: string): Promise<void>;
}

export interface Workbench {
  /** Runs a VS Code command. Commands use `editor.runHostCommand`, which flushes first. */
  run(id: string, ...args: unknown[]): Promise<unknown>;
  /** Closes completion lists and hints. */
  dismissPopups(): void;
  /** Closes the peek view or panel that has the keyboard, if one has. */
  closePane?(): Promise<boolean>;
  logError(error: unknown): void;
  exit(): Promise<void>;
}

export const hostCommandIds = new Service<() => Promise<string[]>>("VS Code's commands are not available here.");

export const installedExtensions = new Service<{ has(id: string, commandPrefix: string): Promise<boolean> }>(
  'There are no other extensions here.',
);

/** Says whether code from a file may run. A host without the notion of trust does not provide it. */
export const codeTrust = new Service<(file: string | undefined) => boolean>('This host does not judge trust.');

export const productVersions = new Service<{ extension: string; host: string }>('The version is not known here.');

export const browser = new Service<(url: string) => Promise<void>>('There is no browser here.');
