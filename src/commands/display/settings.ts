import type { Editor } from '../../core/editor';
import { Service } from '../../core/host/service';

/** VS Code's settings, by their full names. */
export interface Settings {
  /** The value in force for the current window. */
  get(name: string): unknown;
  /** Stores it in the user's settings. It is an error if another level of settings overrides it. */
  set(name: string, value: unknown): Promise<void>;
}

export const settings = new Service<Settings>("VS Code's settings are not available here.");

export function changeSetting(editor: Editor, name: string, value: unknown): Promise<void> {
  return editor.throughHost(() => editor.services.get(settings).set(name, value));
}
