// Our own session file: its name and its format. Epsilon's .ses files are never read or written.
import type { Editor } from '../../core/editor';
import { customizationDirectory, expandFileName, onOwnMachine } from '../../core/file-names';
import { CommandError } from '../../core/errors';
import type { WindowLayout } from '../../core/host/windows';
import { stringVariable } from '../../core/names/declarations';
import { directoryOf, isAbsolute, resolvePath, shownName, withFinalSlash } from '../../core/paths';
import { integer, listOf, optional, shaped, text, truth } from '../../core/host/shapes';
import { ownMachine } from '../../core/host/system';

export interface SessionFileEntry {
  name: string;
  /** It is a dired buffer, and the name is its directory or pattern. */
  isListing?: boolean;
  /** Missing if the file was never visited. */
  point?: number;
  mark?: number;
  /** The window that has its tab. */
  window: number;
}

export interface Session {
  directory: string;
  /** The most recently shown first. */
  files: SessionFileEntry[];
  /** The file that each window shows. An empty name is for anything but a file. */
  windows: string[];
  currentWindow: number;
  layout?: WindowLayout;
  /** The last search string of each kind, and the search prompt's history, newest first. */
  searches: { plain: string; regex: string; history: string[] };
}

const format = 'epsilon-emulation-session';
const version = 1;
const extension = '.vses';
const largestFile = 4_000_000;

export const sessionFileName = stringVariable({
  name: 'session-file-name',
  help: `The session file, in place of ESESSION or epsilon.vses. The -p flag sets it. The extension is always .vses,
    so that Epsilon's own .ses file is left alone.`,
  initial: '',
});

export const sessionDefaultDirectory = stringVariable({
  name: 'session-default-directory',
  help: 'Where the session file is, if not in the customization directory. A dot keeps one in each current directory.',
  initial: '',
});

export const sessionTreeRoot = stringVariable({
  name: 'session-tree-root',
  help: `Inside this directory, a session file is first sought from the current directory upward.
    Empty means everywhere, and NONE nowhere.`,
  initial: 'NONE',
});

export function withSessionExtension(file: string): string {
  return file.replace(/\.v?ses$/i, '') + extension;
}

async function findUpward(editor: Editor, name: string): Promise<string | undefined> {
  const root = editor.get(sessionTreeRoot);
  if (root === 'NONE') return undefined;
  const top = root && withFinalSlash(expandFileName(editor, root));
  let directory = withFinalSlash(editor.directory);
  for (let below; directory !== below && directory.startsWith(top);) {
    if (await editor.host.files.stat(directory + name)) return directory + name;
    [below, directory] = [directory, withFinalSlash(resolvePath(directory, '..'))];
  }
  return undefined;
}

/** Undefined if nothing names one and there is no customization directory. */
export async function currentSessionFile(editor: Editor): Promise<string | undefined> {
  const named = editor.get(sessionFileName) || ownMachine(editor.host.environment).variable('ESESSION') || 'epsilon';
  const name = withSessionExtension(named);
  if (isAbsolute(name) || /^~|[/\\]/.test(name)) return expandFileName(editor, onOwnMachine(editor, name));
  const chosen = editor.get(sessionDefaultDirectory);
  const usual = customizationDirectory(editor);
  const directory = chosen ? expandFileName(editor, chosen) : usual;
  return (await findUpward(editor, name)) ?? (directory && resolvePath(directory, name));
}

const deepestLayout = 100;

const isLayout = (value: unknown, depth = 0): boolean =>
  depth < deepestLayout &&
  shaped<WindowLayout>({
    orientation: optional(integer),
    size: optional(Number.isFinite),
    groups: optional(listOf((group) => isLayout(group, depth + 1))),
  })(value);

/** The file's content, if it is ours and of a version that we know. */
async function readStored(editor: Editor, file: string): Promise<unknown> {
  if (((await editor.host.files.stat(file))?.size ?? 0) > largestFile)
    throw new CommandError(`${file} is left alone: a session file can be at most 4 MB.`);
  const content = new TextDecoder().decode(await editor.host.files.read(file));
  const header = new RegExp(`^\\{\\s*"format":\\s*"${format}",\\s*"version":\\s*(\\d+)`).exec(content);
  if (!header)
    throw new CommandError(`${shownName(file)} is not a session file of Epsilon Emulation, so it is left alone.`);
  if (Number(header[1]) > version)
    throw new CommandError(`${shownName(file)} is from a later release of Epsilon Emulation, so it is left alone.`);
  try {
    return JSON.parse(content);
  } catch {
    return undefined;
  }
}

export async function readSessionFile(editor: Editor, file: string): Promise<Session> {
  const stored = await readStored(editor, file);
  const isSession = shaped<Session>({
    directory: text,
    files: listOf(
      shaped({
        name: text,
        isListing: optional(truth),
        point: optional(integer),
        mark: optional(integer),
        window: integer,
      }),
    ),
    windows: listOf(text),
    currentWindow: integer,
    layout: optional((layout) => isLayout(layout)),
    searches: shaped({ plain: text, regex: text, history: listOf(text) }),
  });
  if (!isSession(stored)) throw new CommandError(`The session file ${shownName(file)} is damaged.`);
  return stored;
}

export async function writeSessionFile(editor: Editor, file: string, session: Session): Promise<void> {
  const { files } = editor.host;
  const existing = await files.stat(file);
  if (existing?.size) await readStored(editor, file);
  if (!existing && !(await files.stat(resolvePath(file, '..')))) await files.createDirectory(directoryOf(file));
  await files.write(file, new TextEncoder().encode(`${JSON.stringify({ format, version, ...session }, null, 2)}\n`));
}
