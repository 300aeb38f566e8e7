import type { Editor } from '../editor';
import { Canceled, CommandError } from '../errors';
import { expandFileName, withSlashes } from '../file-names';
import { fileDialog, type FilePurpose } from '../host/files';
import { numberVariable } from '../names/declarations';
import { directoryOf, shownName, withFinalSlash } from '../paths';
import { FileCompletion } from './file-completion';
import { readLine } from './line-prompt';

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
  const completion = new FileCompletion(editor, base, purpose === 'directory');
  const initial = style === 2 && fallback === undefined ? shownName(base) : undefined;
  const typed = await readLine(editor, {
    title,
    initial,
    fallback: fallback === undefined ? initial : shownName(fallback),
    history: title,
    candidates: (response) => completion.candidates(response),
  });
  if (typed === '') throw new Canceled();
  await completion.prepareFor(typed);
  const name = expandFileName(editor, typed, base);
  // Without its final slash, a mistyped directory would become the file's name.
  const namesDirectory = withSlashes(editor, typed).endsWith('/');
  if (purpose === 'save' && namesDirectory && !(await editor.host.files.stat(name))?.isDirectory)
    throw new CommandError(`There is no directory ${shownName(name)}.`);
  return name;
}
