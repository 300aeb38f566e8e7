// EPSPATH: where Epsilon looks for its own files, such as einit.ecm, edoc and EEL source.
import type { Editor } from './editor';
import { FileError } from './errors';
import { customizationDirectory, expandFileName, expandOwnFileName, onOwnMachine } from './file-names';
import { directReader, type FileReader } from './host/files';
import { ownMachine } from './host/system';
import { numberVariable } from './names/declarations';
import { isAbsolute, resolvePath } from './paths';

export function quickestReader(editor: Editor): FileReader {
  return editor.services.find(directReader) ?? editor.host.files;
}

const installDirectories = ['/opt/epsilon14.04', '/usr/local/epsilon14.04'];

export const directoryFlags = numberVariable({
  name: 'directory-flags',
  help: `The bits of the -w flag. Bit 8 leaves an installed Epsilon's directory out of the default EPSPATH,
    and bit 32 tries that directory first.`,
  initial: 0,
  system: true,
});

/** The directories in order. A relative entry is left out: it would let any opened folder supply code. */
export function searchPath(editor: Editor): string[] {
  const environment = ownMachine(editor.host.environment);
  const isWindows = environment.platform === 'windows';
  const own = customizationDirectory(editor) ?? '';
  const flags = editor.variables.getDefault(directoryFlags);
  const installed = isWindows ? [] : installDirectories;
  const expand = (entry: string) =>
    entry === '~' && isWindows ? own : entry.replace(/^~(?=[/\\]|$)/, () => environment.homeDirectory ?? '~');
  const listed = environment.variable('EPSPATH')?.split(isWindows ? ';' : ':');
  const usual = listed?.some(Boolean) ? [...listed.map(expand), own] : [own, ...(flags & 8 ? [] : installed)];
  const directories = [...(flags & 32 ? installed : []), ...usual].map((entry) => onOwnMachine(editor, entry));
  return [...new Set(directories.filter(isAbsolute).map((directory) => resolvePath('/', directory)))];
}

/** The first file of that name along `searchPath`. An absolute name is only checked. */
export async function findOnPath(
  editor: Editor,
  name: string,
  { currentDirectoryFirst = false } = {},
): Promise<string | undefined> {
  const directories = [...(currentDirectoryFirst ? [editor.directory] : []), ...searchPath(editor)];
  const own = expandOwnFileName(editor, name, 'relative:/');
  const needsOtherHome = name.startsWith('~') && !editor.host.environment.homeDirectory;
  const candidates = own.startsWith('relative:/')
    ? directories.map((directory) =>
        (directory.startsWith('file:') ? expandOwnFileName : expandFileName)(editor, name, directory),
      )
    : [own, ...(needsOtherHome ? [] : [expandFileName(editor, name)])];
  for (const file of new Set(candidates)) {
    const info = await quickestReader(editor)
      .stat(file)
      .catch((error: unknown) => {
        if (!(error instanceof FileError)) throw error;
      });
    if (info && !info.isDirectory) return file;
  }
  return undefined;
}
