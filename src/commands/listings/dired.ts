import type { Editor } from '../../core/editor';
import { CommandError, FileError } from '../../core/errors';
import { type Command, command, stringVariable, type Topic } from '../../core/names/declarations';
import { baseName, resolvePath, shownName } from '../../core/paths';
import { choose } from '../../core/prompt/choice';
import { bufferDirectory, readFileName } from '../../core/prompt/file-prompt';
import { requireFile } from '../editing/clipboard';
import { showFile } from '../files/opening';
import { runOnFile } from '../programs/compiling';
import {
  DiredListing,
  DiredListings,
  diredMode,
  type DiredFlag,
  requireDired,
  showDired,
} from '../files/dired-listing';
import {
  dired24HourTime,
  diredGroupsDirs,
  diredShowDotfiles,
  diredSortKeys,
  diredSortsFiles,
} from '../files/dired-variables';
import { deleteFiles, transferFiles } from './file-operations';
import type { FileMatch } from '../file-patterns/file-patterns';
import { eitherCase, enterMode, listingTable, visitingCommands } from '../files/listing';

const { table } = diredMode;

function flagging(name: string, keys: string[], flag: DiredFlag, help: string): Command {
  return command({
    name,
    keys,
    table,
    help,
    repeats: true,
    run({ editor, buffer }) {
      if (requireDired(editor).requireEntry().name === '..') {
        if (flag !== ' ') throw new CommandError('The parent directory cannot be flagged.');
      } else buffer.replace(buffer.lineStart(), buffer.lineStart() + 1, flag);
      buffer.point = buffer.lineEnd() + 1;
    },
  });
}

async function carryOutFlags(editor: Editor): Promise<void> {
  const listing = requireDired(editor);
  const flagged = [...listing.flagged()];
  if (flagged.length === 0) throw new CommandError('No file is flagged. Flag some with d, c or r.');
  const settled = new Set<string>();
  const done = (file: string) => void settled.add(file);
  // Deleting is last: a flagged directory may hold files that are to be copied or moved out first.
  const steps: [DiredFlag, (items: FileMatch[]) => Promise<string>][] = [
    ['C', (items) => transferFiles(editor, 'Copy', items, done)],
    ['R', (items) => transferFiles(editor, 'Rename', items, done)],
    ['D', (items) => deleteFiles(editor, items, done)],
  ];
  const reports: string[] = [];
  try {
    for (const [wanted, step] of steps) {
      const items = flagged.filter(([, flag]) => flag === wanted).map(([entry]) => entry);
      if (items.length > 0) reports.push(await step(items));
    }
  } finally {
    if (settled.size > 0) await listing.refresh({ settled });
  }
  editor.echo.say(reports.join(' '));
}

async function chooseOrder(editor: Editor): Promise<void> {
  const listing = requireDired(editor);
  const choices = [
    ...diredSortKeys.map((order) => ({ label: `By ${order}`, key: order[0] })),
    { label: 'Ascending', key: '+' },
    { label: 'Descending', key: '-' },
  ];
  const answer = await choose(editor, { title: 'Sort the listing', choices });
  const by = diredSortKeys.at(answer) ?? listing.order.by ?? 'name';
  const isReversed = answer < diredSortKeys.length ? listing.order.isReversed : choices[answer].key === '-';
  listing.chosenOrder = { by, isReversed };
  await listing.refresh();
  editor.echo.say(`Sorted by ${by}, ${isReversed ? 'descending' : 'ascending'}.`);
}

function changeDirectory(editor: Editor, directory: string): void {
  editor.directory = directory;
  editor.echo.say(`The current directory is ${shownName(directory)}`);
}

async function makeDirectory(editor: Editor): Promise<string> {
  const directory = await readFileName(editor, 'Create directory', { purpose: 'directory' });
  if (await editor.host.files.stat(directory)) throw new FileError('EEXIST', directory);
  await editor.host.files.createDirectory(directory);
  editor.echo.say(`${baseName(directory)} created.`);
  return directory;
}

async function quickOperation(editor: Editor): Promise<void> {
  const file = requireFile(editor);
  const items = [{ file, isDirectory: false }];
  const reporting = (operation: () => Promise<string>) => async () => {
    if (!(await editor.host.files.stat(file))) throw new FileError('ENOENT', file);
    editor.echo.say(await operation());
  };
  const unheard = () => {};
  const choices = [
    { label: 'Delete it', key: 'd', run: reporting(() => deleteFiles(editor, items, unheard)) },
    { label: 'Copy it', key: 'c', run: reporting(() => transferFiles(editor, 'Copy', items, unheard)) },
    { label: 'Rename it', key: 'r', run: reporting(() => transferFiles(editor, 'Rename', items, unheard)) },
    { label: 'Run a command on it', key: '!', run: () => runOnFile(editor, file) },
    { label: 'List its directory', key: '.', run: () => showDired(editor, file) },
    { label: 'Make its directory current', key: 'g', run: () => changeDirectory(editor, resolvePath(file, '..')) },
    { label: 'Create a directory', key: '+', run: () => makeDirectory(editor) },
  ];
  await choices[await choose(editor, { title: baseName(file), choices })].run();
}

export const dired: Topic = {
  title: 'Directory editing',
  declarations: [
    command({
      name: 'dired',
      keys: ['C-X d'],
      help: `List a directory, or the files that match a pattern. In the listing, e opens a file; d, c and r flag files
        for deleting, copying and renaming, and x does it; ? lists all the keys.`,
      async run({ editor, buffer }) {
        await showDired(editor, await readFileName(editor, 'List directory'), buffer.file);
      },
    }),
    command({
      name: 'dired-mode',
      help: "Give this buffer the keys of `dired`. An empty buffer of Epsilon's own becomes the listing of its directory.",
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        const { byBuffer } = editor.state(DiredListings);
        if (!byBuffer.has(buffer)) {
          if (buffer.document || buffer.size > 0) throw new CommandError(`${buffer.name} is not a listing. Use dired.`);
          const listing = new DiredListing(editor, buffer, resolvePath(bufferDirectory(editor), '.'), undefined);
          await listing.refresh();
          byBuffer.set(buffer, listing);
        }
        enterMode(editor, buffer, diredMode);
      },
    }),
    ...visitingCommands('dired-examine', diredMode, 'the file or directory on this line', ({ editor }) => {
      const { file, isDirectory } = requireDired(editor).requireEntry();
      const { directory } = requireDired(editor);
      return async () => {
        if (isDirectory) await showDired(editor, file, directory);
        else if (await editor.host.files.stat(file)) await showFile(editor, file);
        else throw new FileError('ENOENT', file);
      };
    }),
    command({
      name: 'dired-parent',
      keys: ['^'],
      table,
      help: 'List the directory above this one.',
      async run({ editor }) {
        const { directory } = requireDired(editor);
        await showDired(editor, resolvePath(directory, '..'), directory);
      },
    }),
    flagging('dired-flag-delete', eitherCase('d'), 'D', 'Flag this file for `dired-execute` to delete.'),
    flagging('dired-flag-copy', eitherCase('c'), 'C', 'Flag this file for `dired-execute` to copy.'),
    flagging('dired-flag-rename', eitherCase('r'), 'R', 'Flag this file for `dired-execute` to rename or move.'),
    flagging('dired-unflag', eitherCase('u'), ' ', "Remove this file's flag."),
    command({
      name: 'dired-execute',
      keys: eitherCase('x'),
      table,
      help: 'Copy, rename and delete the flagged files. It asks before it deletes or overwrites, and uses the trash if there is one.',
      run: ({ editor }) => carryOutFlags(editor),
    }),
    command({
      name: 'dired-sort',
      keys: eitherCase('s'),
      table,
      help: 'Sort the listing by name, extension, date or size, or turn its order round. See `dired-sorts-files`.',
      run: ({ editor }) => chooseOrder(editor),
    }),
    command({
      name: 'dired-refresh',
      keys: ['.'],
      table,
      help: 'Read the listing again. Flags are kept.',
      run: ({ editor }) => requireDired(editor).refresh(),
    }),
    command({
      name: 'dired-make-directory',
      keys: ['+'],
      table,
      help: 'Create a directory.',
      run: async ({ editor }) => requireDired(editor).refresh({ pointOn: await makeDirectory(editor) }),
    }),
    command({
      name: 'dired-change-directory',
      keys: eitherCase('g'),
      table,
      help: 'Make the listed directory the current one.',
      run: ({ editor }) => changeDirectory(editor, requireDired(editor).directory),
    }),
    command({
      name: 'dired-shell-command',
      keys: ['!'],
      table,
      help: "Run a command on this line's file. The name goes in place of a * that stands alone, or else at the end.",
      async run({ editor }) {
        const listing = requireDired(editor);
        await runOnFile(editor, listing.requireEntry().file);
        await listing.refresh();
      },
    }),
    command({
      name: 'quick-dired-command',
      keys: ['A-o'],
      help: "Delete, copy or rename this buffer's file, or run a command on it. The next key says which, as in `dired`.",
      run: ({ editor }) => quickOperation(editor),
    }),
    listingTable(diredMode),
    diredSortsFiles,
    diredGroupsDirs,
    diredShowDotfiles,
    dired24HourTime,
    stringVariable({
      name: 'dired-buffer-pattern',
      help: 'In a `dired` listing, it gives the directory or pattern that is listed.',
      initial: '',
      system: true,
      read(editor, buffer) {
        const listing = editor.state(DiredListings).byBuffer.get(buffer);
        return listing && shownName(listing.pattern ?? listing.directory);
      },
    }),
  ],
};
