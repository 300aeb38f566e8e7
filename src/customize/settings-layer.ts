import type { Editor } from '../core/editor';
import type { Value } from '../core/names/declarations';
import { requireVariable, setVariable } from '../core/set-variable';

/** The variables that are also VS Code settings. None names a file or a program, since a workspace may set them. */
// prettier-ignore
export const variablesWithSettings = [
  'margin-right', 'c-fill-column', 'comment-column', 'auto-indent', 'sentence-end-double-space', 'case-fold',
  'search-wraps', 'kill-buffers', 'clipboard-access', 'typing-deletes-highlight', 'shift-selects',
  'insert-default-response', 'prompt-with-buffer-directory', 'window-overlap', 'want-backups', 'record-customizations',
];

/** Lays VS Code's settings over the values from einit.ecm, and uncovers those again when a setting goes. */
export class SettingsLayer {
  private readonly laid = new Map<string, { value: Value; covered: Value }>();

  constructor(private readonly editor: Editor) {}

  gave(name: string, value: Value): boolean {
    return this.laid.get(name)?.value === value;
  }

  /** @param value Undefined if the user has no such setting. */
  async follow(name: string, value: Value | undefined): Promise<void> {
    const { editor } = this;
    const before = this.laid.get(name);
    if (value === before?.value) return;
    const covered = before?.covered ?? editor.variables.getDefault(requireVariable(editor, name));
    await setVariable(editor, name, value ?? covered, 'default');
    if (value === undefined) this.laid.delete(name);
    else this.laid.set(name, { value, covered });
  }
}
