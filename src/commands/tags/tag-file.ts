// The tag list on disk. It is in the ctags format, so a list that ctags made can be read too.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { expandFileName, withSlashes, withVariables } from '../../core/file-names';
import type { Tag } from '../../core/host/languages';
import { numberVariable, stringVariable } from '../../core/names/declarations';
import { directoryOf, isAbsolute, relativePath, resolvePath, rootOf } from '../../core/paths';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { Signal } from '../../core/signal';
import { readFileText } from '../files/files';
import { shortName } from '../files/saving';
import { caseFold } from '../../core/find';
import { unlessFileError } from '../file-patterns/file-patterns';

const initialTagFile = stringVariable({
  name: 'initial-tag-file',
  help: "The tag file, until `select-tag-file` chooses another. A relative name is looked for in and above the buffer's directory.",
  initial: 'default.tag',
});

const tagRelative = numberVariable({
  name: 'tag-relative',
  help: 'If nonzero, the tag file names the files in and below its directory by relative names. If zero, all are absolute.',
  initial: 1,
});

export const wantSortedTags = numberVariable({
  name: 'want-sorted-tags',
  help: 'If zero, tags stay in the order in which they were found, until you run `sort-tags`.',
  initial: 1,
});

export const tagFileVariables = [initialTagFile, tagRelative, wantSortedTags];

const version = 1;
const versionField = '!_EPSILON_TAG_VERSION';

export interface TagList {
  file: string;
  tags: Tag[];
  /** We wrote it, or it is new or empty. Rewriting any other would lose what we do not understand. */
  isOurs: boolean;
}

function parse(file: string, text: string): TagList {
  const tags = text.split('\n').flatMap((row): Tag[] => {
    const match = /^([^!\t][^\t]*)\t([^\t]+)\t(?:(\d+)|\/\^?(.*?)\$?\/(?:;"|$))/.exec(row);
    if (!match) return [];
    const lineText = match[4]?.replace(/\\([/\\])/g, '$1');
    const source = resolvePath(directoryOf(file), match[2].replaceAll('\\', '/'));
    return [{ name: match[1], file: source, line: Math.max(0, Number(match[3] ?? 1) - 1), lineText }];
  });
  return { file, tags, isOurs: text.trim() === '' || text.includes(`${versionField}\t${version}\t`) };
}

export class TagFiles {
  /** Chosen by select-tag-file. */
  selected: string | undefined;
  /** A list has been read from its file, or written to it. */
  readonly changed = new Signal<[Tag[]]>();
  private cached: { stamp: string; list: TagList } | undefined;

  constructor(private readonly editor: Editor) {}

  /** The selected list, or else the nearest in or above the buffer's directory, or else a new one in that directory. */
  async current(otherNames = ['tags']): Promise<TagList> {
    if (this.selected) return this.read(this.selected);
    const start = bufferDirectory(this.editor);
    const usual = this.editor.get(initialTagFile) || initialTagFile.initial;
    const usualIn = (directory: string) => expandFileName(this.editor, usual, directory);
    // A name that is absolute means that file, even before it exists.
    if (isAbsolute(withVariables(this.editor, withSlashes(this.editor, usual))) || usual.startsWith('~'))
      return this.read(usualIn(start));
    for (let directory = start; ; directory = directoryOf(directory.slice(0, -1))) {
      for (const file of [usualIn(directory), ...otherNames.map((name) => resolvePath(directory, name))])
        if ((await unlessFileError(this.editor.host.files.stat(file)))?.isDirectory === false) return this.read(file);
      if (directory.length <= rootOf(start).length) return { file: usualIn(start), tags: [], isOurs: true };
    }
  }

  async writable(): Promise<TagList> {
    const list = await this.current([]);
    if (list.isOurs) return list;
    const name = shortName(this.editor, list.file);
    throw new CommandError(
      `${name} was written by another program, so it is left alone. Choose a new file with select-tag-file.`,
    );
  }

  async read(file: string): Promise<TagList> {
    const info = await this.editor.host.files.stat(file);
    const stamp = `${file} ${info?.modifiedAt} ${info?.size}`;
    if (this.cached?.stamp !== stamp) {
      this.cached = { stamp, list: parse(file, info ? await readFileText(this.editor, file) : '') };
      this.changed.emit(this.cached.list.tags);
    }
    return this.cached.list;
  }

  /** Sorting is by name, as `case-fold` has it. */
  async write(file: string, tags: Tag[], sorts: boolean): Promise<void> {
    const isRelative = this.editor.get(tagRelative) !== 0;
    const folds = this.editor.get(caseFold) !== 0;
    const rows = tags.map((tag) => ({
      tag,
      key: folds ? tag.name.toUpperCase() : tag.name,
      text: `${tag.name}\t${isRelative ? relativePath(directoryOf(file), tag.file) : tag.file}\t${tag.line + 1}\n`,
    }));
    if (sorts) rows.sort((one, other) => (one.key < other.key ? -1 : Number(one.key > other.key)));
    const header = `${versionField}\t${version}\t//\n!_TAG_FILE_SORTED\t${sorts ? 1 + Number(folds) : 0}\t//\n`;
    const { files } = this.editor.host;
    this.cached = undefined;
    await files.write(file, await files.encode(header + rows.map(({ text }) => text).join(''), { file }));
    this.changed.emit(rows.map(({ tag }) => tag));
  }
}
