// Finds the files that one of Epsilon's file patterns names.
import type { Editor } from '../../core/editor';
import { CommandError, FileError } from '../../core/errors';
import { expandFileName, withSlashes } from '../../core/file-names';
import { type DirectoryEntry, distantFiles } from '../../core/host/files';
import { numberVariable, stringVariable } from '../../core/names/declarations';
import { directoryOf, resolvePath, rootOf, shownName, withFinalSlash } from '../../core/paths';
import { Progress } from '../../core/progress';
import {
  expandBraces,
  hasWildcards,
  nameMatcher,
  splitOutsideGroups,
  wildcardBits,
  withPlainWildcards,
} from './wildcards';

export const ignoredDirectories = stringVariable({
  name: 'file-pattern-ignore-directories',
  help: 'The directories that ** in a file pattern does not enter, with | between their names.',
  initial: '.git|.hg|.svn|CVS|node_modules',
});

export const filePatternWildcards = numberVariable({
  name: 'file-pattern-wildcards',
  help: 'Which characters are wildcards in a file pattern, besides * and ?. Add 1 for commas, 2 for semicolons, 4 for [] and 8 for {}.',
  initial: 15,
});

const mostMatches = 200_000;
const mostListedAhead = 500;

export interface FileMatch {
  /** The absolute name. */
  file: string;
  isDirectory: boolean;
}

/** Undefined in place of a `FileError`. */
export function unlessFileError<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof FileError) return undefined;
    throw error;
  });
}

/** Splits an absolute pattern after the directories that exist as written, whose names may hold [ or a comma. */
export async function splitPattern(editor: Editor, pattern: string): Promise<{ directory: string; rest: string }> {
  let directory = directoryOf(pattern);
  while (hasWildcards(directory) && directory !== rootOf(directory)) {
    if ((await unlessFileError(editor.host.files.stat(directory.slice(0, -1))))?.isDirectory) break;
    directory = directoryOf(directory.slice(0, -1));
  }
  return { directory: resolvePath(directory, '.'), rest: pattern.slice(directory.length) };
}

class Walk {
  readonly found = new Map<string, FileMatch>();
  private readonly listings = new Map<string, Promise<DirectoryEntry[] | undefined>>();
  private readonly followed = new Set<string>();
  private readonly inTrees = new Set<string>();
  private readonly ignored: Set<string>;
  private readonly wildcards: number;
  private readonly progress: Progress;

  constructor(private readonly editor: Editor) {
    this.ignored = new Set(editor.get(ignoredDirectories).split('|'));
    this.wildcards = editor.get(filePatternWildcards);
    this.progress = new Progress(editor);
  }

  async expand(pattern: string): Promise<void> {
    const info = await unlessFileError(this.editor.host.files.stat(pattern));
    if (info) return info.isDirectory ? this.follow(pattern, ['*']) : this.add(pattern, false);
    const { directory, rest } = await splitPattern(this.editor, pattern);
    // Between braces, a comma always separates.
    for (const choice of expandBraces(withPlainWildcards(rest, this.wildcards | wildcardBits[',']))) {
      const alternative = withPlainWildcards(choice, this.wildcards);
      // A variable that lists directories gives alternatives that are absolute.
      const root = rootOf(alternative);
      await this.follow(root || directory, alternative.slice(root.length).split('/'));
    }
  }

  private add(file: string, isDirectory: boolean): void {
    if (this.found.set(file, { file, isDirectory }).size > mostMatches)
      throw new CommandError(`The pattern matches over ${mostMatches} files.`);
  }

  private listing(directory: string): Promise<DirectoryEntry[] | undefined> {
    const listing = this.listings.get(directory) ?? unlessFileError(this.editor.host.files.list(directory));
    this.listings.set(directory, listing);
    return listing;
  }

  /** Fetches a whole tree in one round trip, where its machine can list it for us. */
  private async listTree(top: string): Promise<void> {
    const distant = this.editor.services.find(distantFiles);
    if (!distant?.has(top) || this.inTrees.has(top)) return;
    const tree = await this.editor.reader.interruptibly(distant.listTree(top, [...this.ignored]));
    for (const [name, entries] of tree) {
      const directory = name ? withFinalSlash(top) + name : top;
      this.listings.set(directory, Promise.resolve(entries));
      this.inTrees.add(directory);
    }
  }

  /** Asks for the listings together, so that their round trips overlap. A failure shows when one is awaited. */
  private listAhead(directories: string[]): void {
    for (const directory of directories.slice(0, mostListedAhead)) this.listing(directory).catch(() => undefined);
  }

  private async follow(directory: string, [step, ...later]: string[]): Promise<void> {
    if (/^\.{0,2}$/.test(step)) return this.follow(resolvePath(directory, step), later.length > 0 ? later : ['*']);
    // Several ** can lead here by many ways.
    const state = [directory, step, ...later].join('\0');
    if (this.followed.has(state)) return;
    this.followed.add(state);
    const { editor } = this;
    await this.progress.report(() => `Looking in ${shownName(directory)}`);
    if (step.includes('**')) await this.listTree(directory);
    const entries = (await editor.reader.interruptibly(this.listing(directory))) ?? [];
    const pathOf = ({ name }: DirectoryEntry) => withFinalSlash(directory) + name;

    for (const choice of splitOutsideGroups(step, ',')) {
      if (choice.startsWith('**')) {
        await this.follow(
          directory,
          choice === '**' && later.length > 0 ? later : [choice.replace(/^\*+/, '*'), ...later],
        );
        // Links are not followed, since they can form a loop.
        const below = entries.filter(
          ({ name, isDirectory, isLink }) => isDirectory && !isLink && !this.ignored.has(name),
        );
        this.listAhead(below.map(pathOf));
        for (const entry of below) await this.follow(pathOf(entry), [choice, ...later]);
        continue;
      }
      const matches = nameMatcher(choice, { foldCase: editor.host.environment.platform !== 'unix' });
      const matching = entries.filter((entry) => {
        const name = withPlainWildcards(entry.name, this.wildcards);
        return name === step || matches(name);
      });
      if (later.length > 0) this.listAhead(matching.filter(({ isDirectory }) => isDirectory).map(pathOf));
      for (const entry of matching) {
        if (later.length === 0) this.add(pathOf(entry), entry.isDirectory);
        else if (entry.isDirectory) await this.follow(pathOf(entry), later);
      }
    }
  }
}

/**
 * The files and directories that match, in order of name. A directory's own name stands for all that is in it.
 * Directories that cannot be read are passed over, and the abort key stops it.
 */
export async function expandPattern(editor: Editor, given: string, directory: string): Promise<FileMatch[]> {
  const pattern = withSlashes(editor, given);
  const walk = new Walk(editor);
  const whole = expandFileName(editor, pattern, directory);
  const { directory: start, rest } = await splitPattern(editor, whole);
  const hasSeparator = withPlainWildcards(rest, editor.get(filePatternWildcards)).includes(';');
  const isOnePattern = !hasSeparator || (await unlessFileError(editor.host.files.stat(whole)));
  // A semicolon in the directories that the first pattern starts with separates nothing.
  const literal = pattern.startsWith(withFinalSlash(start)) ? withFinalSlash(start) : '';
  const parts = isOnePattern ? [pattern] : splitOutsideGroups(pattern.slice(literal.length), ';');
  if (!isOnePattern) parts[0] = literal + parts[0];
  for (const part of parts) if (part !== '') await walk.expand(expandFileName(editor, part, directory));
  return [...walk.found.values()].sort((one, other) => (one.file < other.file ? -1 : 1));
}

/** The absolute names of the matching files, without directories. It is an error if there are none. */
export async function filesMatching(editor: Editor, pattern: string, directory: string): Promise<string[]> {
  const files = (await expandPattern(editor, pattern, directory)).filter(({ isDirectory }) => !isDirectory);
  if (files.length === 0) throw new CommandError(`No files match ${shownName(pattern)}`);
  return files.map(({ file }) => file);
}
