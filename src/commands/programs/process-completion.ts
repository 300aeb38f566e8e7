import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { expandFileName } from '../../core/file-names';
import { programs } from '../../core/host/programs';
import { stringVariable } from '../../core/names/declarations';
import { directoryOf } from '../../core/paths';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { editBetween } from '../../core/text/edit';
import { unlessFileError } from '../file-patterns/file-patterns';
import type { ProcessBuffer } from './process-buffer';

export const processCompletionDircmds = stringVariable({
  name: 'process-completion-dircmds',
  help: 'The commands after which `process-complete` offers only directories, as in cd|pushd.',
  initial: '',
});

/** More matches than these are listed in the buffer, at a second Tab. */
const mostShown = 20;
const echoWidth = 80;
const mostListed = 2000;
const listable = 'process completion';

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
  const isWindows = editor.host.environment.platform === 'windows';
  const variable = (isWindows ? /(?:%|\$env:)(\w*)$/i : /\$(\w*)$/).exec(word);
  if (variable) return [variable[1], editor.services.get(programs).variableNames?.() ?? []];
  const path = isWindows ? word.replaceAll('\\', '/').replaceAll('"', '') : word.replace(/\\(.)/g, '$1');
  if (!isCommand || path.includes('/'))
    return [path.slice(directoryOf(path).length), await namesIn(editor, directoryOf(path))];
  const directories = (environment.variable('PATH') ?? '').split(isWindows ? ';' : ':');
  const listings = await Promise.all(directories.map((directory) => namesIn(editor, directory)));
  return [path, listings.flat().filter((name) => !name.endsWith('/'))];
}

function takesOnlyDirectories(editor: Editor, input: string): boolean {
  const name = /(?:^|[;|&])\s*([\w-]+)\s[^;|&$%]*$/.exec(input)?.[1].toLowerCase();
  return (
    name !== undefined &&
    editor
      .get(processCompletionDircmds)
      .toLowerCase()
      .split(/[^\w-]+/)
      .includes(name)
  );
}

/** Windows' shells want quotes around a whole name, so the word is written anew. */
function windowsWord(word: string, typed: string, completed: string, isPowerShell: boolean): string {
  const bare = word.replaceAll('"', '');
  const name = (bare.slice(0, bare.length - typed.length) + completed).replaceAll('/', '\\');
  if (!/[\s&()^;,=']/.test(name)) return name;
  // Under cmd, a program takes a backslash before a quote for an escape.
  return isPowerShell ? `"${name}"` : `"${name}"`.replace(/\\"$/, '"\\');
}

function inColumns(names: string[]): string {
  const width = Math.max(...names.map((name) => name.length)) + 2;
  const perLine = Math.max(1, Math.floor(echoWidth / width));
  const lines = Array.from({ length: Math.ceil(names.length / perLine) }, (_, line) =>
    names.slice(line * perLine, (line + 1) * perLine).map((name) => name.padEnd(width)),
  );
  return lines.map((line) => line.join('').trimEnd()).join('\n');
}

function showMatches(editor: Editor, process: ProcessBuffer, names: string[]): void {
  const count = `${names.length} matches`;
  const inEcho = names.slice(0, mostShown).join('  ');
  if (names.length <= mostShown && inEcho.length <= echoWidth) return editor.echo.note(`${count}: ${inEcho}`);
  if (editor.loop.previousCommand !== listable) {
    editor.loop.thisCommand = listable;
    return editor.echo.note(`${count}, which another Tab lists: ${inEcho}`);
  }
  process.showAbovePrompt(inColumns(names.slice(0, mostListed)));
  editor.echo.note(names.length > mostListed ? `${count}, of which the first ${mostListed} are listed.` : `${count}.`);
}

/** Extends the word before point as far as is certain, and names the choices if there are several. */
export async function completeInput(editor: Editor, process: ProcessBuffer): Promise<void> {
  const { buffer, typePoint } = process;
  const isWindows = editor.host.environment.platform === 'windows';
  const start = Math.max(buffer.lineStart(), buffer.point >= typePoint.position ? typePoint.position : 0);
  const input = buffer.slice(Math.max(start, buffer.point - 1000), buffer.point);
  const words = input.matchAll(isWindows ? /(?:"[^"]*"?|[^\s";|&<>=])+/g : /(?:\\.|[^\s\\;|&<>=])+/g);
  const word = [...words].find((match) => match.index + match[0].length === input.length)?.[0] ?? '';
  const isCommand = /(?:^|[;|&])\s*$/.test(input.slice(0, input.length - word.length));
  const [typed, all] = await candidatesFor(editor, word, isCommand);
  const names = takesOnlyDirectories(editor, input) ? all.filter((name) => name.endsWith('/')) : all;
  const folded = (name: string) => (isWindows ? name.toLowerCase() : name);
  const fitting = [...new Set(names.filter((name) => folded(name).startsWith(folded(typed))))].sort();
  if (fitting.length === 0) throw new CommandError(`Nothing starts with ${typed}`);

  const shared = fitting.reduce((common, name) => common.slice(0, editBetween(folded(common), folded(name)).from));
  const isWhole = fitting.length === 1 && !shared.endsWith('/') && !/(?:[$%]|\$env:)\w*$/i.test(word);
  const closing = isWhole ? ' ' : fitting.length === 1 && isWindows && /%\w*$/.test(word) ? '%' : '';
  if (isWindows) {
    const written = windowsWord(word, typed, shared, process.shell.isPowerShell) + closing;
    const from = buffer.point - word.length;
    buffer.replace(from, buffer.point, written);
    buffer.point = from + written.length;
  } else buffer.insert(shared.slice(typed.length).replace(/[^\p{L}\p{N}_./+,:@-]/gu, '\\$&') + closing);
  const shown = isWindows ? fitting.map((name) => name.replace('/', '\\')) : fitting;
  if (fitting.length > 1) showMatches(editor, process, shown);
}
