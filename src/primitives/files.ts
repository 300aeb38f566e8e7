// Moving text between buffers and files.
import { encodeExactly } from '../commands/files/file-formats';
import { findFile } from '../commands/files/files';
import { writeBuffer as saveDirectly } from '../commands/files/saving';
import type { Editor } from '../core/editor';
import { CommandError, FileError } from '../core/errors';
import { absoluteName } from '../core/file-names';
import { numberVariable, primitive } from '../core/names/declarations';
import { shownName } from '../core/paths';
import type { TextBuffer } from '../core/text/buffer';
import { constants, group, keepingBuffer } from './declaring';
import { ReadEncodings } from './file-encodings';
import { errnoDeclarations, errorNumber, noteErrno } from './low-level/errno';
import { ModeHooks } from './mode-hooks';
import { noteFileMatches, textBetween } from './text';
import { decodeFile } from '../core/encoding';

const translations = { FILETYPE_BINARY: 0, FILETYPE_MSDOS: 1, FILETYPE_UNIX: 2, FILETYPE_MAC: 3, FILETYPE_AUTO: 5 };
const {
  FILETYPE_BINARY: binary,
  FILETYPE_MSDOS: dos,
  FILETYPE_UNIX: unix,
  FILETYPE_MAC: mac,
  FILETYPE_AUTO: auto,
} = translations;

export const translationType = numberVariable({
  name: 'translation-type',
  help: "How this buffer's lines end in its file: `FILETYPE_UNIX`, `FILETYPE_MSDOS` and so on. A document has only those two.",
  initial: auto,
  perBuffer: true,
  system: true,
  read: ({ host }, buffer) => buffer.document && (host.documents.format(buffer).lineEnd === '\n' ? unix : dos),
  write(editor, buffer, type) {
    if (!buffer?.document || type === auto) return;
    editor.deferred.push(() => editor.host.documents.setFormat(buffer, { lineEnd: type === dos ? '\r\n' : '\n' }));
  },
});

/** A binary file has one character for each byte. */
async function readText(
  editor: Editor,
  file: string,
  wanted: number,
  start = 0,
  most = Infinity,
): Promise<{ text: string; type: number; encoding?: string }> {
  const whole = await editor.reader.interruptibly(editor.host.files.read(file));
  // No character takes over four bytes, even with the Return before it.
  const bytes = whole.subarray(start, start + (wanted === binary ? most : 4 * most + 4));
  if (wanted === binary) return { text: Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''), type: binary };
  const { text, encoding } = await decodeFile(editor.host.files, whole, file, bytes);
  const type = wanted !== auto ? wanted : text.includes('\r\n') ? dos : unix;
  // A lone Return goes only if the caller asks for that.
  const returns = wanted === dos ? /\r/g : /\r(?=\n)/g;
  const translated = type === dos ? text.replace(returns, '') : type === mac ? text.replaceAll('\r', '\n') : text;
  return { text: translated.slice(0, most), type, encoding };
}

export async function encodeText(
  editor: Editor,
  buffer: TextBuffer,
  text: string,
  wanted: number,
): Promise<Uint8Array> {
  const type = wanted === auto ? editor.get(translationType, buffer) : wanted;
  if (type === binary) {
    const wide = /[\u0100-\u{10ffff}]/u.exec(text);
    if (wide) throw new CommandError(`A binary file cannot hold "${wide[0]}".`);
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  }
  const lineEnd = type === dos ? '\r\n' : type === mac ? '\r' : '\n';
  return encodeExactly(editor, text.replaceAll('\n', lineEnd), editor.state(ReadEncodings).of(buffer));
}

/** 0, or the number of the `FileError` that `work` throws. */
export async function errorCodeOf(editor: Editor, work: () => Promise<unknown>): Promise<number> {
  try {
    await work();
    return 0;
  } catch (error) {
    return noteErrno(editor, error);
  }
}

/** Replaces the current buffer's text with that of the file, or with a part of it. */
export function readIntoBuffer(
  editor: Editor,
  name: string,
  wanted: number,
  start = 0,
  most = Infinity,
): Promise<number> {
  const [{ buffer }, file] = [editor, absoluteName(editor, name)];
  return errorCodeOf(editor, async () => {
    buffer.checkWritable();
    const { text, type, encoding } = await readText(editor, file, wanted, start, most);
    buffer.hiddenBefore = buffer.hiddenAfter = 0;
    buffer.replace(0, buffer.size, text);
    buffer.point = 0;
    noteFileMatches(editor, buffer);
    editor.set(translationType, type, buffer);
    editor.state(ReadEncodings).note(buffer, encoding);
  });
}

function writeText(editor: Editor, name: string, text: string, type: number): Promise<number> {
  const [{ buffer }, file] = [editor, absoluteName(editor, name)];
  return errorCodeOf(editor, async () => editor.host.files.write(file, await encodeText(editor, buffer, text, type)));
}

async function writeBuffer(editor: Editor, name: string, type: number): Promise<number> {
  const [{ buffer }, file] = [editor, absoluteName(editor, name)];
  if (!buffer.document || file !== buffer.file) {
    const { version } = buffer;
    const code = await writeText(editor, name, buffer.text.slice(), type);
    if (code === 0 && buffer.version === version) noteFileMatches(editor, buffer);
    return code;
  }
  // Behind VS Code's back, this would look to it like someone else's change.
  editor.set(translationType, type);
  return errorCodeOf(editor, () =>
    keepingBuffer(editor, () => editor.throughHost(({ documents }) => documents.save(buffer, file))),
  );
}

function reportFileError(editor: Editor, code: number, file: string, unknown = 'the operation failed'): number {
  const cause = errnoDeclarations.find((one) => one.kind === 'constant' && one.value === code);
  if (code !== 0)
    editor.echo.complain(cause ? new FileError(cause.name, file).message : `${shownName(file)}: ${unknown}`);
  return code;
}

async function readAndReport(editor: Editor, name: string, type: number): Promise<number> {
  const code = await readIntoBuffer(editor, name, type);
  if (code !== errorNumber('ENOENT')) return reportFileError(editor, code, name);
  editor.echo.say('New file.');
  return code;
}

async function visit(editor: Editor, name: string): Promise<number> {
  return reportFileError(editor, await errorCodeOf(editor, () => findFile(editor, absoluteName(editor, name))), name);
}

export const filePrimitives = group('files', [
  translationType,
  ...constants(translations, 'A way of ending lines in a file. See `translation-type`.'),
  primitive({
    signature: 'int file_read(char *file, int transl)',
    help: `Replace this buffer's text with a file's, and set \`translation-type\`. Returns 0, or a code as in \`errno\`.
      A file that is not valid in VS Code's encoding is read as Windows-1252, and a temporary buffer writes it back so.`,
    waits: true,
    run: (editor, name: string, type: number) => readIntoBuffer(editor, name, type),
  }),
  primitive({
    signature: 'int do_file_read(char *s, int transl)',
    help: '`file_read`, and show any failure. For a file that does not exist it says "New file."',
    waits: true,
    run: readAndReport,
  }),
  primitive({
    signature: 'int read_file(char *file, int transl)',
    help: "`do_file_read`, and make it this buffer's file, in that file's mode. A replacement is also called when a file is first shown.",
    calledByName: true,
    waits: true,
    async run(editor, name: string, type: number) {
      const isRead =
        editor.state(ModeHooks).opening === editor.buffer && absoluteName(editor, name) === editor.buffer.file;
      const code = isRead ? 0 : await readAndReport(editor, name, type);
      // Text that was not replaced must not be saved under the new name.
      if (code !== 0 && (code !== errorNumber('ENOENT') || editor.buffer.size > 0)) return code;
      editor.buffer.file = absoluteName(editor, name);
      await editor.state(ModeHooks).run();
      return code;
    },
  }),
  primitive({
    signature: 'int do_insert_file(char *file, int transl)',
    help: "Insert a file's text between point and the mark. Returns 0, or shows the failure and returns its code.",
    waits: true,
    async run(editor, name: string, type: number) {
      const [{ buffer }, file] = [editor, absoluteName(editor, name)];
      const code = await errorCodeOf(editor, async () => {
        const { text } = await readText(editor, file, type);
        buffer.insertAfterPoint(text);
        buffer.mark = buffer.point + text.length;
      });
      return reportFileError(editor, code, name);
    },
  }),
  primitive({
    signature: 'int file_write(char *file, int transl)',
    help: 'Write the whole buffer to a file, and clear `modified`. Returns 0, or a code as in `errno`.',
    waits: true,
    run: writeBuffer,
  }),
  primitive({
    signature: 'int write_part(char *file, int transl, int start, int end)',
    help: '`file_write` for the text between two positions.',
    waits: true,
    run: (editor, name: string, type: number, from: number, to: number) =>
      writeText(editor, name, textBetween(editor.buffer, from, to), type),
  }),
  primitive({
    signature: 'int do_save_file(int backup, int checkdate, int getdate)',
    calledByName: true,
    help: 'Save this buffer as `save-file` does, whatever the arguments. Returns 0, or shows the failure and returns its code.',
    waits: true,
    async run(editor) {
      const buffer = editor.requireBuffer();
      const code = await errorCodeOf(editor, () => keepingBuffer(editor, () => saveDirectly(editor, buffer)));
      return reportFileError(editor, code, buffer.file ?? buffer.name);
    },
  }),
  primitive({
    signature: 'int find_it(char *fname, int transl)',
    help: 'Open a file in the current window. VS Code finds its line ends. Returns 0, or shows the failure and returns its code.',
    waits: true,
    run: visit,
  }),
  primitive({
    signature: 'int do_find(char *file, int transl)',
    help: 'The same as `find_it`.',
    waits: true,
    run: visit,
  }),
  primitive({
    signature: 'int find_in_other_buf(char *file, int transl)',
    help: 'The same as `find_it`: a file has only one buffer.',
    waits: true,
    run: visit,
  }),
  primitive({
    signature: 'int look_file(char *fname)',
    help: 'Make the buffer of a file current and return 1, or return 0 if it is not open. No window changes.',
    waits: true,
    async run(editor, name: string) {
      const buffer = editor.buffers.withFile(absoluteName(editor, name));
      await buffer?.document?.load();
      editor.buffer = buffer ?? editor.buffer;
      return buffer !== undefined;
    },
  }),
  primitive({
    signature: 'file_error(int code, char *file, char *unknown)',
    mayBeNull: ['unknown'],
    help: 'Show what a code from a file primitive means. The text unknown stands in for a code that has no meaning.',
    run: (editor, code: number, file: string, unknown: string) => void reportFileError(editor, code, file, unknown),
  }),
]);
