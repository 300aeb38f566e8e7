import type { Editor } from '../editor';
import { Canceled, CommandError, FileError } from '../errors';
import { fileDialog, type FilePurpose } from '../host/files';
import { settings } from '../host/settings';
import { numberVariable } from '../names/declarations';
import { directoryOf, resolvePath, rootOf, withFinalSlash } from '../paths';
import { type Candidate, readLine } from './line-prompt';
import { byLabel, matching } from './readers';

export const promptWithBufferDirectory = numberVariable({
  name: 'prompt-with-buffer-directory',
  help: `Where file names at a prompt start from. 0: the current directory. 1: the buffer's directory.
    2: the buffer's directory, typed in for you.`,
  initial: 2,
});

export const wantCommonFileDialog = numberVariable({
  name: 'want-common-file-dialog',
  help: "If it is 2, commands ask for files with the system's dialog instead of a prompt. See `force-common-file-dialog`.",
  initial: 1,
});

export class FileDialogChoice {
  isReversed = false;
}

/** The directory of the buffer's file, else the current directory. It ends in a slash. */
export function bufferDirectory(editor: Editor, buffer = editor.buffer): string {
  return buffer.file ? directoryOf(buffer.file) : withFinalSlash(buffer.directory ?? editor.directory);
}

/** Where einit.ecm and the user's other files are. */
export function customizationDirectory({ host: { environment }, services }: Editor): string | undefined {
  const appData = environment.platform === 'windows' ? environment.variable('APPDATA') : undefined;
  const usual = appData
    ? `${appData}/Lugaru/Epsilon`
    : environment.homeDirectory && `${environment.homeDirectory}/.epsilon`;
  const directory = services.find(settings)?.customizationDirectory() || environment.variable('EPSCUSTDIR') || usual;
  return environment.platform === 'windows' ? directory?.replaceAll('\\', '/') : directory;
}

/** The absolute name of what the user typed: `~` and environment variables are expanded. */
export function expandFileName(editor: Editor, typed: string, directory = editor.directory): string {
  const { environment } = editor.host;
  const isWindows = environment.platform === 'windows';
  const lookUp = (written: string, name: string) =>
    (name === '@ecustom' ? customizationDirectory(editor) : environment.variable(name)) ?? written;
  let name = typed.replace(/\$\{(@?\w+)\}/g, lookUp).replace(/\$(@?\w+)/g, lookUp);
  if (isWindows) name = name.replace(/%(@?\w+)%/g, lookUp).replaceAll('\\', '/');
  // An absolute name typed after the offered directory replaces it.
  const root = rootOf(name).length;
  const restart = [...name.matchAll(/(?<=\/)(?:\/|~\/|[a-z]:\/)/gi)].findLast((match) => match.index >= root);
  if (restart) name = name.slice(restart.index);
  if (environment.homeDirectory) name = name.replace(/^~(?=\/|$)/, () => environment.homeDirectory ?? '');
  return resolvePath(directory, name);
}

/** Reads a file name with completion, and returns it in absolute form. */
export async function readFileName(
  editor: Editor,
  title: string,
  { fallback, purpose = 'open' }: { fallback?: string; purpose?: FilePurpose } = {},
): Promise<string> {
  const style = editor.get(promptWithBufferDirectory);
  const base = style === 0 ? editor.directory : bufferDirectory(editor);
  if (
    (editor.get(wantCommonFileDialog) === 2) !== editor.state(FileDialogChoice).isReversed &&
    !editor.keyboard.inMacro
  ) {
    const chosen = await editor.throughHost(() => editor.services.get(fileDialog)(title, base, purpose));
    if (chosen === undefined) throw new Canceled();
    return chosen;
  }
  const listings = new Map<string, Candidate[]>();

  async function list(typedDirectory: string): Promise<Candidate[]> {
    const entries = await editor.host.files
      .list(expandFileName(editor, typedDirectory, base))
      .catch((error: unknown) => {
        if (error instanceof FileError) return [];
        throw error;
      });
    const wanted = entries.filter(({ isDirectory }) => isDirectory || purpose !== 'directory');
    const candidates = wanted.map(({ name, isDirectory }) => {
      const label = isDirectory ? `${name}/` : name;
      return { label, text: typedDirectory + label, partial: isDirectory };
    });
    return candidates.sort(byLabel);
  }

  async function candidates(typed: string): Promise<Candidate[]> {
    const directory = directoryOf(editor.host.environment.platform === 'windows' ? typed.replaceAll('\\', '/') : typed);
    const listing = listings.get(directory) ?? (await list(typed.slice(0, directory.length)));
    listings.set(directory, listing);
    return matching(listing, typed.slice(directory.length));
  }

  const initial = style === 2 && fallback === undefined ? base : undefined;
  const typed = await readLine(editor, { title, initial, fallback: fallback ?? initial, history: title, candidates });
  if (typed === '') throw new Canceled();
  const name = expandFileName(editor, typed, base);
  // Without its final slash, a mistyped directory would become the file's name.
  const namesDirectory =
    typed.endsWith('/') || (editor.host.environment.platform === 'windows' && typed.endsWith('\\'));
  if (purpose === 'save' && namesDirectory && !(await editor.host.files.stat(name))?.isDirectory)
    throw new CommandError(`There is no directory ${name}.`);
  return name;
}
