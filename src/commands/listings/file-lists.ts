import { Canceled, CommandError } from '../../core/errors';
import { expandFileName } from '../../core/file-names';
import { command, type Topic } from '../../core/names/declarations';
import { baseName, directoryOf, shownName, withFinalSlash } from '../../core/paths';
import { readFileName } from '../../core/prompt/file-prompt';
import { readLine } from '../../core/prompt/line-prompt';
import { plural } from '../editing/locating';
import { showDired } from '../files/dired-listing';
import { expandPattern } from '../file-patterns/file-patterns';
import { ownBuffer, printable } from '../files/listing';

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
        const name = expandFileName(editor, typed);
        await showDired(editor, `${withFinalSlash(directoryOf(name))}**/${baseName(name)}`);
      },
    }),
  ],
};
