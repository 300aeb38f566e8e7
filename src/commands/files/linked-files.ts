import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { expandFileName, withVariables } from '../../core/file-names';
import { command, numberVariable, stringVariable, type Topic } from '../../core/names/declarations';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { hasHighlightedText } from '../../core/text/region';
import { finish } from '../../regex';
import { expandBraces } from '../file-patterns/wildcards';
import { showFile } from './opening';
import { copyRegion } from '../text/region-text';
import { LinkFollowers } from './places';

const includeDirectories = stringVariable({
  name: 'include-directories',
  help: 'More directories for `find-linked-file` to look in, with colons between them, or on Windows semicolons.',
  initial: '',
});

const ignoresAngles = numberVariable({
  name: 'find-linked-file-ignores-angles',
  help: "If nonzero, `find-linked-file` looks for <name> beside the buffer's file before it tries `include-directories`.",
  initial: 0,
});

interface FileLink {
  name: string;
  line?: number;
  isInAngles?: boolean;
}

/** The names that the current line may refer to, likeliest first. */
function linksOnLine(editor: Editor): FileLink[] {
  const { buffer } = editor;
  if (hasHighlightedText(buffer)) return [{ name: finish(copyRegion(editor)).text.trim() }];
  const text = buffer.slice(buffer.lineStart(), buffer.lineEnd());
  const column = buffer.point - buffer.lineStart();
  const pattern = /(?:["'<]([^"'<>]+)["'>]|((?:[a-z]:)?[^\s"'<>():,;]+))(?:(?::|\(|, line )(\d+))?/gi;
  const holdsPoint = (match: RegExpExecArray) =>
    Number(match.index <= column && column <= match.index + match[0].length);
  const matches = [...text.matchAll(pattern)].sort((one, other) => holdsPoint(other) - holdsPoint(one));
  const links = matches.slice(0, 20).map((match) => ({
    name: match[1] ?? match[2],
    line: match[3] ? Number(match[3]) : undefined,
    isInAngles: match[0].startsWith('<'),
  }));
  return [{ name: text.trim() }, ...links];
}

/** A relative entry starts from the buffer's directory. A variable that lists directories gives each of them. */
function usersDirectories(editor: Editor): string[] {
  const entries = editor.get(includeDirectories).split(editor.host.environment.platform === 'windows' ? ';' : /[:;]/);
  return entries
    .flatMap((entry) => (entry.trim() === '' ? [] : expandBraces(withVariables(editor, entry.trim()))))
    .map((entry) => expandFileName(editor, entry, bufferDirectory(editor)));
}

async function findLinkedFile(editor: Editor): Promise<void> {
  if (await editor.state(LinkFollowers).byMode.get(editor.buffer.mode ?? '')?.()) return;
  const included = ['include', '/usr/include', '/usr/local/include'].map((name) => expandFileName(editor, name));
  const [near, users] = [[bufferDirectory(editor), editor.directory], usersDirectories(editor)];
  for (const { name, line, isInAngles } of linksOnLine(editor)) {
    const first = isInAngles && !editor.get(ignoresAngles) ? [...users, ...near] : [...near, ...users];
    for (const directory of [...first, ...included]) {
      const file = expandFileName(editor, name, directory);
      if ((await editor.host.files.stat(file).catch(() => undefined))?.isDirectory !== false) continue;
      const buffer = await showFile(editor, file);
      if (line) buffer.point = buffer.startOfLine(line - 1);
      return;
    }
  }
  throw new CommandError('This line names no file that exists.');
}

export const linkedFiles: Topic = {
  title: 'Files',
  declarations: [
    command({
      name: 'find-linked-file',
      keys: ['C-X C-L'],
      help: 'Open the file that this line names, as an #include line or an error message does.',
      run: ({ editor }) => findLinkedFile(editor),
    }),
    includeDirectories,
    ignoresAngles,
  ],
};
