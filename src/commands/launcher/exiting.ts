import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { command, type Topic } from '../../core/names/declarations';
import { choose, confirm } from '../../core/prompt/choice';
import type { TextBuffer } from '../../core/text/buffer';
import { plural } from '../editing/locating';
import { discardableBuffer, isUnsaved, needsAsking, saveBuffer, saveUnasked } from '../files/saving';
import { preserve } from '../session/sessions';
import { WaitingClients } from './waiting-clients';
import { showBufed } from '../listings/bufed';
import { isLeftOutOf } from '../files/not-saveable';
import { confirmLeavingPrograms } from '../programs/processes';

async function saveEverything(editor: Editor, isWanted = (one: TextBuffer) => needsAsking(editor, one)): Promise<void> {
  for (const buffer of editor.buffers.all().filter(isWanted)) await saveBuffer(editor, buffer);
}

async function keepSession(editor: Editor): Promise<void> {
  try {
    await preserve(editor);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    await confirm(editor, `${error.message} Exit without a session file?`);
  }
}

/** An exit code makes it leave at once, with no session file. The changes in `rejected` buffers are dropped. */
async function leave(editor: Editor, exitCode?: number, rejected: TextBuffer[] = []): Promise<void> {
  if (exitCode === undefined) await keepSession(editor);
  await editor.tryCalling('when-exiting');
  // Only now, since the steps above can still cancel the exit. VS Code would bring the changes back, or ask again.
  const discardable =
    exitCode === undefined ? editor.buffers.all().filter((one) => editor.get(discardableBuffer, one)) : [];
  for (const buffer of [...rejected, ...discardable]) {
    if (editor.buffers.has(buffer) && isUnsaved(buffer))
      await editor.throughHost(({ documents }) => documents.discard(buffer));
  }
  // To a program that started this window, leaving it is how an edit ends. Any other sees its editor go away.
  const clients = editor.state(WaitingClients);
  for (const waiter of clients.served) if (waiter.startedWindow) clients.release(waiter, exitCode);
  await editor.throughHost(({ workbench }) => workbench.exit());
}

async function leaveAfterAsking(editor: Editor): Promise<void> {
  await confirmLeavingPrograms(editor);
  await saveUnasked(editor);
  const unsaved = editor.buffers
    .all()
    .filter((one) => needsAsking(editor, one) && !isLeftOutOf(editor, one, 'NOSAVE_WARN'));
  if (unsaved.length > 0) {
    const answer = await choose(editor, {
      title: `${plural(unsaved.length, 'buffer has', 'buffers have')} unsaved changes`,
      detail: unsaved.map(({ name }) => name).join(', '),
      choices: [
        { label: 'Save and exit', key: 's' },
        { label: 'Exit without saving', key: 'e' },
        { label: 'Cancel', key: 'c' },
        { label: 'List them in bufed', key: 'l' },
      ],
    });
    if (answer === 3) return showBufed(editor, isUnsaved);
    if (answer === 2) throw new Canceled();
    if (answer === 1) return leave(editor, undefined, unsaved);
    await saveEverything(editor);
  }
  await leave(editor);
}

export const exiting: Topic = {
  title: 'Exiting and session files',
  declarations: [
    command({
      name: 'exit',
      keys: ['C-X C-C'],
      help: `Close this VS Code window. It asks first about unsaved buffers, and writes the session file. With an argument
        it does neither: VS Code keeps unsaved text for next time, or asks itself, and an epsilon -wait that started the
        window exits with that number.`,
      run: ({ editor, hasArgument, count }) => (hasArgument ? leave(editor, count) : leaveAfterAsking(editor)),
    }),
    command({
      name: 'exit-level',
      keys: ['C-X C-Z'],
      help: 'Leave a recursive edit. Outside one it is the same as `exit`.',
      async run({ editor }) {
        if (editor.loop.depth > 0) editor.loop.leave();
        else await editor.call('exit');
      },
    }),
    command({
      name: 'write-files-and-exit',
      help: 'Save every modified buffer, and close this VS Code window.',
      async run({ editor }) {
        await saveEverything(editor, (one) => (one.file ? isUnsaved(one) : needsAsking(editor, one)));
        await leave(editor);
      },
    }),
    command({
      name: 'suspend-epsilon',
      help: 'Minimize this VS Code window, which has no shell to go back to.',
      run: async ({ editor }) => void (await editor.call('windows-minimize')),
    }),
    command({
      name: 'recursive-edit',
      help: 'Edit inside the current command, until `exit-level`. Each level adds a pair of brackets in the status bar.',
      run: async ({ editor }) => void (await editor.loop.run()),
    }),
  ],
};
