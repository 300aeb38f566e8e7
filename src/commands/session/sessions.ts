// Storing the open files and windows in a session, and bringing them back.
import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { numberVariable } from '../../core/names/declarations';
import { PromptHistory } from '../../core/prompt/history';
import { directoryFlags } from '../../core/search-path';
import type { TextBuffer } from '../../core/text/buffer';
import { plural } from '../editing/locating';
import { LastSearch } from '../search/query';
import { DiredListings, showDired } from '../files/dired-listing';
import { directoryBit, type Request } from '../../core/host/request';
import {
  currentSessionFile,
  readSessionFile,
  type Session,
  type SessionFileEntry,
  writeSessionFile,
} from './session-file';
import { isLeftOutOf } from '../files/not-saveable';

const searchHistory = 'search';

export const preserveSession = numberVariable({
  name: 'preserve-session',
  help: `If nonzero, \`exit\` writes the session file, and a window that the epsilon command starts reads it.
    The -p flag sets it.`,
  initial: 1,
});

export const sessionAlwaysRestore = numberVariable({
  name: 'session-always-restore',
  help: 'If zero, no session is restored when the command line names files.',
  initial: 1,
});

export const sessionRestoreMaxFiles = numberVariable({
  name: 'session-restore-max-files',
  help: 'How many files a session reopens. Those seen last come first.',
  initial: 25,
  range: [0, 10_000],
});

export const sessionRestoreMaxDirectories = numberVariable({
  name: 'session-restore-max-directories',
  help: 'How many dired buffers a session brings back.',
  initial: 3,
  range: [0, 10_000],
});

export const sessionRestoreBiggestFile = numberVariable({
  name: 'session-restore-biggest-file',
  help: 'A session does not reopen a file of more bytes than this.',
  initial: 50_000_000,
});

export const sessionRestoreDirectory = numberVariable({
  name: 'session-restore-directory',
  help: 'Whether a session brings back its current directory. 0: never. 1: always. 2: only with the -w1 flag.',
  initial: 2,
  range: [0, 2],
});

export const sessionRestoreFiles = numberVariable({
  name: 'session-restore-files',
  help: 'If zero, a session brings back its search strings and directory, but no files or windows.',
  initial: 1,
});

export const sessionRestoreDirectoryBuffers = numberVariable({
  name: 'session-restore-directory-buffers',
  help: 'If zero, a session brings back no dired buffers.',
  initial: 1,
});

export class SessionKeeping {
  /** The session file follows this window as it changes, since VS Code gives no time to write one as it closes. */
  isOn = false;
}

/** What a session calls the buffer, if it can bring it back. */
function storedName(editor: Editor, buffer: TextBuffer | undefined): string | undefined {
  const listing = buffer && editor.state(DiredListings).byBuffer.get(buffer);
  return listing ? (listing.pattern ?? listing.directory) : buffer?.document && buffer.file;
}

export async function writeSession(editor: Editor, file: string): Promise<void> {
  const { windows } = editor.host;
  const files = editor.buffers.recent().flatMap((buffer): SessionFileEntry[] => {
    const name = storedName(editor, buffer);
    if (name === undefined || isLeftOutOf(editor, buffer, 'NOSAVE_SESSION')) return [];
    const places = buffer.hasCopy ? { point: buffer.point, mark: buffer.mark } : {};
    return [{ name, isListing: !buffer.document || undefined, ...places, window: windows.indexOf(buffer) }];
  });
  const { plainText, regexText } = editor.state(LastSearch);
  await writeSessionFile(editor, file, {
    directory: editor.directory,
    files,
    windows: windows.all().map((buffer) => storedName(editor, buffer) ?? ''),
    currentWindow: windows.indexOf(),
    searches: {
      plain: plainText,
      regex: regexText,
      history: editor.state(PromptHistory).answers.get(searchHistory) ?? [],
    },
    layout: await windows.layout(),
  });
}

/** Writes the usual session file, unless sessions are off. */
export async function preserve(editor: Editor): Promise<void> {
  const file = editor.get(preserveSession) ? await currentSessionFile(editor) : undefined;
  if (file) await writeSession(editor, file);
}

/** Undefined for a file that has gone, or grown too large. */
async function reopenOne(editor: Editor, { name, isListing }: SessionFileEntry): Promise<TextBuffer | undefined> {
  if (isListing) return showDired(editor, name);
  const info = await editor.host.files.stat(name);
  const fits = info && !info.isDirectory && info.size <= editor.get(sessionRestoreBiggestFile);
  return fits ? editor.host.documents.open(name) : undefined;
}

/** Returns the buffers that it could open, by name. */
async function reopen(editor: Editor, { files }: Session): Promise<Map<string, TextBuffer>> {
  const mostListings = editor.get(sessionRestoreDirectoryBuffers) ? editor.get(sessionRestoreMaxDirectories) : 0;
  const wanted = new Set([
    ...files.filter(({ isListing }) => !isListing).slice(0, editor.get(sessionRestoreMaxFiles)),
    ...files.filter(({ isListing }) => isListing).slice(0, mostListings),
  ]);
  const opened = new Map<string, TextBuffer>();
  const lastWindow = Math.max(0, editor.host.windows.all().length - 1);
  for (const entry of files.filter((one) => wanted.has(one)).reverse()) {
    const { name, point, mark, window } = entry;
    await editor.reader.breathe();
    const buffer = await reopenOne(editor, entry).catch((error: unknown) => {
      if (error instanceof Canceled || !(error instanceof CommandError)) throw error;
    });
    if (!buffer) continue;
    if (!entry.isListing) await editor.show(buffer, Math.max(0, Math.min(window, lastWindow)));
    if (mark !== undefined) buffer.mark = mark;
    if (point !== undefined) buffer.point = point;
    opened.set(name, buffer);
  }
  return opened;
}

function restoreSearches(editor: Editor, { plain, regex, history }: Session['searches']): void {
  const last = editor.state(LastSearch);
  if (plain) last.plainText = plain;
  if (regex) last.regexText = regex;
  for (const string of history.toReversed()) editor.state(PromptHistory).remember(searchHistory, string);
}

/** The buffers that are open already stay. */
export async function readSession(editor: Editor, file: string): Promise<void> {
  const session = await readSessionFile(editor, file);
  const { layout, currentWindow } = session;
  const wantsFiles = editor.get(sessionRestoreFiles) !== 0;
  if (layout && wantsFiles) await editor.throughHost(({ windows }) => windows.setLayout(layout));
  const opened = wantsFiles ? await reopen(editor, session) : new Map<string, TextBuffer>();
  const others = [...session.windows.keys()].filter((window) => window !== currentWindow);
  for (const window of [...others, currentWindow]) {
    const buffer = opened.get(session.windows[window]);
    if (buffer) await editor.show(buffer, window);
  }
  restoreSearches(editor, session.searches);
  const when = editor.get(sessionRestoreDirectory);
  const wantsDirectory = when === 1 || (when === 2 && editor.get(directoryFlags) & directoryBit.restore);
  if (wantsDirectory && (await editor.host.files.stat(session.directory))?.isDirectory)
    editor.directory = session.directory;
  const skipped = session.files.length - opened.size;
  editor.echo.say(`${plural(opened.size, 'file')} restored${skipped > 0 ? `, ${skipped} skipped` : ''}.`);
}

/** What a command line does about sessions. A window that VS Code has restored gets one only if -p asks. */
export async function restoreRequestedSession(editor: Editor, request: Request, startedWindow: boolean): Promise<void> {
  const isFresh = startedWindow && !editor.host.windows.hasOwnSession();
  if (!isFresh && !request.restoresSession) return;
  const isWanted = (editor.get(preserveSession) !== 0) !== request.togglesSession;
  const givesWay = request.files.length > 0 && !editor.get(sessionAlwaysRestore);
  const file = await currentSessionFile(editor);
  if (file && isWanted && !givesWay && (await editor.host.files.stat(file))) await readSession(editor, file);
  editor.state(SessionKeeping).isOn = true;
}
