// Finding and reading source files.
import { decodeOwnFile } from '../core/decode';
import type { Editor } from '../core/editor';
import { FileError } from '../core/errors';
import { directoryOf, extensionOf, resolvePath } from '../core/paths';
import { findOnPath, searchPath } from '../core/search-path';
import type { ReadInclude, Source } from './compiler';
import { limits } from './limits';

export async function readSource(editor: Editor, file: string): Promise<Source> {
  const { files } = editor.host;
  if (((await files.stat(file))?.size ?? 0) > limits.sourceBytes)
    throw new FileError('EFBIG', file, 'is too large for EEL source');
  return { file, text: (await decodeOwnFile(files, await files.read(file), file)).text };
}

/** The names that the source of `name` may have. Bytecode cannot be read, so `x.b` stands for `x.e`. */
export function sourceNames(name: string): string[] {
  const stem = name.replace(/\.b$/i, '');
  return stem !== name || extensionOf(name) === '' ? [`${stem}.e`, `${stem}.E`] : [name, `${name}.e`];
}

export async function findSource(
  editor: Editor,
  name: string,
  currentDirectoryFirst: boolean,
): Promise<string | undefined> {
  for (const candidate of sourceNames(name)) {
    const file = await findOnPath(editor, candidate, { currentDirectoryFirst });
    if (file) return file;
  }
  return undefined;
}

/** Where an include may be: beside the source, in `directories`, then along EPSPATH. */
export function includeCandidates(name: string, fromFile: string, directories: string[], path: string[]): string[] {
  const all = [directoryOf(fromFile), ...directories, ...path.flatMap((entry) => [`${entry}/include`, entry])].filter(
    Boolean,
  );
  return [...new Set(all.map((directory) => resolvePath(directory, name.replaceAll('\\', '/'))))];
}

export function includeReader(editor: Editor, directories: string[] = []): ReadInclude {
  return async (name, fromFile) => {
    for (const file of includeCandidates(name, fromFile, directories, searchPath(editor))) {
      try {
        return await readSource(editor, file);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
      }
    }
    return undefined;
  };
}
