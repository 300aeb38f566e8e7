// Deleting, copying and renaming for dired. Nothing is destroyed without a question.
import type { Editor } from '../../core/editor';
import { CommandError, FileError } from '../../core/errors';
import { fileKey } from '../../core/file-names';
import { renaming } from '../../core/host/files';
import { baseName, directoryOf, resolvePath, separatorOf, withFinalSlash } from '../../core/paths';
import { confirm } from '../../core/prompt/choice';
import { readFileName } from '../../core/prompt/file-prompt';
import type { TextBuffer } from '../../core/text/buffer';
import { plural } from '../editing/locating';
import { isUnsaved, shortName } from '../files/saving';
import type { FileMatch } from '../file-patterns/file-patterns';
import { printable } from '../files/listing';
import { Progress } from '../../core/progress';

const mostNamed = 8;

function nameAll(items: FileMatch[]): string {
  const names = items.map(
    ({ file, isDirectory }) => printable(baseName(file)) + (isDirectory ? separatorOf(file) : ''),
  );
  const more = items.length > mostNamed ? ` and ${items.length - mostNamed} more` : '';
  return names.slice(0, mostNamed).join(', ') + more;
}

function describeForDeleting(items: FileMatch[]): string {
  return nameAll(items) + (items.some(({ isDirectory }) => isDirectory) ? ', with all that is inside' : '');
}

const isWithin = (directory: string, file: string) => file === directory || file.startsWith(withFinalSlash(directory));

function buffersWithin(editor: Editor, name: string): TextBuffer[] {
  return editor.buffers
    .all()
    .filter(({ file }) => file !== undefined && isWithin(fileKey(editor, name), fileKey(editor, file)));
}

/** `done` hears of each file as it goes, so that a failure leaves the others flagged. */
export async function deleteFiles(editor: Editor, items: FileMatch[], done: (file: string) => void): Promise<string> {
  const { files } = editor.host;
  await confirm(editor, `Delete ${describeForDeleting(items)}?`);
  const progress = new Progress(editor);
  let useTrash = true;
  for (const [index, { file }] of items.entries()) {
    await progress.report(() => `Deleting ${baseName(file)}`);
    try {
      await files.delete(file, { recursive: true, useTrash });
    } catch (error) {
      if (!(error instanceof FileError) || !(useTrash || error.code === 'ENOENT')) throw error;
      // It may have gone with a directory that was flagged too.
      if (error.code !== 'ENOENT') {
        await confirm(
          editor,
          `The trash is not available. Delete ${describeForDeleting(items.slice(index))} for good?`,
        );
        useTrash = false;
        await files.delete(file, { recursive: true });
      }
    }
    done(file);
  }
  return `${plural(items.length, 'file')} ${useTrash ? 'moved to the trash' : 'deleted'}.`;
}

/** Throws if `file` may not take the place of `target`, and asks if something is there. */
async function checkTarget(
  editor: Editor,
  { file, isDirectory }: FileMatch,
  target: string,
  isRename: boolean,
): Promise<void> {
  const { files } = editor.host;
  const name = shortName(editor, target);
  if (target === file) throw new CommandError(`${name} is already there.`);
  if (fileKey(editor, target).startsWith(withFinalSlash(fileKey(editor, file))))
    throw new CommandError(`${baseName(file)} cannot go inside itself.`);
  const existing = await files.stat(target);
  if (!existing) return;
  // A file system that ignores case finds the file itself under its new spelling.
  if (target.toLowerCase() === file.toLowerCase()) {
    const isListed = (await files.list(directoryOf(target).replace(/(?<=[^:/])\/$/, ''))).some(
      (entry) => entry.name === baseName(target),
    );
    if (!isListed && isRename) return;
  }
  if (existing.isDirectory || isDirectory) throw new FileError('EEXIST', name);
  if (existing.readOnly) throw new FileError('EACCES', name, 'the file is read-only');
  if (buffersWithin(editor, target).some(isUnsaved)) throw new CommandError(`${name} is open with unsaved changes.`);
  await confirm(editor, `${name} exists. Overwrite it?`);
}

async function rename(editor: Editor, file: string, target: string): Promise<void> {
  const throughHost = editor.services.find(renaming);
  if (throughHost) return editor.throughHost(() => throughHost(file, target));
  await editor.host.files.rename(file, target);
  for (const buffer of buffersWithin(editor, file)) {
    buffer.file = target + buffer.file?.slice(file.length);
    editor.buffers.rename(buffer, editor.buffers.freeName(baseName(buffer.file), buffer));
  }
}

/** Through a link, two names can be one file. Overwriting starts by deleting the target, which would lose both. */
async function mayBeSameFile({ host: { files } }: Editor, file: string, target: string): Promise<boolean> {
  const [one, other] = await Promise.all([files.stat(file), files.stat(target)]);
  return other !== undefined && one?.size === other.size && one.modifiedAt === other.modifiedAt;
}

/** Asks where to: a directory, or for one file also a new name. */
export async function transferFiles(
  editor: Editor,
  verb: 'Copy' | 'Rename',
  items: FileMatch[],
  done: (file: string) => void,
): Promise<string> {
  const { files } = editor.host;
  const destination = await readFileName(editor, `${verb} ${nameAll(items)} to`, {
    purpose: items.length > 1 ? 'directory' : 'save',
  });
  const intoDirectory = (await files.stat(destination))?.isDirectory === true;
  if (!intoDirectory && items.length > 1)
    throw new CommandError(
      `${shortName(editor, destination)} is not a directory, so it cannot take ${items.length} files.`,
    );
  const progress = new Progress(editor);
  for (const item of items) {
    const target = intoDirectory ? resolvePath(destination, `./${baseName(item.file)}`) : destination;
    await progress.report(() => `${verb} ${baseName(item.file)}`);
    await checkTarget(editor, item, target, verb === 'Rename');
    const transfer = (to: string) => (verb === 'Copy' ? files.copy(item.file, to) : rename(editor, item.file, to));
    if (await mayBeSameFile(editor, item.file, target)) {
      const staged = `${target}.${Date.now().toString(36)}.tmp`;
      await transfer(staged);
      await rename(editor, staged, target);
    } else await transfer(target);
    done(item.file);
  }
  return `${plural(items.length, 'file')} ${verb === 'Copy' ? 'copied' : 'renamed'}.`;
}
