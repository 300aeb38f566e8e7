// The file and time primitives that take a struct, or point into their argument.
import { chosenTemporaryDirectory } from '../../commands/launcher/startup';
import type { Editor } from '../../core/editor';
import { absoluteName, onOwnMachine } from '../../core/file-names';
import { FileError } from '../../core/errors';
import { type Declaration, primitive } from '../../core/names/declarations';
import { resolvePath } from '../../core/paths';
import { ownMachine } from '../../core/host/system';
import { constants } from '../../primitives/declaring';
import { fileInfo } from '../../primitives/file-system';
import { encodeText, errorCodeOf, readIntoBuffer } from '../../primitives/files';
import { noteFileMatches } from '../../primitives/text';
import { advance, type Cell, load, store, storeText, textAt, toNumber } from '../runtime/memory';
import { plainFileKind } from '../structs';
import { native } from './declaring';

const kinds = { CHECK_DIR: 2, CHECK_DEVICE: 3, CHECK_PATTERN: 4, CHECK_OTHER: 5 };
const attributes = { ATTR_READONLY: 1, ATTR_DIRECTORY: 16 };
const starts = { FILE_IO_ATSTART: -1, FILE_IO_NEWFILE: -2, FILE_IO_TEMPFILE: -3 };
const never = -1;

class TemporaryFiles {
  latest: string | null = null;
}

function fill(struct: Cell, values: number[]): void {
  values.forEach((value, index) => store(struct, index, value));
}

function calendar(date: Date): number[] {
  return [
    date.getFullYear(),
    date.getMonth() + 1,
    date.getDate(),
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
  ];
}

async function checkFile(editor: Editor, name: string, struct: Cell): Promise<number> {
  const info = name === '' ? undefined : await fileInfo(editor, name);
  if (!info) return /[*?]/.test(name) ? kinds.CHECK_PATTERN : 0;
  const kind = info.isDirectory ? kinds.CHECK_DIR : plainFileKind;
  const flags = (info.readOnly ? attributes.ATTR_READONLY : 0) | (info.isDirectory ? attributes.ATTR_DIRECTORY : 0);
  if (struct !== 0) fill(struct, [info.size, ...calendar(new Date(info.modifiedAt)), flags, kind]);
  return kind;
}

async function temporaryName(editor: Editor): Promise<string> {
  const environment = ownMachine(editor.host.environment);
  const fromEnvironment = ['TMP', 'TEMP', 'TMPDIR'].map((name) => environment.variable(name)).find(Boolean);
  const directory = (await chosenTemporaryDirectory(editor)) ?? onOwnMachine(editor, fromEnvironment ?? '/tmp');
  return resolvePath(absoluteName(editor, directory), `epsilon-${crypto.randomUUID()}.tmp`);
}

/** From an offset of 0 or more, the rest of the file stays. */
async function writeBuffer(editor: Editor, file: string, type: number, start: number, most: number): Promise<void> {
  const { buffer, host } = editor;
  const bytes = await encodeText(
    editor,
    buffer,
    buffer.text.slice(0, most < 0 ? buffer.size : Math.min(most, buffer.size)),
    type,
  );
  const existing = await host.files.stat(file);
  if (existing && start < starts.FILE_IO_ATSTART) throw new FileError('EEXIST', file);
  if (start < 0) return host.files.write(file, bytes);
  const old = existing ? await host.files.read(file) : new Uint8Array();
  if (start > old.length) throw new FileError('EINVAL', file);
  const joined = new Uint8Array(Math.max(old.length, start + bytes.length));
  joined.set(old);
  joined.set(bytes, start);
  return host.files.write(file, joined);
}

function tailOffset(editor: Editor, name: string): number {
  return name.search(editor.host.environment.platform === 'windows' ? /(?<![^/\\:])[^/\\:]*$/ : /(?<![^/])[^/]*$/);
}

function timeRemaining(timer: Cell): number {
  const expires = toNumber(load(timer, 0));
  return expires === never ? 2 ** 31 - 1 : Math.max(0, Math.ceil((expires - Date.now()) / 10));
}

export const filePointerPrimitives: Declaration[] = [
  ...constants(kinds, 'A result of `check_file`.'),
  ...constants(attributes, 'A bit of attr in a struct file_info. See `check_file`.'),
  ...constants(starts, 'A start for `new_file_write`: replace any file, insist on a new one, or make a temporary one.'),
  native({
    signature: 'int check_file(char *file, ?struct file_info *f_info)',
    help: `What a name stands for, such as CHECK_FILE or \`CHECK_DIR\`; 0 if nothing has it. It fills in fsize, year,
      month, day, hour, minute, second, attr and check_type.`,
    waits: true,
    native: (editor, name: Cell, struct: Cell = 0) => checkFile(editor, textAt(name), struct),
  }),
  native({
    signature: 'int new_file_read(char *name, int transl, struct file_info *f_info, int start, int max)',
    help: '`file_read` for at most max characters, from the byte at the offset start; a negative number sets no limit. It fills f_info unless that is null.',
    waits: true,
    async native(editor, pointer: Cell, type: number, struct: Cell, start: number, most: number) {
      const name = textAt(pointer);
      const code = await readIntoBuffer(editor, name, type, Math.max(start, 0), most < 0 ? Infinity : most);
      if (code === 0) await checkFile(editor, name, struct);
      return code;
    },
  }),
  native({
    signature: 'int new_file_write(char *name, int transl, struct file_info *f_info, int start, int max)',
    help: `\`file_write\` for at most max characters, at the offset start or as \`FILE_IO_ATSTART\` and its kin say.
      It fills f_info unless that is null.`,
    waits: true,
    async native(editor, name: Cell, type: number, struct: Cell, start: number, most: number) {
      const { buffer } = editor;
      const isTemporary = start === starts.FILE_IO_TEMPFILE;
      const file = isTemporary ? await temporaryName(editor) : absoluteName(editor, textAt(name));
      const code = await errorCodeOf(editor, () => writeBuffer(editor, file, type, start, most));
      if (code === 0) noteFileMatches(editor, buffer);
      if (code === 0 && isTemporary) editor.state(TemporaryFiles).latest = file;
      if (code === 0) await checkFile(editor, file, struct);
      return code;
    },
  }),
  native({
    signature: 'int make_temp_file(out char *file, ?int freespace)',
    help: 'Make an empty temporary file and store its name. Returns 0, or a code as in `errno`.',
    waits: true,
    async native(editor, result: Cell) {
      const file = await temporaryName(editor);
      storeText(result, file);
      return errorCodeOf(editor, () => editor.host.files.write(file, new Uint8Array()));
    },
  }),
  primitive({
    signature: 'char *get_tempfile_name()',
    help: 'The name of the latest temporary file that `new_file_write` made, or null.',
    run: (editor) => editor.state(TemporaryFiles).latest,
  }),
  native({
    signature: 'char *get_extension(char *file)',
    help: "A pointer to the dot of a file name's extension, or to the name's end if it has none.",
    native(editor, pointer: Cell) {
      const name = textAt(pointer);
      const dot = name.lastIndexOf('.');
      return advance(pointer, dot >= tailOffset(editor, name) ? dot : name.length);
    },
  }),
  native({
    signature: 'char *get_tail(char *file, ?int okdir)',
    help: "A pointer to the last part of a file name. If okdir is nonzero, that of a directory's name may end in a slash.",
    native(editor, pointer: Cell, allowsDirectory: number = 0) {
      const name = textAt(pointer);
      return advance(
        pointer,
        tailOffset(editor, allowsDirectory && tailOffset(editor, name) === name.length ? name.slice(0, -1) : name),
      );
    },
  }),
];

export const timePointerPrimitives: Declaration[] = [
  native({
    signature: 'time_begin(TIMER *t, int len)',
    help: 'Start a timer that expires after len hundredths of a second, or never if len is -1.',
    native: (_editor, timer: Cell, length: number) =>
      fill(timer, [length === never ? never : Date.now() + length * 10]),
  }),
  native({
    signature: 'int time_done(TIMER *t)',
    help: 'Nonzero once a timer has expired.',
    native: (_editor, timer: Cell) => timeRemaining(timer) === 0,
  }),
  native({
    signature: 'int time_remaining(TIMER *t)',
    help: 'How many hundredths of a second a timer has left.',
    native: (_editor, timer: Cell) => timeRemaining(timer),
  }),
  native({
    signature: 'time_and_day(struct time_info *t_info)',
    help: 'Fill in year, month, day, hour, minute, second, hundredth and day_of_week. January is 1, and Sunday is 0.',
    native(_editor, struct: Cell) {
      const now = new Date();
      fill(struct, [...calendar(now), Math.floor(now.getMilliseconds() / 10), now.getDay()]);
    },
  }),
];
