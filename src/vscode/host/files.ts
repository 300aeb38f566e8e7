import * as vscode from 'vscode';
import { FileError, messageOf } from '../../core/errors';
import type { Files } from '../../core/host/files';
import { uriOf } from './file-names';
import type { Machines } from './machines';

const posixCodes: Record<string, string> = {
  FileNotFound: 'ENOENT',
  FileExists: 'EEXIST',
  FileIsADirectory: 'EISDIR',
  FileNotADirectory: 'ENOTDIR',
  NoPermissions: 'EACCES',
};

async function onFile<T>(file: string, action: (uri: vscode.Uri) => Thenable<T>): Promise<T> {
  try {
    return await action(uriOf(file));
  } catch (error) {
    if (error instanceof FileError) throw error;
    const known = error instanceof vscode.FileSystemError ? posixCodes[error.code] : undefined;
    const code = known ?? /\bE[A-Z]{3,}\b/.exec(messageOf(error))?.[0];
    const isExplained = code !== undefined && Object.values(posixCodes).includes(code);
    throw isExplained ? new FileError(code, file) : new FileError(code ?? 'EIO', file, messageOf(error));
  }
}

export function createFiles(machines: Machines): Files {
  const { fs } = vscode.workspace;
  const hint = ({ file, encoding }: { file?: string; encoding?: string }) =>
    encoding || !file ? { encoding: encoding ?? 'utf8' } : { uri: uriOf(file) };
  return {
    stat: (file) =>
      onFile(file, async (uri) => {
        const disk = machines.diskOf(uri);
        const isProtected = disk?.system.isReadOnly(disk.path).catch(() => false);
        const { type, size, mtime, permissions } = await fs.stat(uri);
        const readOnly =
          ((permissions ?? 0) & vscode.FilePermission.Readonly) !== 0 ||
          fs.isWritableFileSystem(uri.scheme) === false ||
          (await isProtected) === true;
        return { isDirectory: (type & vscode.FileType.Directory) !== 0, size, modifiedAt: mtime, readOnly };
      }).catch((error: FileError) => {
        if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
        throw error;
      }),
    read: (file) => onFile(file, (uri) => fs.readFile(uri)),
    write: (file, bytes) => onFile(file, (uri) => fs.writeFile(uri, bytes)),
    list: async (directory) =>
      (await onFile(directory, (uri) => fs.readDirectory(uri))).map(([name, type]) => ({
        name,
        isDirectory: (type & vscode.FileType.Directory) !== 0,
        isLink: (type & vscode.FileType.SymbolicLink) !== 0,
      })),
    createDirectory: (directory) => onFile(directory, (uri) => fs.createDirectory(uri)),
    delete: (file, options) => onFile(file, (uri) => fs.delete(uri, options)),
    rename: (file, target) => onFile(file, (uri) => fs.rename(uri, uriOf(target), { overwrite: true })),
    copy: (file, target) => onFile(file, (uri) => fs.copy(uri, uriOf(target), { overwrite: true })),
    setReadOnly: (file, readOnly) =>
      onFile(file, (uri) => {
        const disk = machines.diskOf(uri);
        if (disk) return disk.system.setReadOnly(disk.path, readOnly);
        throw new FileError('ENOTSUP', file, "VS Code cannot change a file's protection on this file system");
      }),
    encodingSetFor: (file) => vscode.workspace.getConfiguration('files', uriOf(file)).get('encoding', 'utf8'),
    async decode(bytes, options) {
      const how = hint(options);
      const decoding = how.uri
        ? vscode.workspace.decode(bytes, { uri: how.uri })
        : vscode.workspace.decode(bytes, { encoding: how.encoding });
      return Promise.resolve(decoding).catch(() =>
        Promise.reject(new FileError('EILSEQ', options.file ?? 'The text', 'it is binary, not text')),
      );
    },
    async encode(text, options) {
      const how = hint(options);
      return how.uri
        ? vscode.workspace.encode(text, { uri: how.uri })
        : vscode.workspace.encode(text, { encoding: how.encoding });
    },
  };
}
