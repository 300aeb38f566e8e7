import type { Editor } from '../core/editor';
import { FileError } from '../core/errors';
import { absoluteName, expandFileName, withSlashes } from '../core/file-names';
import { constant, primitive, stringVariable } from '../core/names/declarations';
import type { OutString } from '../core/names/signature';
import { isAbsolute, relativePath, withFinalSlash } from '../core/paths';
import { bufferDirectory } from '../core/prompt/file-prompt';
import { findOnPath } from '../core/search-path';
import { editorProperty, group } from './declaring';
import { orMinusOne } from './low-level/errno';

const hasDirectory = ({ buffer }: Editor) => (buffer.file ?? buffer.directory) !== undefined;

function comparable(editor: Editor, name: string): string {
  return editor.host.environment.platform === 'unix' ? name : withSlashes(editor, name).toLowerCase();
}

export const fileNames = group('file names', [
  constant('FNAMELEN', 4096, 'An array of this many characters holds any file name.'),
  editorProperty(
    'path-sep',
    'The character between the parts of a file name. It is a slash on every system.',
    () => 47,
  ),
  stringVariable({
    name: 'filename',
    help: "The absolute name of this buffer's file, or an empty string. Assigning changes where `save-file` writes.",
    initial: '',
    perBuffer: true,
    system: true,
    read: (_editor, buffer) => buffer.file ?? '',
    write: (editor, buffer, name) => buffer && (buffer.file = name === '' ? undefined : absoluteName(editor, name)),
  }),
  primitive({
    signature: 'getcd(out char *dir)',
    help: 'Store the current directory.',
    run: (editor, result: OutString) => void (result.value = editor.directory),
  }),
  primitive({
    signature: 'int chdir(char *dir)',
    mayBeNull: ['dir'],
    help: 'Change the current directory. Returns 0, or -1 with `errno` set.',
    waits: true,
    run: (editor, name: string) =>
      orMinusOne(editor, async () => {
        const directory = absoluteName(editor, name);
        const info = await editor.host.files.stat(directory);
        if (!info?.isDirectory) throw new FileError(info ? 'ENOTDIR' : 'ENOENT', directory);
        editor.directory = directory;
        return 0;
      }),
  }),
  primitive({
    signature: 'put_directory(out char *dir)',
    help: "Store the directory of this buffer's file with a final slash, or an empty string if it has none.",
    run: (editor, result: OutString) => void (result.value = hasDirectory(editor) ? bufferDirectory(editor) : ''),
  }),
  primitive({
    signature: 'int get_buffer_directory(out char *dir)',
    help: '`put_directory`, but it falls back on the current directory. Returns whether the buffer has one of its own.',
    run(editor, result: OutString) {
      result.value = bufferDirectory(editor);
      return hasDirectory(editor);
    },
  }),
  primitive({
    signature: 'absolute(out char *file, ?char *dir)',
    mayBeNull: ['dir'],
    help: 'Make a file name absolute, in place, starting from dir or the current directory. It expands ~ and environment variables.',
    run(editor, file: OutString, directory: string = '') {
      const name = expandFileName(editor, file.value, absoluteName(editor, directory));
      file.value = withSlashes(editor, file.value).endsWith('/') ? withFinalSlash(name) : name;
    },
  }),
  primitive({
    signature: 'relative(char *abs, out char *rel, ?char *dir)',
    mayBeNull: ['dir'],
    help: 'Store a file name without its directory if that is, or lies inside, dir or the current directory.',
    run(editor, file: string, result: OutString, directory: string = '') {
      result.value = relativePath(absoluteName(editor, directory), withSlashes(editor, file));
    },
  }),
  primitive({
    signature: 'int is_relative(char *fname)',
    help: 'Nonzero if a file name is not absolute.',
    run: (editor, name: string) => !isAbsolute(withSlashes(editor, name)),
  }),
  primitive({
    signature: 'int is_path_separator(int ch)',
    help: 'Nonzero for a slash, and on Windows for a backslash.',
    run: (editor, code: number) => withSlashes(editor, String.fromCharCode(code)) === '/',
  }),
  primitive({
    signature: 'add_final_slash(out char *fname)',
    help: 'Make the name of a directory end in a slash, in place.',
    run(editor, name: OutString) {
      if (!withSlashes(editor, name.value).endsWith('/')) name.value += '/';
    },
  }),
  primitive({
    signature: 'int fnamecmp(char *f1, char *f2)',
    help: 'Compare two file names, giving -1, 0 or 1. Case does not count on Windows and macOS.',
    run(editor, first: string, second: string) {
      const [one, other] = [comparable(editor, first), comparable(editor, second)];
      return one < other ? -1 : Number(one > other);
    },
  }),
  primitive({
    signature: 'char *lookpath(char *file, ?int curdir)',
    help: 'The absolute name of a file along EPSPATH, or null. If curdir is nonzero, the current directory is tried first.',
    waits: true,
    run: async (editor, name: string, first: number = 0) =>
      (await findOnPath(editor, name, { currentDirectoryFirst: first !== 0 })) ?? null,
  }),
]);
