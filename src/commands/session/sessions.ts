// Storing the open files and windows in a session, and bringing them back.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import { PromptHistory } from '../../core/prompt/line-prompt';
import { directoryFlags } from '../../core/search-path';
import { Service } from '../../core/services';
import type { TextBuffer } from '../../core/text/buffer';
import { plural } from '../locating';
import { LastSearch } from '../search/query';
import { directoryBit, type Request } from './request';
import {
  currentSessionFile,
  readSessionFile,
  type Session,
  type SessionFileEntry,
  type WindowLayout,
  writeSessionFile,
} from './session-file';

export interface WindowArrangement {
  read(): Promise<WindowLayout>;
  write(layout: WindowLayout): Promise<void>;
  /** The window that has the buffer's tab, or without a buffer the current one. */
  windowOf(buffer?: TextBuffer): number;
  /** Whether VS Code has brought back a folder or tabs by itself. */
  hasOwnSession(): boolean;
}

const searchHistory = 'search';

export const windowArrangement = new Service<WindowArrangement>('Windows cannot be arranged here.');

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

export class SessionKeeping {
  /** The session file follows this window as it changes, since VS Code gives no time to write one as it closes. */
  isOn = false;
}

export async function writeSession(editor: Editor, file: string): Promise<void> {
  const arrangement = editor.services.find(windowArrangement);
  const files = editor.buffers.recent().flatMap((buffer): SessionFileEntry[] => {
    if (buffer.file === undefined || !buffer.document) return [];
    const places = buffer.hasCopy ? { point: buffer.point, mark: buffer.mark } : {};
    return [{ name: buffer.file, ...places, window: arrangement?.windowOf(buffer) ?? 0 }];
  });
  const { plainText, regexText } = editor.state(LastSearch);
  await writeSessionFile(editor, file, {
    directory: editor.directory,
    files,
    windows: editor.host.windows.all().map((buffer) => buffer?.file ?? ''),
    currentWindow: arrangement?.windowOf() ?? 0,
    searches: {
      plain: plainText,
      regex: regexText,
      history: editor.state(PromptHistory).answers.get(searchHistory) ?? [],
    },
    layout: await arrangement?.read(),
  });
}

/** Writes the usual session file, unless sessions are off. */
export async function preserve(editor: Editor): Promise<void> {
  const file = editor.get(preserveSession) ? await currentSessionFile(editor) : undefined;
  if (file) await writeSession(editor, file);
}

/** Returns the buffers that it could open, by file. */
async function reopen(editor: Editor, session: Session): Promise<Map<string, TextBuffer>> {
  const opened = new Map<string, TextBuffer>();
  const lastWindow = Math.max(0, editor.host.windows.all().length - 1);
  for (const { name, point, mark, window } of session.files.slice(0, editor.get(sessionRestoreMaxFiles)).reverse()) {
    await editor.reader.breathe();
    const info = await editor.host.files.stat(name).catch(() => undefined);
    if (!info || info.isDirectory || info.size > editor.get(sessionRestoreBiggestFile)) continue;
    const buffer = await editor.host.documents.open(name).catch(() => undefined);
    if (!buffer) continue;
    await editor.show(buffer, Math.max(0, Math.min(window, lastWindow)));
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
  const arrangement = editor.services.find(windowArrangement);
  const { layout, currentWindow } = session;
  if (layout && arrangement) await editor.throughHost(() => arrangement.write(layout));
  const opened = await reopen(editor, session);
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
  const isFresh = startedWindow && !editor.services.find(windowArrangement)?.hasOwnSession();
  if (!isFresh && !request.restoresSession) return;
  const isWanted = (editor.get(preserveSession) !== 0) !== request.togglesSession;
  const givesWay = request.files.length > 0 && !editor.get(sessionAlwaysRestore);
  const file = await currentSessionFile(editor);
  if (file && isWanted && !givesWay && (await editor.host.files.stat(file))) await readSession(editor, file);
  editor.state(SessionKeeping).isOn = true;
}
