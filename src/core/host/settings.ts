// The host's settings.
import type { TextBuffer } from '../text/buffer';
import { Service } from './service';

/** VS Code's settings, by their full names. */
export interface Settings {
  /** The value in force for the current window. */
  get(name: string): unknown;
  /** Stores it in the user's settings. It is an error if another level of settings overrides it. */
  set(name: string, value: unknown): Promise<void>;
  /** Whether the buffer's language or workspace has a value of its own. */
  isOverridden(name: string, buffer: TextBuffer): boolean;
  /** The absolute name of the directory that the user has chosen for einit.ecm, if any. */
  customizationDirectory(): string | undefined;
}

export const settings = new Service<Settings>("VS Code's settings are not available here.");
