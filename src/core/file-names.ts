// The one reader of the file names that users give, and the test of whether two names mean one file.
import type { Editor } from './editor';
import { CommandError } from './errors';
import { settings } from './host/settings';
import { type Environment, ownMachine } from './host/system';
import { isAbsolute, isWindowsName, resolvePath, rootOf, withFinalSlash } from './paths';

/** What gives names their meaning. An editor is one, in which they mean the workspace's machine. */
type NameContext = Pick<Editor, 'directory' | 'services' | 'state'> & { host: { environment: Environment } };

/** Reads names as the user's own machine would, with its home directory and its variables. */
function atHome(editor: NameContext): NameContext {
  const { own, startDirectory } = editor.host.environment;
  if (!own) return editor;
  const { directory, services } = editor;
  const host = { environment: { ...own, startDirectory } };
  return { directory, services, state: editor.state.bind(editor), host };
}

const isWindows = ({ host }: NameContext) => host.environment.platform === 'windows';

/** `name` with the core's separator. Only on Windows is a backslash a separator. */
export function withSlashes(editor: NameContext, name: string): string {
  return isWindows(editor) ? name.replaceAll('\\', '/') : name;
}

/** The name of a file on the user's own machine, also when plain names mean a remote workspace's files. */
export function onOwnMachine(editor: NameContext, path: string): string {
  const { homeDirectory } = ownMachine(editor.host.environment);
  const file = withSlashes(atHome(editor), path);
  if (!homeDirectory?.startsWith('file://') || /^\w\w+:/.test(file) || !isAbsolute(file)) return file;
  return file.startsWith('//') ? `file:${file}` : `file:///${file.replace(/^\//, '')}`;
}

/** Where einit.ecm and the user's other files are. */
export function customizationDirectory(editor: NameContext): string | undefined {
  const own = ownMachine(editor.host.environment);
  const appData = own.platform === 'windows' ? own.variable('APPDATA') : undefined;
  const usual = appData ? `${appData}/Lugaru/Epsilon` : own.homeDirectory && `${own.homeDirectory}/.epsilon`;
  const named = own.variable('EPSCUSTDIR')?.replace(/^~(?=[/\\]|$)/, () => own.homeDirectory ?? '~');
  const directory = editor.services.find(settings)?.customizationDirectory() || named || usual;
  return directory && onOwnMachine(editor, directory);
}

/** The names that the user's subst_vars file adds to the environment's. */
export class Substitutions {
  values = new Map<string, string>();
}

/** What `$name` stands for. A list of directories, such as PATH, becomes a pattern that matches each of them. */
export function nameVariable(editor: NameContext, name: string): string | undefined {
  if (name === '@ecustom') return customizationDirectory(editor);
  const value = editor.state(Substitutions).values.get(name) ?? editor.host.environment.variable(name);
  if (value === undefined) return undefined;
  const entries = withSlashes(editor, value)
    .split(isWindows(editor) ? ';' : ':')
    .filter(Boolean);
  const isList = entries.length > 1 && entries.some(isAbsolute) && !/^\w\w+:\//.test(value);
  return isList ? `{${entries.filter(isAbsolute).join(',')}}` : withSlashes(editor, value);
}

/** Fills in `$NAME` and `${NAME}`, and on Windows `%NAME%`. A name that is not defined stays as it is written. */
export function withVariables(editor: NameContext, text: string): string {
  const pattern = isWindows(editor) ? /\$\{(@?\w+)\}|\$(@?\w+)|%(@?[\w()]+)%/g : /\$\{(@?\w+)\}|\$(@?\w+)()/g;
  return text.replace(pattern, (written, braced: string, bare: string, windows: string, at: number) => {
    const value = nameVariable(editor, braced || bare || windows) ?? written;
    // Two slashes in a row would start the name again.
    return /[/\\]/.test(text.charAt(at + written.length)) ? value.replace(/\/$/, '') : value;
  });
}

/** Completes the forms that Windows reads against a current drive: `\dir\f.c` and `c:f.c`. */
function onItsDrive(editor: NameContext, name: string, directory: string): string {
  const drive = /^[a-z]:/i.exec(name)?.[0].toUpperCase();
  if (drive && name[2] === '/') return drive + name.slice(2);
  if (drive) {
    const current = [directory, editor.directory].find((one) => one.toUpperCase().startsWith(drive));
    return withFinalSlash(current ?? drive) + name.slice(2);
  }
  const volume = /^(?:[a-z]:|\/\/[^/]+\/[^/]+)/i.exec(directory)?.[0] ?? '';
  return /^\/(?!\/)/.test(name) ? volume + name : name;
}

/** Drops what Windows passes over: quotes, the prefix of a long name, and the dots and blanks that end a name. */
function plainWindowsName(name: string): string {
  const plain = name
    .replaceAll('"', '')
    .replace(/^\/\/\?\/UNC\//i, '//')
    .replace(/^\/\/\?\//, '');
  // In a pattern, a final dot asks for names with no extension.
  return /[*?]/.test(plain) ? plain : plain.replace(/(?<=[^/.: ])[. ]+$/, '');
}

/**
 * The absolute form of a name that a program gives, read as the system would. It may start with `~`.
 * `$` and `%` are ordinary characters, since such a name may have come from a directory listing.
 */
export function absoluteName(editor: NameContext, given: string, directory = editor.directory): string {
  const { homeDirectory, whyUnknown } = editor.host.environment;
  let name = withSlashes(editor, given);
  if (!homeDirectory && whyUnknown && /^~(?:\/|$)/.test(name)) throw new CommandError(whyUnknown);
  if (homeDirectory && /^~(?:\/|$)/.test(name)) name = homeDirectory.replace(/\/$/, '') + (name.slice(1) || '/');
  name = isWindows(editor) ? onItsDrive(editor, plainWindowsName(name), directory) : name.replace(/^\/+/, '/');
  return resolvePath(directory, name);
}

/** An absolute name that is typed after a directory replaces it. */
function lastNameIn(editor: NameContext, text: string): string {
  const starts = isWindows(editor) ? /(?<=[^/]\/)(?:\/|~\/|"?[a-z]:|")(?!(?<=")$)/gi : /(?<=\/)(?:\/|~\/|[a-z]:\/)/gi;
  // In a URI, the drive is part of the root.
  const root = (/^\w[\w+.-]+:\/\/[^/]*\/[a-z]:\//i.exec(text)?.[0] ?? rootOf(text)).length;
  const start = [...text.matchAll(starts)].findLast(({ index }) => index >= root && !text.endsWith('//?/', index));
  return text.slice(start?.index ?? 0);
}

/** The absolute form of a name that a person wrote: at a prompt, in a variable, in a setting or after a flag. */
export function expandFileName(editor: NameContext, typed: string, directory = editor.directory): string {
  const [text, offered] = [withSlashes(editor, typed), withFinalSlash(directory)];
  // The directory that a prompt offers is a real name, whatever characters it holds.
  const isAfterOffer = text.startsWith(offered) && text !== `${offered}~`;
  const own = isAfterOffer ? text.slice(offered.length) : text;
  return absoluteName(editor, lastNameIn(editor, withVariables(editor, own)), directory);
}

/** As `expandFileName`, for one of Epsilon's own files: those are on the user's machine, wherever the workspace is. */
export function expandOwnFileName(editor: NameContext, typed: string, directory = editor.directory): string {
  return onOwnMachine(editor, expandFileName(atHome(editor), typed, directory));
}

/** Two names of one file have the same key. Windows and macOS ignore case, and macOS also how an accent is encoded. */
export function fileKey({ host }: NameContext, file: string): string {
  const name = file.replace(/^([a-z][\w+.-]+):\/(?!\/)/i, '$1:///');
  if (isWindowsName(name.replace(/^file:\/\/\//, ''))) return name.toLowerCase();
  return host.environment.platform === 'mac' && name.startsWith('/') ? name.normalize().toLowerCase() : name;
}

export function isSameFile(editor: NameContext, one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && other !== undefined && fileKey(editor, one) === fileKey(editor, other);
}
