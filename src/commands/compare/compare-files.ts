import type { Editor } from '../../core/editor';
import { CommandError, FileError } from '../../core/errors';
import { command, numberVariable } from '../../core/names/declarations';
import { relativePath, resolvePath, shownName } from '../../core/paths';
import { choose } from '../../core/prompt/choice';
import { readFileName } from '../../core/prompt/file-prompt';
import { expandPattern, splitPattern, unlessFileError } from '../file-patterns/file-patterns';
import { hasWildcards } from '../file-patterns/wildcards';
import { printable } from '../files/listing';
import { Progress } from '../../core/progress';
import { resultBuffer } from './comparison-view';
import { joinLines } from '../text/whole-lines';

export const compareFilesIgnoreSpaces = numberVariable({
  name: 'compare-files-ignore-spaces',
  help: 'If zero, `compare-files` compares byte for byte unless you choose otherwise.',
  initial: 1,
});

interface Side {
  directory: string;
  pattern: string;
}

/** A directory stands for the files in it that fit `pattern`. */
async function readSide(editor: Editor, title: string, pattern: string): Promise<Side> {
  const name = await readFileName(editor, title, { purpose: 'directory' });
  const info = await unlessFileError(editor.host.files.stat(name));
  if (info?.isDirectory) return { directory: name, pattern };
  if (info || !hasWildcards(name)) throw new FileError(info ? 'ENOTDIR' : 'ENOENT', name);
  const { directory, rest } = await splitPattern(editor, name);
  return { directory, pattern: rest };
}

async function namesUnder(editor: Editor, { directory, pattern }: Side): Promise<Set<string>> {
  const files = (await expandPattern(editor, pattern, directory)).filter(({ isDirectory }) => !isDirectory);
  return new Set(files.map(({ file }) => relativePath(directory, file)));
}

const isBlank = (byte: number) => byte === 32 || byte === 9 || byte === 10 || byte === 13;

/** Each run of blanks and line ends becomes one space, unless the bytes are no text. */
function withPlainBlanks(bytes: Uint8Array): Uint8Array {
  if (bytes.includes(0)) return bytes;
  return bytes
    .filter((byte, at) => !isBlank(byte) || !isBlank(bytes[at - 1]))
    .map((byte) => (isBlank(byte) ? 32 : byte));
}

const ways = [
  { key: 'w', label: 'Any run of blanks and line ends equals any other', plain: withPlainBlanks },
  { key: 'e', label: 'Exactly, byte for byte', plain: (bytes: Uint8Array) => bytes },
];

const areEqual = (one: Uint8Array, other: Uint8Array) =>
  one.length === other.length && one.every((byte, at) => byte === other[at]);

/** Undefined if either cannot be read. */
async function areSame(editor: Editor, pair: string[], { plain }: (typeof ways)[number]): Promise<boolean | undefined> {
  const [one, other] = await Promise.all(pair.map((file) => unlessFileError(editor.host.files.read(file))));
  return one && other && (areEqual(one, other) || areEqual(plain(one), plain(other)));
}

export const compareFiles = command({
  name: 'compare-files',
  help: `Compare the files under two directories, or those that a file pattern names. It lists those that differ, those that only
    one side has, and those that are the same. Any run of blanks and line ends equals any other; with an argument it asks how
    to compare. \`find-linked-file\` opens the file on a line of the list.`,
  async run({ editor, hasArgument }) {
    const oneSide = await readSide(editor, 'Compare directory or pattern', '**');
    const otherSide = await readSide(editor, 'With directory or pattern', oneSide.pattern);
    const [first, second] = [oneSide.directory, otherSide.directory];
    if (first === second) throw new CommandError('Those are the same directory.');
    const preferred = editor.get(compareFilesIgnoreSpaces) ? 0 : 1;
    const way =
      ways[hasArgument ? await choose(editor, { title: 'Compare how', choices: ways, preferred }) : preferred];
    const [inFirst, inSecond] = [await namesUnder(editor, oneSide), await namesUnder(editor, otherSide)];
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
        const verdict = await areSame(editor, [one, other], way);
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
