// Saving buffers, and the questions that keep unsaved text from being lost.
import type { Editor } from '../../core/editor';
import { Canceled, CommandError, FileError } from '../../core/errors';
import { isSameFile } from '../../core/file-names';
import { knownSpelling } from '../../core/file-spelling';
import type { LineEnd } from '../../core/host/files';
import { numberVariable, stringVariable } from '../../core/names/declarations';
import { shownName } from '../../core/paths';
import { choose, confirm } from '../../core/prompt/choice';
import { readFileName } from '../../core/prompt/file-prompt';
import type { TextBuffer } from '../../core/text/buffer';
import { nameFromTemplate } from './name-templates';
import { isLeftOutOf } from './not-saveable';
import { trimBeforeSaving } from './trailing-blanks';

export const wantBackups = numberVariable({
  name: 'want-backups',
  help: 'When to keep the old file under `backup-name`. 0: never. 1: at the first save. 2: at every save.',
  initial: 0,
  perBuffer: true,
});

export const backupName = stringVariable({
  name: 'backup-name',
  help: `The name of a backup. %p is the file's directory, %b its base name, %e its extension, %f its full name, and %c the
    customization directory. It may start with ~, and hold environment variables.`,
  initial: '%p%b.bak',
});

export const warnBeforeOverwrite = numberVariable({
  name: 'warn-before-overwrite',
  help: 'If nonzero, commands ask before they write over another file.',
  initial: 1,
});

export const defaultTranslationType = numberVariable({
  name: 'default-translation-type',
  help: `The line ends that Epsilon's commands save files with. 1: DOS. 2: Unix. 5: those that each file has.
    \`set-line-translate\` overrides it for a buffer.`,
  initial: 5,
  range: [0, 5],
});

export const newBufferTranslationType = numberVariable({
  name: 'new-buffer-translation-type',
  help: "The line ends that a new file is first saved with. 1: DOS. 2: Unix. 5: those of VS Code's setting files.eol.",
  initial: 5,
});

export const discardableBuffer = numberVariable({
  name: 'discardable-buffer',
  help: "If nonzero, this buffer's unsaved changes are dropped without a question when it is closed, or at `exit`.",
  initial: 0,
  perBuffer: true,
  system: true,
});

export const saveWithoutPrompt = numberVariable({
  name: 'save-without-prompt',
  help: "If nonzero, `exit` and `make` save this buffer's file instead of asking about it.",
  initial: 0,
  perBuffer: true,
  system: true,
});

const forcedLineEnds: Partial<Record<number, LineEnd>> = { 1: '\r\n', 2: '\n' };

class ChosenLineEnds {
  readonly buffers = new WeakSet<TextBuffer>();
}

/** The line ends that a file's own settings ask for. They act at the save, so that opening it changes nothing. */
export class RequestedLineEnds {
  readonly byBuffer = new WeakMap<TextBuffer, LineEnd>();
}

/** The files opened by `find-read-only-file`, which saving must not write over unasked. */
export class GuardedFiles {
  readonly byBuffer = new WeakMap<TextBuffer, string>();
}

/** Sets the line ends that the buffer will be saved with. */
export async function chooseLineEnd(editor: Editor, buffer: TextBuffer, lineEnd: LineEnd): Promise<void> {
  await editor.throughHost(({ documents }) => documents.setFormat(buffer, { lineEnd }), 'none');
  editor.state(ChosenLineEnds).buffers.add(buffer);
}

class BackedUp {
  /** By buffer, so that a file which is closed and read again gets a new backup. */
  readonly files = new WeakMap<TextBuffer, string>();
}

export const alreadyMadeBackup = numberVariable({
  name: 'already-made-backup',
  help: 'Nonzero once a save of this buffer has made a backup. Setting it to 0 asks for another. See `want-backups`.',
  initial: 0,
  perBuffer: true,
  system: true,
  read: (editor, buffer) =>
    Number(buffer.file !== undefined && editor.state(BackedUp).files.get(buffer) === buffer.file),
  write: (editor, buffer, value) => noteFile(editor.state(BackedUp).files, buffer, value),
});

export const forceSaveAs = numberVariable({
  name: 'force-save-as',
  help: 'If nonzero, `save-file` asks for a name. It is 1 in a buffer that has no file, and 2 after `find-read-only-file`.',
  initial: 0,
  perBuffer: true,
  system: true,
  read: (editor, buffer) =>
    buffer.file
      ? 2 * Number(editor.state(GuardedFiles).byBuffer.get(buffer) === buffer.file)
      : Number(buffer.document !== undefined),
  write: (editor, buffer, value) => noteFile(editor.state(GuardedFiles).byBuffer, buffer, value),
});

function noteFile(files: WeakMap<TextBuffer, string>, buffer: TextBuffer | undefined, isWanted: number): void {
  if (buffer?.file && isWanted) files.set(buffer, buffer.file);
  else if (buffer) files.delete(buffer);
}

/** A file name as messages show it. */
export function shortName(editor: Editor, file: string): string {
  return shownName(file, editor.directory);
}

/** Asks for a file to write, and before overwriting one that is not `own`. */
export async function readFileToWrite(editor: Editor, title: string, own?: string, fallback?: string): Promise<string> {
  const file = await knownSpelling(editor, await readFileName(editor, title, { purpose: 'save', fallback }));
  if (!isSameFile(editor, file, own)) await confirmOverwrite(editor, file);
  return file;
}

export async function confirmOverwrite(editor: Editor, file: string): Promise<void> {
  const existing = await editor.host.files.stat(file);
  if (existing?.isDirectory) throw new FileError('EISDIR', file);
  if (existing?.readOnly) throw new FileError('EACCES', file, 'the file is read-only');
  if (existing && editor.get(warnBeforeOverwrite))
    await confirm(editor, `${shortName(editor, file)} exists. Overwrite it?`);
}

async function backUp(editor: Editor, buffer: TextBuffer, file: string): Promise<void> {
  const { files } = editor.state(BackedUp);
  const wanted = editor.get(wantBackups, buffer);
  if (wanted === 0 || (wanted === 1 && files.get(buffer) === file) || !(await editor.host.files.stat(file))) return;
  try {
    const backup = nameFromTemplate(editor, editor.get(backupName), file);
    if (!isSameFile(editor, backup, file)) await editor.host.files.copy(file, backup);
    files.set(buffer, file);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    await confirm(editor, `No backup was made under backup-name. ${error.message} Save without one?`);
  }
}

/** Saves to `file`, or to the buffer's own. It asks for a name if there is neither. */
export async function writeBuffer(editor: Editor, buffer: TextBuffer, given = buffer.file): Promise<void> {
  const file = given && (await knownSpelling(editor, given));
  if (!file && (await editor.throughHost(async () => buffer.document?.saveContainer())))
    return editor.echo.say('Notebook written.');
  if (file && file === buffer.file && buffer.document?.isNew && (await editor.host.files.stat(file)))
    await confirm(editor, `${shortName(editor, file)} has been created since you opened it. Overwrite it?`);
  const guarded = editor.state(GuardedFiles).byBuffer;
  const title = file ? `${buffer.name} was opened read-only. Save it as` : `Save ${buffer.name} as`;
  const target = file && file !== guarded.get(buffer) ? file : await readFileToWrite(editor, title);
  if ((await editor.host.files.stat(target))?.readOnly) throw new FileError('EACCES', target, 'the file is read-only');
  const other = editor.buffers.all().find((one) => one !== buffer && isSameFile(editor, one.file, target));
  if (other?.modified)
    await confirm(editor, `Discard the unsaved changes of ${other.name}, which also holds that file?`);
  await backUp(editor, buffer, target);
  trimBeforeSaving(editor, buffer);
  // Text that the user gives a name is worth keeping.
  if (!isSameFile(editor, target, buffer.file)) editor.set(discardableBuffer, 0, buffer);
  const isNew = !buffer.file || buffer.document?.isNew;
  const lineEnd =
    editor.state(RequestedLineEnds).byBuffer.get(buffer) ??
    (isNew ? forcedLineEnds[editor.get(newBufferTranslationType)] : undefined) ??
    forcedLineEnds[editor.get(defaultTranslationType)];
  if (lineEnd && buffer.document && !editor.state(ChosenLineEnds).buffers.has(buffer))
    await editor.throughHost(({ documents }) => documents.setFormat(buffer, { lineEnd }), 'none');
  await editor.throughHost(
    async ({ documents }) => {
      if (other) await documents.close(other);
      await documents.save(buffer, target);
    },
    target === buffer.file && !buffer.document?.isNew ? 'none' : 'mayChangeIt',
  );
  guarded.delete(buffer);
  buffer.modified = undefined;
  buffer.undoLog.noteSaved();
  editor.echo.say(`${shortName(editor, target)} written.`);
}

/** `writeBuffer`, but a buffer goes to its own file through the user's `do_save_file`, if there is one. */
export async function saveBuffer(editor: Editor, buffer: TextBuffer, file = buffer.file): Promise<void> {
  if (!isSameFile(editor, file, buffer.file) || !editor.names.isReplaced('do-save-file'))
    return writeBuffer(editor, buffer, file);
  const { buffer: current, echo } = editor;
  await buffer.document?.load();
  editor.buffer = buffer;
  echo.note('');
  let result: unknown;
  try {
    result = await editor.call('do-save-file', editor.get(wantBackups, buffer), 1, 1);
  } finally {
    if (editor.buffers.has(current)) editor.buffer = current;
  }
  // The caller may be about to discard the text.
  if (buffer.modified || result)
    throw new CommandError(
      echo.isError ? echo.message : `${echo.message} do_save_file left ${buffer.name} unsaved.`.trim(),
    );
}

/** Whether closing the buffer would lose the user's text. Our own listings do not count. */
export function isUnsaved(buffer: TextBuffer): boolean {
  return buffer.modified && (buffer.document !== undefined || buffer.file !== undefined);
}

/** Whether it has unsaved text that the user must be asked about. */
export function needsAsking(editor: Editor, buffer: TextBuffer): boolean {
  return isUnsaved(buffer) && !editor.get(discardableBuffer, buffer);
}

export async function saveUnasked(editor: Editor): Promise<void> {
  for (const buffer of editor.buffers.all()) {
    const isWanted = editor.get(saveWithoutPrompt, buffer) && !isLeftOutOf(editor, buffer, 'NOSAVE_SAVEALL');
    if (isWanted && buffer.file && needsAsking(editor, buffer)) await saveBuffer(editor, buffer);
  }
}

/** Offers to save a buffer whose text is about to go. Canceling throws. */
export async function offerToSave(editor: Editor, buffer: TextBuffer): Promise<void> {
  if (!needsAsking(editor, buffer)) return;
  const choices = [
    { label: 'Save it first', key: 's' },
    { label: 'Discard the changes', key: 'd' },
    { label: 'Cancel', key: 'c' },
  ];
  const answer = await choose(editor, { title: `${buffer.name} has unsaved changes`, choices });
  if (answer === 0) await saveBuffer(editor, buffer);
  if (answer === 2) throw new Canceled();
}
