import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { expandFileName } from '../../core/file-names';
import { command, stringVariable, type Topic } from '../../core/names/declarations';
import { baseName, directoryOf, shownName, withFinalSlash } from '../../core/paths';
import { readFileName } from '../../core/prompt/file-prompt';
import { readLine } from '../../core/prompt/line-prompt';
import { plural } from '../editing/locating';
import { showDired } from '../files/dired-listing';
import { expandPattern } from '../file-patterns/file-patterns';
import { ownBuffer, printable } from '../files/listing';

const locatePathUnix = stringVariable({
  name: 'locate-path-unix',
  help: `Except on Windows, a file pattern for the directories that \`locate-file\` tries
    if it finds nothing below the current one, such as /{etc,usr}.`,
  initial: '',
});

async function locateFile(editor: Editor, typed: string): Promise<void> {
  const name = expandFileName(editor, typed);
  const below = (directory: string) => `${withFinalSlash(directory)}**/${baseName(name)}`;
  const here = below(directoryOf(name));
  const path = editor.host.environment.platform === 'windows' || typed.includes('/') ? '' : editor.get(locatePathUnix);
  const looksFurther = path !== '' && (await expandPattern(editor, here, editor.directory)).length === 0;
  await showDired(editor, looksFurther ? below(expandFileName(editor, path)) : here);
}

export const fileLists: Topic = {
  title: 'Files',
  declarations: [
    command({
      name: 'list-files',
      help: 'List the full names of the files that match a pattern, in the buffer file-list. `find-linked-file` opens one.',
      async run({ editor }) {
        const pattern = await readFileName(editor, 'List files matching');
        const matches = await expandPattern(editor, pattern, editor.directory);
        if (matches.length === 0) throw new CommandError(`No files match ${shownName(pattern)}`);
        const buffer = ownBuffer(editor, 'file-list', 'Files');
        buffer.reset(
          matches.map(({ file, isDirectory }) => `${printable(shownName(isDirectory ? `${file}/` : file))}\n`).join(''),
        );
        await editor.show(buffer);
        editor.echo.say(`${plural(matches.length, 'file')}.`);
      },
    }),
    command({
      name: 'locate-file',
      help: `Find the files with a name or pattern at any depth below the current directory, and list them as \`dired\` does.
        Put a directory in front of the name to look there instead.`,
      async run({ editor }) {
        const typed = await readLine(editor, { title: 'Locate file' });
        if (typed === '') throw new Canceled();
        await locateFile(editor, typed);
      },
    }),
    locatePathUnix,
  ],
};
