import type { Editor } from './editor';
import { CommandError } from './errors';
import { codeTrust } from './host/workbench';
import { baseName } from './paths';

/** `file` is undefined for text that has none. */
export function requireTrust(editor: Editor, file: string | undefined): void {
  if (editor.services.find(codeTrust)?.(file) !== false) return;
  throw new CommandError(
    `${file ? baseName(file) : 'This buffer'} is not loaded, because this workspace is not trusted.`,
  );
}
