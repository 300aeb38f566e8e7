import type { Editor } from '../core/editor';
import { FileError } from '../core/errors';
import { absoluteName } from '../core/file-names';
import type { FileInfo, Files } from '../core/host/files';
import { primitive, type Subroutine } from '../core/names/declarations';
import { directoryOf } from '../core/paths';
import { group } from './declaring';
import { noteErrno, orMinusOne } from './low-level/errno';

/** Undefined, with `errno` set, if nothing can be learned of the file. */
export async function fileInfo(editor: Editor, name: string): Promise<FileInfo | undefined> {
  const file = absoluteName(editor, name);
  try {
    return await existing(editor.host.files, file);
  } catch (error) {
    return void noteErrno(editor, error);
  }
}

async function existing(files: Files, file: string, kind?: 'file' | 'directory'): Promise<FileInfo> {
  const info = await files.stat(file);
  if (!info) throw new FileError('ENOENT', file);
  if (kind && info.isDirectory !== (kind === 'directory'))
    throw new FileError(info.isDirectory ? 'EISDIR' : 'ENOTDIR', file);
  return info;
}

/** The host would replace a whole directory, and make missing ones; the system calls do neither. */
async function checkTarget(files: Files, target: string): Promise<void> {
  if ((await files.stat(target))?.isDirectory) throw new FileError('EISDIR', target);
  await existing(files, directoryOf(target).replace(/(?<=[^:/])\/$/, ''), 'directory');
}

function operation(
  signature: string,
  help: string,
  work: (files: Files, ...names: string[]) => Promise<void>,
): Subroutine {
  return primitive({
    signature,
    help: `${help} Returns 0, or -1 with \`errno\` set.`,
    waits: true,
    run: (editor, ...names: string[]) =>
      orMinusOne(editor, async () => {
        if (names.includes('')) throw new FileError('ENOENT', '');
        await work(editor.host.files, ...names.map((name) => absoluteName(editor, name)));
        return 0;
      }),
  });
}

export const fileSystem = group('the file system', [
  operation('int delete_file(char *file)', 'Delete a file.', async (files, file) => {
    await existing(files, file, 'file');
    await files.delete(file);
  }),
  operation(
    'int rename_file(char *oldfile, char *newfile)',
    'Rename a file or directory, in place of any file that has the new name.',
    async (files, file, target) => {
      await existing(files, file);
      if (file === target) return;
      await checkTarget(files, target);
      await files.rename(file, target);
    },
  ),
  operation('int copyfile(char *oldfile, char *newfile)', 'Copy a file.', async (files, file, target) => {
    await existing(files, file, 'file');
    if (file === target) throw new FileError('EINVAL', target);
    await checkTarget(files, target);
    await files.copy(file, target);
  }),
  primitive({
    signature: 'int mkdir(char *dir, ?int makeparents)',
    mayBeNull: ['dir'],
    help: 'Make a directory, and any missing ones above it if makeparents is nonzero. Returns 0, or -1 with `errno` set.',
    waits: true,
    run: (editor, name: string, makesParents: number = 0) =>
      orMinusOne(editor, async () => {
        if (name === '') throw new FileError('ENOENT', '');
        const [{ files }, directory] = [editor.host, absoluteName(editor, name)];
        if (await files.stat(directory)) throw new FileError('EEXIST', directory);
        if (!makesParents) await checkTarget(files, directory);
        await files.createDirectory(directory);
        return 0;
      }),
  }),
  {
    ...operation('int rmdir(char *dir)', 'Remove an empty directory.', async (files, directory) => {
      await existing(files, directory, 'directory');
      if ((await files.list(directory)).length > 0) throw new FileError('ENOTEMPTY', directory);
      await files.delete(directory);
    }),
    mayBeNull: ['dir'],
  },
  primitive({
    signature: 'int is_directory(char *str)',
    help: 'Nonzero if a directory has that name.',
    waits: true,
    run: async (editor, name: string) => (await fileInfo(editor, name))?.isDirectory ?? false,
  }),
  primitive({
    signature: 'int get_file_read_only(char *fname)',
    help: '1 if a file is read-only, 0 if it can be written, and -1 if there is no such file.',
    waits: true,
    run: async (editor, name: string) => Number((await fileInfo(editor, name))?.readOnly ?? -1),
  }),
  primitive({
    signature: 'int set_file_read_only(char *fname, int val)',
    help: 'Make a file read-only, or writable if val is 0. Returns 0 if that failed.',
    waits: true,
    async run(editor, name: string, readOnly: number) {
      const [{ files }, file] = [editor.host, absoluteName(editor, name)];
      const result = await orMinusOne(editor, async () => {
        await existing(files, file);
        await files.setReadOnly(file, readOnly !== 0);
        return 0;
      });
      return result === 0;
    },
  }),
]);
