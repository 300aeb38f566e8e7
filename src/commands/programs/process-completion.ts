import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { programs } from '../../core/host/programs';
import { directoryOf } from '../../core/paths';
import { bufferDirectory, expandFileName } from '../../core/prompt/file-prompt';
import { editBetween } from '../../core/text/edit';
import { unlessFileError } from '../file-patterns/file-patterns';
import type { ProcessBuffer } from './process-buffer';
import { shellPlatform } from './running';

const mostShown = 20;

/** The names in a directory; those of directories end in a slash. */
async function namesIn(editor: Editor, directory: string): Promise<string[]> {
  const listing = editor.host.files.list(expandFileName(editor, directory, bufferDirectory(editor)));
  const entries = (await editor.reader.interruptibly(unlessFileError(listing))) ?? [];
  // A line end in a name would send the line.
  return entries
    .filter(({ name }) => !/[\r\n]/.test(name))
    .map(({ name, isDirectory }) => (isDirectory ? `${name}/` : name));
}

/** The part of `word` that is being completed, and the names that it might become. */
async function candidatesFor(editor: Editor, word: string, isCommand: boolean): Promise<[string, string[]]> {
  const { environment } = editor.host;
  const isWindows = shellPlatform(editor) === 'windows';
  const variable = (isWindows ? /%(\w*)$/ : /\$(\w*)$/).exec(word);
  if (variable) return [variable[1], editor.services.get(programs).variableNames?.() ?? []];
  const path = isWindows ? word.replaceAll('\\', '/').replaceAll('"', '') : word.replace(/\\(.)/g, '$1');
  if (!isCommand || path.includes('/'))
    return [path.slice(directoryOf(path).length), await namesIn(editor, directoryOf(path))];
  const directories = (environment.variable('PATH') ?? '').split(isWindows ? ';' : ':');
  const listings = await Promise.all(directories.map((directory) => namesIn(editor, directory)));
  return [path, listings.flat().filter((name) => !name.endsWith('/'))];
}

/** Extends the word before point as far as is certain, and names the choices if there are several. */
export async function completeInput(editor: Editor, { buffer, typePoint }: ProcessBuffer): Promise<void> {
  const isWindows = shellPlatform(editor) === 'windows';
  const start = Math.max(buffer.lineStart(), buffer.point >= typePoint.position ? typePoint.position : 0);
  const input = buffer.slice(Math.max(start, buffer.point - 1000), buffer.point);
  const word = (isWindows ? /[^\s;|&<>=]*$/ : /(?:\\.|[^\s\\;|&<>=])*$/).exec(input)?.[0] ?? '';
  const isCommand = /(?:^|[;|&])\s*$/.test(input.slice(0, input.length - word.length));
  const [typed, names] = await candidatesFor(editor, word, isCommand);
  const fitting = [...new Set(names.filter((name) => name.startsWith(typed)))].sort();
  if (fitting.length === 0) throw new CommandError(`Nothing starts with ${typed}`);

  const shared = fitting.reduce((common, name) => common.slice(0, editBetween(common, name).from));
  const added = shared.slice(typed.length);
  const quoted = isWindows
    ? added.replace(/[^\p{L}\p{N}_./-]+/gu, '"$&"').replaceAll('/', '\\')
    : added.replace(/[^\p{L}\p{N}_./+,:@-]/gu, '\\$&');
  const isWhole = fitting.length === 1 && !shared.endsWith('/') && !/[$%]\w*$/.test(word);
  buffer.insert(quoted + (isWhole ? ' ' : ''));
  if (fitting.length > 1) editor.echo.note(`${fitting.length} matches: ${fitting.slice(0, mostShown).join('  ')}`);
}
