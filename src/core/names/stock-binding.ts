import type { Editor } from '../editor';
import type { Key } from '../keys/codes';

/** Whether `key` runs our own command of that name. Only then may a shortcut do its work without calling it. */
export function runsStock(editor: Editor, key: Key, name: string): boolean {
  return editor.boundName(key) === name && !editor.names.isReplaced(name);
}
