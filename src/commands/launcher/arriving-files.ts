// Files that were sent or dropped, on their way to drag_drop_handler.
import type { Editor } from '../../core/editor';
import { messageOf } from '../../core/errors';
import { type Key, special } from '../../core/keys/codes';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { positionAtColumn } from '../../core/text/columns';
import { tabSize } from '../../core/variables';
import { filesMatching } from '../file-patterns/file-patterns';
import { findFile, readFileAsOpened } from '../files/files';
import { showDired } from '../files/dired-listing';
import type { FileRequest } from '../../core/host/request';
import type { Waiter } from './waiting-clients';

export interface ArrivingFile extends FileRequest {
  waiter?: Waiter;
  /** Where a new window for it goes. Without this it takes the current window. */
  split?: 'Below' | 'Right';
  /** A handler, or a command that read WIN_DRAG_DROP itself, has fetched it. */
  isTaken?: boolean;
}

/** Where files were dropped. A message has none. */
interface DropSpot {
  x: number;
  y: number;
}

export class ArrivingFiles {
  /** What drag_drop_result has yet to return. */
  queue: ArrivingFile[] = [];
  isGetkeyWaiting = false;

  take(): ArrivingFile | undefined {
    const file = this.queue.shift();
    if (file) file.isTaken = true;
    return file;
  }
}

export const mouseScreen = numberVariable({
  name: 'mouse-screen',
  help: 'Where the files of `drag_drop_result` came from: 0 for a drop, -1 for a message from another program.',
  initial: 0,
  system: true,
});

export const mouseX = numberVariable({
  name: 'mouse-x',
  help: 'The column of the text on which files were last dropped.',
  initial: 0,
  system: true,
});

export const mouseY = numberVariable({
  name: 'mouse-y',
  help: "The line on which files were last dropped, counting from 0 at the window's top.",
  initial: 0,
  system: true,
});

const largestCompared = 5_000_000;

function goToPlace(editor: Editor, buffer: TextBuffer, { line, column = 0 }: FileRequest): void {
  if (line === undefined) return;
  buffer.setCursors([buffer.cursor]);
  buffer.cursor.highlighted = false;
  const start = buffer.clamp(buffer.startOfLine(Math.max(0, line - 1)));
  buffer.point = positionAtColumn(buffer, start, column, editor.get(tabSize, buffer));
}

/** A program such as git rewrites a file just before it sends it, sooner than VS Code notices. */
async function catchUpWithDisk(editor: Editor, buffer: TextBuffer): Promise<void> {
  const { file } = buffer;
  const info = file && buffer.document && !buffer.modified ? await editor.host.files.stat(file) : undefined;
  if (!file || !info || info.isDirectory || info.size > largestCompared) return;
  if ((await readFileAsOpened(editor, file)) === buffer.text.slice() || buffer.modified) return;
  await editor.throughHost(({ documents }) => documents.revert(buffer));
}

const mostExpanded = 100;

export const expandWildcards = numberVariable({
  name: 'expand-wildcards',
  help: `If nonzero, a pattern on the command line opens each file that matches, instead of a \`dired\` listing.
    Over ${mostExpanded} files are listed all the same.`,
  initial: 0,
});

/** Windows' shells leave wildcards to the program. */
async function showFileOrPattern(editor: Editor, name: string): Promise<TextBuffer[]> {
  const isPattern = /[*?]/.test(name) && !(await editor.host.files.stat(name).catch(() => undefined));
  if (!isPattern) return [await findFile(editor, name)];
  const files = editor.get(expandWildcards) ? await filesMatching(editor, name, editor.directory) : undefined;
  if (!files || files.length > mostExpanded) return [await showDired(editor, name)];
  const buffers: TextBuffer[] = [];
  for (const file of files) buffers.push(await findFile(editor, file));
  return buffers;
}

/** The stock drag_drop_handler. One file's failure does not hold up the rest. */
export async function openArrivingFiles(editor: Editor): Promise<void> {
  const arriving = editor.state(ArrivingFiles);
  for (let file; (file = arriving.take());) {
    try {
      if (file.split) await editor.runHostCommand(`workbench.action.newGroup${file.split}`);
      for (const buffer of await showFileOrPattern(editor, file.name)) {
        file.waiter?.buffers.add(buffer);
        await catchUpWithDisk(editor, buffer);
        goToPlace(editor, buffer, file);
      }
    } catch (error) {
      file.waiter?.problems.push(messageOf(error));
      editor.loop.report(error);
    }
  }
}

/** Sets what drag_drop_result and the mouse variables give. */
function present(editor: Editor, files: ArrivingFile[], spot: DropSpot | undefined): void {
  editor.state(ArrivingFiles).queue = files.filter(({ isTaken }) => !isTaken);
  editor.set(mouseScreen, spot ? 0 : -1);
  editor.set(mouseX, spot?.x ?? 0);
  editor.set(mouseY, spot?.y ?? 0);
}

/** Reads a key for getkey. Unlike our own prompts, it gets WIN_DRAG_DROP if files arrive meanwhile. */
export async function readKeyOrArrival(editor: Editor): Promise<Key> {
  const arriving = editor.state(ArrivingFiles);
  arriving.isGetkeyWaiting = true;
  try {
    return await editor.reader.read({ anyKey: true, isRaw: true });
  } finally {
    arriving.isGetkeyWaiting = false;
  }
}

/** Gives a waiting getkey the first chance at the files. Those that it leaves are for `announceFiles`. */
export function offerFiles(editor: Editor, files: ArrivingFile[], spot?: DropSpot): void {
  const run = async () => {
    if (!editor.state(ArrivingFiles).isGetkeyWaiting || files.every(({ isTaken }) => isTaken)) return;
    present(editor, files, spot);
    editor.keyboard.unread(special.DragDrop);
  };
  editor.keyboard.enqueue({ anyLevel: true, run });
}

/** Runs drag_drop_handler on the files that nothing has fetched yet. */
export async function announceFiles(editor: Editor, files: ArrivingFile[], spot?: DropSpot): Promise<void> {
  present(editor, files, spot);
  const areAllNew = editor.state(ArrivingFiles).queue.length === files.length;
  editor.keyboard.key = special.DragDrop;
  const handler = editor.names.find('drag-drop-handler')?.definition;
  if (editor.state(ArrivingFiles).queue.length > 0) await editor.call('drag-drop-handler');
  if (areAllNew && handler?.kind === 'subroutine' && handler.run === openArrivingFiles) return;
  // A user's handler is given only the names.
  for (const file of files) {
    const buffer = editor.buffers.withFile(file.name);
    if (buffer?.hasCopy || buffer === editor.buffer) goToPlace(editor, buffer, file);
  }
}
