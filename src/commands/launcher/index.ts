import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { command, type Topic } from '../../core/names/declarations';
import { choose } from '../../core/prompt/choice';
import { readFileName } from '../../core/prompt/file-prompt';
import { plural } from '../editing/locating';
import { isUnsaved, saveBuffer, shortName } from '../files/saving';
import { expandWildcards } from './arriving-files';
import { rejectClientConnections } from './inbox';
import { maxInitialWindows, serverRaisesWindow } from './messages';
import {
  currentSessionFile,
  sessionDefaultDirectory,
  sessionFileName,
  sessionTreeRoot,
  withSessionExtension,
} from '../session/session-file';
import {
  preserveSession,
  readSession,
  sessionAlwaysRestore,
  sessionRestoreBiggestFile,
  sessionRestoreDirectory,
  sessionRestoreDirectoryBuffers,
  sessionRestoreFiles,
  sessionRestoreMaxDirectories,
  sessionRestoreMaxFiles,
  writeSession,
} from '../session/sessions';
import { abortCheckInterval, temporaryDirectories } from './startup';
import { WaitingClients } from './waiting-clients';

async function resumeClient(editor: Editor): Promise<void> {
  const clients = editor.state(WaitingClients);
  const here = clients.served.filter(({ buffers }) => buffers.has(editor.buffer));
  const waiters = here.length > 0 ? here : clients.served;
  if (waiters.length === 0) throw new CommandError('No program is waiting.');
  const theirs = editor.buffers.all().filter((buffer) => waiters.some(({ buffers }) => buffers.has(buffer)));
  for (const buffer of theirs.filter(isUnsaved)) {
    const choices = [
      { label: 'Yes, save it', key: 'y' },
      { label: 'No, resume without the changes', key: 'n' },
      { label: 'Cancel', key: 'c' },
    ];
    const answer = await choose(editor, { title: `Save ${buffer.name} for the waiting program?`, choices });
    if (answer === 2) throw new Canceled();
    if (answer === 0) await saveBuffer(editor, buffer);
  }
  for (const waiter of waiters) clients.release(waiter);
  editor.echo.say(`${plural(waiters.length, 'program')} resumed.`);
}

async function readSessionName(editor: Editor, title: string, purpose: 'open' | 'save'): Promise<string> {
  const fallback = await currentSessionFile(editor);
  return withSessionExtension(await readFileName(editor, title, { fallback, purpose }));
}

export const sessionTopics: Topic[] = [
  {
    title: 'Exiting and session files',
    declarations: [
      command({
        name: 'resume-client',
        keys: ['C-C #'],
        help: `Let the program that sent this file with -wait go on. In any other buffer, let all waiting programs go on.
          It first offers to save their files.`,
        run: ({ editor }) => resumeClient(editor),
      }),
      command({
        name: 'write-session',
        help: 'Store the names of the open files, the places in them and the windows in a session file. See `read-session`.',
        async run({ editor }) {
          const file = await readSessionName(editor, 'Write session file', 'save');
          await writeSession(editor, file);
          editor.echo.say(`${shortName(editor, file)} written.`);
        },
      }),
      command({
        name: 'read-session',
        help: 'Bring back the files and windows that `write-session` or `exit` stored. Open buffers stay open.',
        run: async ({ editor }) => readSession(editor, await readSessionName(editor, 'Read session file', 'open')),
      }),
      preserveSession,
      sessionFileName,
      sessionDefaultDirectory,
      sessionTreeRoot,
      sessionAlwaysRestore,
      sessionRestoreMaxFiles,
      sessionRestoreMaxDirectories,
      sessionRestoreBiggestFile,
      sessionRestoreDirectory,
      sessionRestoreDirectoryBuffers,
      sessionRestoreFiles,
      serverRaisesWindow,
      maxInitialWindows,
      expandWildcards,
      rejectClientConnections,
      temporaryDirectories,
      abortCheckInterval,
    ],
  },
];
