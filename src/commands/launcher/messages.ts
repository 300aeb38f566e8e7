// Carries out one request of the `epsilon` command.
import type { Editor } from '../../core/editor';
import { CommandError, messageOf } from '../../core/errors';
import { isSameFile } from '../../core/file-names';
import { numberVariable } from '../../core/names/declarations';
import { setVariable } from '../../core/set-variable';
import { directoryOf, resolvePath } from '../../core/paths';
import { directoryFlags } from '../../core/search-path';
import { announceFiles, type ArrivingFile } from './arriving-files';
import { directoryBit, type Request } from '../../core/host/request';
import { restoreRequestedSession } from '../session/sessions';
import { type Waiter, WaitingClients } from './waiting-clients';
import { mainWindow } from '../../core/host/window-system';

export interface Message {
  request: Request;
  files: ArrivingFile[];
  waiter: Waiter | undefined;
  /** The command started this window, rather than finding it. */
  startedWindow: boolean;
}

export const serverRaisesWindow = numberVariable({
  name: 'server-raises-window',
  help: 'If nonzero, a message from -add or -wait brings the window to the front, unless it only runs commands.',
  initial: 1,
});

export const maxInitialWindows = numberVariable({
  name: 'max-initial-windows',
  help: 'How many of the files on the command line get a window of their own when VS Code starts, or with -vv.',
  initial: 3,
  range: [1, 20],
});

/** load_eel_from_path's flag that makes it complain of a missing file. */
const mustExist = 2;

class Raising {
  isUnderWay = false;
}

/** Nothing waits for this: the files open all the same where a window cannot be raised. */
function raiseWindow(editor: Editor): void {
  const raising = editor.state(Raising);
  if (raising.isUnderWay || !editor.get(serverRaisesWindow)) return;
  raising.isUnderWay = true;
  void editor.services
    .find(mainWindow)
    ?.change('foreground')
    .catch((error: unknown) => editor.host.workbench.logError(`The window was not raised. ${messageOf(error)}`))
    .finally(() => (raising.isUnderWay = false));
}

/** The first files get a window each. Any more go behind the last of those. */
function arrange(editor: Editor, { request, files, startedWindow }: Message): ArrivingFile[] {
  if (!startedWindow && !request.sideBySide) return files;
  const shown = files.slice(0, editor.get(maxInitialWindows));
  for (const file of shown.slice(1)) file.split = request.sideBySide ? 'Right' : 'Below';
  return [...shown, ...files.slice(shown.length)];
}

async function openFiles(editor: Editor, message: Message): Promise<void> {
  const files = arrange(editor, message);
  const { windows } = editor.host;
  const [first, count] = [files[0].name, windows.all().length];
  await announceFiles(editor, files);
  const firstWindow = windows.all().findIndex((buffer) => isSameFile(editor, buffer?.file, first));
  const firstBuffer = windows.all()[firstWindow];
  if (firstBuffer && windows.all().length > count) await editor.show(firstBuffer, firstWindow);
}

async function run(editor: Editor, { name, argument }: Request['runs'][number]): Promise<void> {
  const entry = editor.names.find(name);
  if (!entry) return;
  editor.followWindow();
  if (argument === undefined) return editor.loop.execute(entry);
  if (entry.definition?.kind !== 'subroutine') throw new CommandError(`${name} takes no parameter.`);
  await editor.call(name, argument);
}

export async function carryOut(editor: Editor, message: Message): Promise<void> {
  const { request, waiter, startedWindow } = message;
  const { echo } = editor;
  let firstProblem: string | undefined;
  // In a new window, an error on show is from einit.ecm.
  if (!startedWindow) echo.note('');
  const attempt = async (step: () => unknown) => {
    try {
      editor.loop.iter = 1;
      await step();
    } catch (error) {
      editor.loop.report(error);
    }
    if (echo.isError) firstProblem ??= echo.message;
  };
  const { files, runs, placement } = request;
  if (startedWindow) editor.directory = request.directory;
  for (const { name, value } of request.settings) await attempt(() => setVariable(editor, name, value));
  for (const name of request.loads) await attempt(() => editor.call('load-eel-from-path', name, mustExist));
  await attempt(() => restoreRequestedSession(editor, request, startedWindow));
  if (files.length > 0) {
    const asksForBits = request.settings.some(({ name }) => name === directoryFlags.name);
    if (asksForBits && editor.get(directoryFlags) & directoryBit.ofFirstFile)
      editor.directory = resolvePath('/', directoryOf(files[0].name));
    await attempt(() => openFiles(editor, message));
  }
  if (request.teach) await attempt(() => editor.call('tutorial'));
  // Not sooner: opening a file changes the title by which the window is found.
  if (files.length > 0 || runs.length === 0) raiseWindow(editor);
  if (Object.keys(placement).length > 0)
    await attempt(() => editor.reader.interruptibly(editor.services.get(mainWindow).place(placement)));
  if (waiter) {
    const clients = editor.state(WaitingClients);
    clients.markServed(waiter);
    if (clients.served.includes(waiter))
      await editor.call('show_binding', 'A program is waiting. Type %s when you are done.', 'resume-client');
  }
  for (const one of runs) await attempt(() => run(editor, one));
  // The messages of later steps must not hide a failure.
  if (firstProblem !== undefined) Object.assign(echo, { message: firstProblem, isError: true });
}
