import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { symbols, type Tag } from '../../core/host/languages';
import { command, type CommandContext, type Topic } from '../../core/names/declarations';
import { readFileName } from '../../core/prompt/file-prompt';
import { readLine } from '../../core/prompt/line-prompt';
import { readFileText } from '../files/files';
import { plural } from '../editing/locating';
import { MoreWordsToPull } from '../editing/pull-word';
import { shortName } from '../files/saving';
import { filesMatching, unlessFileError } from '../file-patterns/file-patterns';
import { readFilePattern } from '../file-patterns/pattern-prompt';
import { Progress } from '../../core/progress';
import { definitionsIn, tagDeclarations } from './definitions';
import { pullWordFromTags, tagCaseSensitive, tagCompleter, tagsAt, tagsNamed, tagsToPull } from './lookup';
import { nameAtPoint, tagPatterns } from './name-at-point';
import { TagFiles, tagFileVariables, type TagList, wantSortedTags } from './tag-file';
import { showTagLine, stepAmongTags, visitFirst } from './visiting';
import { taggers, tagsByUser } from './taggers';

const largestTagged = 10_000_000;

async function readTagName(editor: Editor, title: string): Promise<string> {
  return (await readLine(editor, { title, history: 'tag', candidates: await tagCompleter(editor) })).trim();
}

async function gotoTag({ editor, count, hasArgument }: CommandContext): Promise<void> {
  const name = hasArgument && count !== 0 ? '' : await readTagName(editor, 'Find tag');
  if (name === '') return stepAmongTags(editor, count < 0 ? -1 : 1);
  await visitFirst(editor, name, await tagsNamed(editor, name), { asksForWindow: count === 0 });
}

async function pluckTag({ editor, count }: CommandContext): Promise<void> {
  const { name, lastPart, position } = nameAtPoint(editor);
  const found = await tagsAt(editor, position, name);
  // Our own taggers record a method without its class.
  const tags = found.length > 0 || lastPart === name ? found : await tagsNamed(editor, lastPart);
  await visitFirst(editor, name, tags, { asksForWindow: count === 0 });
}

/** An open buffer's text counts, saved or not. A file that is gone has no tags. */
async function tagsOfFile(editor: Editor, file: string): Promise<Tag[]> {
  const buffer = editor.buffers.withFile(file);
  const info = await unlessFileError(editor.host.files.stat(file));
  if (!info || info.size > largestTagged || /[\t\n]/.test(file)) return [];
  const text = buffer?.hasCopy ? buffer.text.slice() : await readFileText(editor, file).catch(() => undefined);
  if (text === undefined) return [];
  const service = editor.services.find(symbols);
  const tags = (await tagsByUser(editor, file, text)) ?? definitionsIn(file, text, editor.get(tagDeclarations));
  return tags ?? (service ? editor.reader.interruptibly(service.inFile(file)) : []);
}

async function save(
  editor: Editor,
  list: TagList,
  tags: Tag[],
  sorts = editor.get(wantSortedTags) !== 0,
): Promise<void> {
  await editor.state(TagFiles).write(list.file, tags, sorts);
  const files = new Set(tags.map(({ file }) => file));
  editor.echo.say(
    `${shortName(editor, list.file)} has ${plural(tags.length, 'tag')} from ${plural(files.size, 'file')}.`,
  );
}

function tagsOutside({ tags }: TagList, files: string[]): Tag[] {
  const dropped = new Set(files);
  return tags.filter(({ file }) => !dropped.has(file));
}

async function retag(editor: Editor, list: TagList, files: string[]): Promise<void> {
  const progress = new Progress(editor);
  const found = [tagsOutside(list, files)];
  for (const [index, file] of files.entries()) {
    await progress.report(() => `Tagging file ${index + 1} of ${files.length}`);
    found.push(await tagsOfFile(editor, file));
  }
  await save(editor, list, found.flat());
}

async function readFiles(editor: Editor, title: string): Promise<string[]> {
  const { pattern, directory } = await readFilePattern(editor, title);
  return filesMatching(editor, pattern, directory);
}

async function existingList(editor: Editor): Promise<TagList> {
  const list = await editor.state(TagFiles).writable();
  if (list.tags.length === 0) throw new CommandError('No files are tagged. Use tag-files first.');
  return list;
}

async function showUses(editor: Editor): Promise<void> {
  const { name, position } = nameAtPoint(editor);
  const { buffer } = editor;
  if (!(await editor.throughHost(() => editor.services.get(symbols).showUses(buffer, position))))
    throw new CommandError(
      `VS Code knows of no uses of ${name}. This needs an extension for the language; grep does not.`,
    );
}

export const tags: Topic = {
  title: 'Tags',
  setUp: (editor) => (editor.state(MoreWordsToPull).read = () => tagsToPull(editor)),
  declarations: [
    command({
      name: 'goto-tag',
      keys: ['C-X .'],
      help: `Ask for a name, and go to its definition. It looks in the tag file, asks VS Code, and reads the open buffers.
        An empty answer or a nonzero argument goes to the last name's next definition. An argument of zero asks for a window.`,
      throughVsCode: true,
      run: gotoTag,
    }),
    command({
      name: 'pluck-tag',
      keys: ['C-X ,'],
      help: 'Go to the definition of the name at point. An argument of zero asks for a window. See `goto-tag`.',
      throughVsCode: true,
      run: pluckTag,
    }),
    command({
      name: 'next-tag',
      keys: ['C-<NumPlus>'],
      help: 'Go to the next definition of the name last looked up.',
      run: ({ editor, count }) => stepAmongTags(editor, count),
    }),
    command({
      name: 'previous-tag',
      keys: ['C-<NumMinus>'],
      help: 'Go to the previous definition of the name last looked up.',
      run: ({ editor, count }) => stepAmongTags(editor, -count),
    }),
    command({
      name: 'tag-files',
      keys: ['C-X A-.'],
      help: 'Ask for a file pattern, and record the definitions of those files in the tag file. See `select-tag-file`.',
      async run({ editor }) {
        const files = await readFiles(editor, 'Tag files');
        await retag(editor, await editor.state(TagFiles).writable(), files);
      },
    }),
    command({
      name: 'select-tag-file',
      keys: ['C-X A-,'],
      help: `Choose the tag file, which may be new or one from ctags.
        Naming a directory goes back to using the nearest default.tag or tags, in or above each buffer's directory.`,
      async run({ editor }) {
        const tagFiles = editor.state(TagFiles);
        const file = await readFileName(editor, 'Tag file');
        tagFiles.selected = (await editor.host.files.stat(file))?.isDirectory
          ? undefined
          : (await tagFiles.read(file)).file;
        const list = await tagFiles.current();
        editor.echo.say(`The tag file is ${shortName(editor, list.file)}, with ${plural(list.tags.length, 'tag')}.`);
      },
    }),
    command({
      name: 'retag-files',
      help: 'Read again all the files in the tag file. Those that are gone are dropped.',
      async run({ editor }) {
        const list = await existingList(editor);
        await retag(editor, list, [...new Set(list.tags.map(({ file }) => file))]);
      },
    }),
    command({
      name: 'untag-files',
      help: 'Ask for a file pattern, and drop the tags of those files.',
      async run({ editor }) {
        const files = await readFiles(editor, 'Untag files');
        const list = await existingList(editor);
        await save(editor, list, tagsOutside(list, files));
      },
    }),
    command({
      name: 'clear-tags',
      help: 'Empty the tag file.',
      run: async ({ editor }) => save(editor, await existingList(editor), []),
    }),
    command({
      name: 'sort-tags',
      help: 'Put the tag file in order of name, as `case-fold` now has it.',
      async run({ editor }) {
        const list = await existingList(editor);
        await save(editor, list, list.tags, true);
      },
    }),
    command({
      name: 'browse-symbol',
      help: "Ask for a name, go to its definition, and list its uses in VS Code's peek view.",
      throughVsCode: true,
      async run({ editor }) {
        const name = (await readTagName(editor, 'Browse symbol')) || nameAtPoint(editor).name;
        await visitFirst(editor, name, await tagsNamed(editor, name));
        await showUses(editor);
      },
    }),
    command({
      name: 'browse-current-symbol',
      keys: ['C-<NumSlash>'],
      help: "List the definition and the uses of the name at point, in VS Code's peek view.",
      throughVsCode: true,
      run: ({ editor }) => showUses(editor),
    }),
    showTagLine,
    tagCaseSensitive,
    tagDeclarations,
    pullWordFromTags,
    ...tagFileVariables,
    ...tagPatterns,
    ...taggers,
  ],
};
