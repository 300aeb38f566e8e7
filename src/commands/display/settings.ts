import type { Editor } from '../../core/editor';
import { settings } from '../../core/host/settings';

export function changeSetting(editor: Editor, name: string, value: unknown): Promise<void> {
  return editor.throughHost(() => editor.services.get(settings).set(name, value));
}
