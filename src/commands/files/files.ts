import type { Editor } from '../../core/editor';
import { FileError } from '../../core/errors';
import { knownSpelling } from '../../core/file-spelling';
import { command, type CommandContext, numberVariable, type Topic } from '../../core/names/declarations';
import { directoryOf, shownName } from '../../core/paths';
import { confirm } from '../../core/prompt/choice';
import {
  FileDialogChoice,
  promptWithBufferDirectory,
  readFileName,
  wantCommonFileDialog,
} from '../../core/prompt/file-prompt';
import { completionVariables } from '../../core/prompt/ignored-files';
import type { TextBuffer } from '../../core/text/buffer';
import { withPlainLineEnds } from '../../core/text/edit';
import { finish } from '../../regex';
import { requireFile } from '../editing/clipboard';
import { encodeExactly, oemEncoding, readEncoding, readLineEnd, readLineEndOrKeep } from './file-formats';
import { plural } from '../editing/locating';
import { abortably } from '../../core/long-work';
import { showFile } from './opening';
import { copyRegion, insertRegionText } from '../text/region-text';
import {
  alreadyMadeBackup,
  backupName,
  discardableBuffer,
  forceSaveAs,
  newBufferTranslationType,
  saveWithoutPrompt,
  chooseLineEnd,
  defaultTranslationType,
  GuardedFiles,
  isUnsaved,
  offerToSave,
  readFileToWrite,
  RequestedLineEnds,
  saveBuffer,
  shortName,
  wantBackups,
  warnBeforeOverwrite,
} from './saving';
import { toggled, toggleVariable } from '../../core/toggle';
import { showDired } from './dired-listing';
import { expandPattern, splitPattern, unlessFileError } from '../file-patterns/file-patterns';
import { hasWildcards } from '../file-patterns/wildcards';
import { decodeFile } from '../../core/encoding';
import { isLeftOutOf } from './not-saveable';

const saveAllWithoutAsking = numberVariable({
  name: 'save-all-without-asking',
  help: 'If zero, `save-all-buffers` also saves the buffers from `new-file`, and asks for a name for each.',
  initial: 1,
});

const insertFileRemembersFile = numberVariable({
  name: 'insert-file-remembers-file',
  help: 'If nonzero, `insert-file` and `write-region` offer the file that either of them used last.',
  initial: 0,
});

class RegionFile {
  last: string | undefined;
}

const regionFileToOffer = (editor: Editor) =>
  editor.get(insertFileRemembersFile) ? editor.state(RegionFile).last : undefined;

/** Shows a file in the current window, or the dired listing of a directory. A name that no file has gives a new, empty buffer. */
export async function findFile(editor: Editor, file: string, encoding?: string): Promise<TextBuffer> {
  const info = await editor.host.files.stat(file);
  if (info?.isDirectory) return showDired(editor, file);
  const buffer = await showFile(editor, file, encoding);
  if (!info) editor.echo.say('New file.');
  return buffer;
}

async function findFileInFormat(editor: Editor, file: string): Promise<void> {
  const lineEnd = await readLineEndOrKeep(editor);
  const buffer = await findFile(editor, file, await readEncoding(editor, 'Read in the encoding', 'utf8'));
  if (lineEnd && buffer.document) editor.state(RequestedLineEnds).byBuffer.set(buffer, lineEnd);
}

/** A name such as [id].tsx or a,b.txt is a pattern only if it matches something; otherwise it starts a new file. */
async function isPattern(editor: Editor, name: string): Promise<boolean> {
  if (!hasWildcards(name) || editor.buffers.withFile(name)) return false;
  if (await unlessFileError(editor.host.files.stat(name))) return false;
  const { rest } = await splitPattern(editor, name);
  return /[*?]/.test(rest) || (hasWildcards(rest) && (await expandPattern(editor, name, editor.directory)).length > 0);
}

export async function readFileText(editor: Editor, file: string): Promise<string> {
  const { files } = editor.host;
  return withPlainLineEnds((await decodeFile(files, await files.read(file), file)).text);
}

/** The text that opening the file would give, undecodable bytes and all, to compare with its buffer. */
export async function readFileAsOpened(editor: Editor, file: string): Promise<string> {
  const { files } = editor.host;
  return withPlainLineEnds(await files.decode(await files.read(file), { file }));
}

async function readExistingFile(editor: Editor, title: string, fallback?: string): Promise<string> {
  const file = await readFileName(editor, title, { fallback });
  const info = await editor.host.files.stat(file);
  if (!info || info.isDirectory) throw new FileError(info ? 'EISDIR' : 'ENOENT', file);
  return file;
}

/** Writes text with the current buffer's encoding and line ends. Returns the file. */
async function writeText(editor: Editor, title: string, text: string, fallback?: string): Promise<string> {
  const { encoding, lineEnd } = editor.host.documents.format(editor.requireBuffer());
  const file = await readFileToWrite(editor, title, undefined, fallback);
  await editor.host.files.write(file, await encodeExactly(editor, text.replaceAll('\n', lineEnd), encoding));
  editor.echo.say(`${shortName(editor, file)} written.`);
  return file;
}

async function save({ editor, hasArgument }: CommandContext, askForName: boolean): Promise<void> {
  const buffer = editor.requireBuffer();
  const file = askForName ? await readFileToWrite(editor, 'Write file', buffer.file) : buffer.file;
  // The user has just named this file, so it is not asked for again.
  if (askForName && file === buffer.file) editor.state(GuardedFiles).byBuffer.delete(buffer);
  if (hasArgument) {
    await chooseLineEnd(editor, buffer, await readLineEnd(editor, buffer));
  }
  await saveBuffer(editor, buffer, file);
}

export async function saveAllBuffers(editor: Editor): Promise<void> {
  // A buffer that the user has named is a scratch pad.
  const wantsName = ({ name }: TextBuffer) => !editor.get(saveAllWithoutAsking) && /^untitled\b/i.test(name);
  const unsaved = editor.buffers
    .all()
    .filter(
      (buffer) =>
        isUnsaved(buffer) && (buffer.file || wantsName(buffer)) && !isLeftOutOf(editor, buffer, 'NOSAVE_SAVEALL'),
    );
  for (const buffer of unsaved) await saveBuffer(editor, buffer);
  editor.echo.say(unsaved.length > 0 ? `${plural(unsaved.length, 'file')} written.` : 'No file needs saving.');
}

export const files: Topic = {
  title: 'Files',
  declarations: [
    command({
      name: 'find-file',
      keys: ['C-X C-F'],
      help: `Open a file, or show its buffer if it is open. A new name starts a new file, and a directory or a pattern
        is listed by \`dired\`. With an argument it asks for the line ends to save it with, and for the encoding.`,
      async run({ editor, hasArgument }) {
        const file = await readFileName(editor, 'Find file');
        if (await isPattern(editor, file)) return void (await showDired(editor, file));
        await (hasArgument ? findFileInFormat : findFile)(editor, file);
      },
    }),
    command({
      name: 'visit-file',
      keys: ['C-X C-V'],
      help: "Open a file in this buffer's place. With no name it reads this buffer's file again. It asks first about unsaved changes.",
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        const typed = await readFileName(editor, 'Visit file');
        const file =
          buffer.file && `${typed}/` === directoryOf(buffer.file) ? buffer.file : await knownSpelling(editor, typed);
        if ((await editor.host.files.stat(file))?.isDirectory) throw new FileError('EISDIR', file);
        await offerToSave(editor, buffer);
        if (file === buffer.file) return editor.throughHost(({ documents }) => documents.revert(buffer));
        await findFile(editor, file);
        await editor.throughHost(({ documents }) => documents.close(buffer));
      },
    }),
    command({
      name: 'find-read-only-file',
      help: 'Open a file with editing blocked. `change-read-only` allows it again, and saving then asks for another name.',
      async run({ editor }) {
        const buffer = await findFile(editor, await readExistingFile(editor, 'Find file, read-only'));
        buffer.readOnly = true;
        editor.state(GuardedFiles).byBuffer.set(buffer, requireFile(editor));
      },
    }),
    command({
      name: 'find-oem-file',
      help: 'Open a file that is in the DOS character set, code page 437. It is saved in that too.',
      run: async ({ editor }) =>
        void (await findFile(editor, await readExistingFile(editor, 'Find DOS file'), oemEncoding)),
    }),
    command({
      name: 'revert-file',
      help: "Read this buffer's file again. It asks first if there are unsaved changes.",
      async run({ editor, buffer }) {
        const file = requireFile(editor);
        if (!(await editor.host.files.stat(file))) throw new FileError('ENOENT', file);
        if (isUnsaved(buffer)) await confirm(editor, `Discard the unsaved changes of ${buffer.name}?`);
        await editor.throughHost(({ documents }) => documents.revert(buffer));
      },
    }),
    command({
      name: 'insert-file',
      keys: ['C-X i'],
      help: "Insert a file's text. Point stays before it, and the mark goes after it.",
      async run({ editor, buffer }) {
        buffer.checkWritable();
        const file = await readExistingFile(editor, 'Insert file', regionFileToOffer(editor));
        const text = await readFileText(editor, file);
        editor.state(RegionFile).last = file;
        finish(insertRegionText(editor, { type: 'normal', text }));
        [buffer.point, buffer.mark] = [buffer.mark, buffer.point];
      },
    }),
    command({
      name: 'save-file',
      keys: ['C-X C-S'],
      help: 'Save this buffer. It asks for a name if the buffer has no file, and with an argument for the line ends.',
      run: (context) => save(context, false),
    }),
    command({
      name: 'write-file',
      keys: ['C-X C-W'],
      help: 'Save this buffer under another name, which becomes its file. With an argument it asks for the line ends.',
      run: (context) => save(context, true),
    }),
    command({
      name: 'copy-to-file',
      keys: ['C-F-7'],
      help: 'Write a copy of this buffer to a file. The buffer keeps its own.',
      run: async ({ editor, buffer }) => void (await writeText(editor, 'Copy to file', buffer.text.slice())),
    }),
    command({
      name: 'write-region',
      keys: ['C-X w'],
      help: 'Write the region to a file.',
      async run({ editor, buffer }) {
        const { text } = await abortably(editor, copyRegion(editor), buffer);
        editor.state(RegionFile).last = await writeText(
          editor,
          'Write region to file',
          text,
          regionFileToOffer(editor),
        );
      },
    }),
    command({
      name: 'save-all-buffers',
      keys: ['C-X s'],
      help: 'Save every modified buffer that has a file.',
      run: ({ editor }) => saveAllBuffers(editor),
    }),
    command({
      name: 'set-file-name',
      help: 'Change the file that `save-file` will write this buffer to, without writing it now.',
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        buffer.file = await readFileToWrite(editor, 'Set file name', buffer.file);
        buffer.modified = true;
      },
    }),
    command({
      name: 'change-read-only',
      keys: ['C-X C-Q'],
      help: "Block or allow editing in this buffer. The file's own protection is not changed; see `change-file-read-only`.",
      run(context) {
        const buffer = context.editor.requireBuffer();
        buffer.readOnly = toggled(context, buffer.readOnly);
        context.editor.echo.say(`${buffer.name} is now ${buffer.readOnly ? 'read-only' : 'writable'}.`);
      },
    }),
    command({
      name: 'change-file-read-only',
      help: "Turn the write protection of this buffer's file on or off. The buffer follows.",
      async run(context) {
        const { editor, buffer } = context;
        const file = requireFile(editor);
        const info = await editor.host.files.stat(file);
        if (!info) throw new FileError('ENOENT', file);
        const readOnly = toggled(context, info.readOnly);
        await editor.host.files.setReadOnly(file, readOnly);
        buffer.readOnly = buffer.hasReadOnlyFile = readOnly;
        editor.echo.say(`${shortName(editor, file)} is now ${readOnly ? 'read-only' : 'writable'}.`);
      },
    }),
    command({
      name: 'set-want-backup-file',
      help: 'Turn backups on or off for this buffer. See `want-backups`.',
      run: (context) => toggleVariable(context, wantBackups, 'Keeping a backup'),
    }),
    command({
      name: 'cd',
      keys: ['F-7'],
      help: 'Change the current directory, which buffers without a file use.',
      async run({ editor }) {
        const directory = await readFileName(editor, 'Change to directory', { purpose: 'directory' });
        const info = await editor.host.files.stat(directory);
        if (!info?.isDirectory) throw new FileError(info ? 'ENOTDIR' : 'ENOENT', directory);
        editor.directory = directory;
        editor.echo.say(`The current directory is ${shownName(directory)}`);
      },
    }),
    command({
      name: 'force-common-file-dialog',
      help: "Run the next command with the system's file dialog instead of a prompt, or the other way round. See `want-common-file-dialog`.",
      throughVsCode: true,
      async run({ editor }) {
        const choice = editor.state(FileDialogChoice);
        choice.isReversed = true;
        try {
          await editor.loop.dispatch(await editor.loop.readPending('With the file dialog:'));
        } finally {
          choice.isReversed = false;
        }
      },
    }),
    wantBackups,
    alreadyMadeBackup,
    forceSaveAs,
    discardableBuffer,
    saveWithoutPrompt,
    saveAllWithoutAsking,
    insertFileRemembersFile,
    newBufferTranslationType,
    backupName,
    defaultTranslationType,
    warnBeforeOverwrite,
    promptWithBufferDirectory,
    ...completionVariables,
    wantCommonFileDialog,
  ],
};
