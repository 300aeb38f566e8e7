// einit.ecm: finding it, loading it at the start, and changing it. A real Epsilon may share it.
import { decodeOwnFile, rewriteText } from '../core/decode';
import { customizationDirectory, expandOwnFileName } from '../core/file-names';
import type { Editor } from '../core/editor';
import { CommandError, FileError, messageOf } from '../core/errors';
import { resolvePath } from '../core/paths';
import { findOnPath } from '../core/search-path';
import type { TextBuffer } from '../core/text/buffer';
import type { Edit } from '../core/text/edit';
import { ownMachine } from '../core/host/system';
import { replaceFile } from '../primitives/low-level/replace-file';
import { loadCommands, type LoadOutcome, readCommandFile } from './load';
import type { Rewrite } from './rewrite';
import { loadCustomizations } from './variables';

export const initFileName = 'einit.ecm';

/** The one that is loaded, or else the place for a new one. */
export async function initFile(editor: Editor): Promise<string> {
  const found = await findOnPath(editor, initFileName);
  if (found) return found;
  const directory = customizationDirectory(editor);
  if (!directory)
    throw new CommandError(
      'There is no customization directory. Choose one with the setting epsilon.customizationDirectory.',
    );
  return resolvePath(expandOwnFileName(editor, directory), initFileName);
}

/** Undefined if there is nothing to load. It never throws, so the keys work whatever the file holds. */
export async function loadInitFile(editor: Editor): Promise<LoadOutcome | undefined> {
  if (!editor.get(loadCustomizations)) return undefined;
  try {
    const file = await editor.reader.interruptibly(findOnPath(editor, initFileName));
    return file ? await loadCommands(editor, file, 'default') : undefined;
  } catch (error) {
    if (!(error instanceof CommandError)) editor.host.workbench.logError(error);
    const cause = messageOf(error);
    return { severity: 'error', message: cause.includes(initFileName) ? cause : `${initFileName}: ${cause}` };
  }
}

/** Its buffer, in the encoding that loading finds; VS Code alone would take any file for UTF-8. */
export async function openInitFile(editor: Editor): Promise<TextBuffer> {
  const file = await initFile(editor);
  const { files, documents } = editor.host;
  const open = editor.buffers.withFile(file);
  const isOnDisk = !open?.modified && (await files.stat(file));
  const encoding = isOnDisk ? (await decodeOwnFile(files, await files.read(file), file)).encoding : 'utf8';
  const isRight = encoding.startsWith('utf8') || (open && documents.format(open).encoding === encoding);
  return editor.throughHost(() => documents.open(file, isRight ? undefined : encoding));
}

function withEdits(text: string, edits: Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.to ?? 0, edit.from) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.to ?? 0);
}

async function changeBuffer(editor: Editor, rewrite: Rewrite): Promise<boolean> {
  const buffer = await openInitFile(editor);
  buffer.checkWritable();
  buffer.hiddenBefore = buffer.hiddenAfter = 0;
  // eslint-disable-next-line no-control-regex -- a final ^Z must stay last
  const edits = rewrite(buffer.slice().replace(/\x1a[\x1a\n]*$/, ''), '\n');
  for (const { from, to, text } of edits.toReversed()) buffer.replace(from, to, text);
  return edits.length > 0;
}

async function changeFile(editor: Editor, file: string, rewrite: Rewrite): Promise<boolean> {
  const old = (await editor.host.files.stat(file)) && (await readCommandFile(editor, file));
  const usualLineEnd = ownMachine(editor.host.environment).platform === 'windows' ? '\r\n' : '\n';
  let edits: Edit[] = [];
  try {
    const bytes = await rewriteText(editor.host.files, old ?? new Uint8Array(), file, (text, lineEnd) => {
      edits = rewrite(text, /[\r\n]/.test(text) ? lineEnd : usualLineEnd);
      return withEdits(text, edits);
    });
    if (edits.length === 0) return false;
    await replaceFile(editor, file, bytes, old);
  } catch (error) {
    if (!(error instanceof CommandError) || error instanceof FileError) throw error;
    throw new CommandError(`${initFileName} was not changed. ${error.message}`);
  }
  const open = editor.buffers.withFile(file);
  // A buffer that was made for a missing file is tied to none, and is empty.
  if (open) await editor.throughHost(({ documents }) => (old ? documents.revert(open) : documents.close(open)));
  return true;
}

/** Changes the file at once, in one step. If its buffer has unsaved changes, or `save` is off, only the buffer changes. */
export async function changeInitFile(
  editor: Editor,
  rewrite: Rewrite,
  { save = true } = {},
): Promise<'saved' | 'unsaved' | 'unchanged'> {
  const file = await initFile(editor);
  if (save && !editor.buffers.withFile(file)?.modified)
    return (await changeFile(editor, file, rewrite)) ? 'saved' : 'unchanged';
  return (await changeBuffer(editor, rewrite)) ? 'unsaved' : 'unchanged';
}
