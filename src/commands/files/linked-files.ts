import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { expandFileName } from '../../core/file-names';
import { command, type Topic } from '../../core/names/declarations';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { hasHighlightedText } from '../../core/text/region';
import { finish } from '../../regex';
import { showFile } from './opening';
import { copyRegion } from '../text/region-text';
import { LinkFollowers } from './places';

/** The names that the current line may refer to, likeliest first, each with any line number. */
function linksOnLine(editor: Editor): { name: string; line: number | undefined }[] {
  const { buffer } = editor;
  if (hasHighlightedText(buffer)) return [{ name: finish(copyRegion(editor)).text.trim(), line: undefined }];
  const text = buffer.slice(buffer.lineStart(), buffer.lineEnd());
  const column = buffer.point - buffer.lineStart();
  const pattern = /(?:["'<]([^"'<>]+)["'>]|((?:[a-z]:)?[^\s"'<>():,;]+))(?:(?::|\(|, line )(\d+))?/gi;
  const holdsPoint = (match: RegExpExecArray) =>
    Number(match.index <= column && column <= match.index + match[0].length);
  const matches = [...text.matchAll(pattern)].sort((one, other) => holdsPoint(other) - holdsPoint(one));
  const links = matches
    .slice(0, 20)
    .map((match) => ({ name: match[1] ?? match[2], line: match[3] ? Number(match[3]) : undefined }));
  return [{ name: text.trim(), line: undefined }, ...links];
}

async function findLinkedFile(editor: Editor): Promise<void> {
  if (await editor.state(LinkFollowers).byMode.get(editor.buffer.mode ?? '')?.()) return;
  const included = ['include', '/usr/include', '/usr/local/include'].map((name) => expandFileName(editor, name));
  for (const { name, line } of linksOnLine(editor)) {
    for (const directory of [bufferDirectory(editor), editor.directory, ...included]) {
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
  ],
};
