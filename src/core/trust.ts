import type { Editor } from './editor';
import { CommandError } from './errors';
import { baseName } from './paths';
import { Service } from './host/service';

/** Says whether code from a file may run. A host without the notion of trust does not provide it. */
export const codeTrust = new Service<(file: string | undefined) => boolean>('This host does not judge trust.');

/** `file` is undefined for text that has none. */
export function requireTrust(editor: Editor, file: string | undefined): void {
  if (editor.services.find(codeTrust)?.(file) !== false) return;
  throw new CommandError(
    `${file ? baseName(file) : 'This buffer'} is not loaded, because this workspace is not trusted.`,
  );
}
