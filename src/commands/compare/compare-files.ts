import type { Editor } from '../../core/editor';
import { CommandError, FileError } from '../../core/errors';
import { command } from '../../core/names/declarations';
import { relativePath, resolvePath, shownName } from '../../core/paths';
import { readFileName } from '../../core/prompt/file-prompt';
import { expandPattern, unlessFileError } from '../file-patterns/file-patterns';
import { printable } from '../files/listing';
import { Progress } from '../../core/progress';
import { resultBuffer } from './comparison-view';
import { joinLines } from '../text/whole-lines';

async function readDirectory(editor: Editor, title: string): Promise<string> {
  const directory = await readFileName(editor, title, { purpose: 'directory' });
  const info = await editor.host.files.stat(directory);
  if (!info?.isDirectory) throw new FileError(info ? 'ENOTDIR' : 'ENOENT', directory);
  return directory;
}

async function namesUnder(editor: Editor, directory: string): Promise<Set<string>> {
  const files = (await expandPattern(editor, '**', directory)).filter(({ isDirectory }) => !isDirectory);
  return new Set(files.map(({ file }) => relativePath(directory, file)));
}

/** Undefined if either cannot be read. */
async function areSame({ host: { files } }: Editor, pair: string[]): Promise<boolean | undefined> {
  const [info, otherInfo] = await Promise.all(pair.map((file) => unlessFileError(files.stat(file))));
  if (info && otherInfo && info.size !== otherInfo.size) return false;
  const [one, other] = await Promise.all(pair.map((file) => unlessFileError(files.read(file))));
  return one && other && one.length === other.length && one.every((byte, at) => byte === other[at]);
}

export const compareFiles = command({
  name: 'compare-files',
  help: `Compare the files under two directories, at any depth. It lists those that differ, those that only one has, and those
    that are the same. \`find-linked-file\` opens the file on a line of the list.`,
  async run({ editor }) {
    const first = await readDirectory(editor, 'Compare directory');
    const second = await readDirectory(editor, 'With directory');
    if (first === second) throw new CommandError('Those are the same directory.');
    const [inFirst, inSecond] = [await namesUnder(editor, first), await namesUnder(editor, second)];
    const headings = ['Different', `Only in ${first}`, `Only in ${second}`, 'Unreadable', 'Same'];
    const groups = headings.map((): string[] => []);
    const [different, onlyFirst, onlySecond, unreadable, same] = groups;
    const progress = new Progress(editor);
    for (const name of [...new Set([...inFirst, ...inSecond])].sort()) {
      await progress.report(() => `Comparing ${printable(name)}`);
      const [one, other] = [resolvePath(first, name), resolvePath(second, name)];
      if (!inSecond.has(name)) onlyFirst.push(one);
      else if (!inFirst.has(name)) onlySecond.push(other);
      else {
        const verdict = await areSame(editor, [one, other]);
        (verdict === undefined ? unreadable : verdict ? same : different).push(one);
      }
    }
    const sections = groups.flatMap((files, index) => {
      const lines = files.map((file) => `  ${printable(shownName(file, editor.directory))}`);
      return files.length > 0 ? [joinLines([`${printable(headings[index])}:`, ...lines])] : [];
    });
    await editor.show(resultBuffer(editor, '#compare-files#', 'Compare', sections.join('\n')));
    editor.echo.say(
      `${different.length} different, ${onlyFirst.length + onlySecond.length} on one side only, ${same.length} the same.`,
    );
  },
});
