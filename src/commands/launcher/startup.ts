// The variables behind -fs and -ks.
import type { Editor } from '../../core/editor';
import { expandOwnFileName } from '../../core/file-names';
import { numberVariable, stringVariable } from '../../core/names/declarations';
import { ownMachine } from '../../core/host/system';

export const temporaryDirectories = stringVariable({
  name: 'temporary-directories',
  help: `Where temporary files go: the first of these directories that exists. They are separated by colons, or on
    Windows by semicolons. The -fs flag sets it.`,
  initial: '',
});

export const abortCheckInterval = numberVariable({
  name: 'abort-check-interval',
  help: 'How long a slow command works between looks for the abort key, in quarters of a millisecond. The -ks flag sets it.',
  initial: 100,
  range: [0, 100_000],
  write: (editor, _buffer, value) => void (editor.reader.sliceMs = Math.max(1, value / 4)),
});

/** The first directory named by -fs that exists. Undefined leaves the choice to the system. */
export async function chosenTemporaryDirectory(editor: Editor): Promise<string | undefined> {
  const { environment, files } = editor.host;
  const listed = editor.get(temporaryDirectories).split(ownMachine(environment).platform === 'windows' ? ';' : ':');
  for (const directory of listed.filter(Boolean).map((name) => expandOwnFileName(editor, name))) {
    if ((await files.stat(directory))?.isDirectory) return directory;
  }
  return undefined;
}
