import { isSystemBuffer } from '../../core/buffer-list';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command, numberVariable, type Topic } from '../../core/names/declarations';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { readLine } from '../../core/prompt/line-prompt';
import { plural } from '../editing/locating';
import { showFile } from '../files/opening';
import { shortName } from '../files/saving';
import { readSearch } from '../search/prompt';
import { compileQuery } from '../search/query';
import { filePatternWildcards, ignoredDirectories } from '../file-patterns/file-patterns';
import { filesToSearch, grepIgnoreVariables } from '../file-patterns/searched-files';
import { grepListingVariables, Greps } from './grep-listing';
import { type Hit, mostHits, searchSources } from './grep-search';
import { enterMode, type ListingMode, listingTable, ownBuffer, visitingCommands } from '../files/listing';
import { grepDefaultDirectory, grepPromptWithBufferDirectory, readFilePattern } from '../file-patterns/pattern-prompt';
import { LastRun, LinkFollowers, type LinePlace } from '../files/places';
import { nameMatcher } from '../file-patterns/wildcards';

const grepMode: ListingMode = { name: 'Grep', table: 'grep-tab', language: 'epsilon-grep' };

const mostKept = 20;

const grepKeepsFiles = numberVariable({
  name: 'grep-keeps-files',
  help: `If nonzero, \`grep\` opens the first ${mostKept} files in which it finds a match.`,
  initial: 0,
});

/** What to search, how to call it in the heading, and the directory that the listed names are relative to. */
interface Scope {
  sources: LinePlace['source'][];
  name: string;
  directory: string;
  /** How many files the user's variables rule out. */
  skipped?: number;
}

async function filesScope(editor: Editor): Promise<Scope> {
  const { pattern, directory } = await readFilePattern(editor, 'Grep in files');
  const { files, skipped } = await filesToSearch(editor, pattern, directory);
  return { sources: files, name: pattern, directory, skipped };
}

async function buffersScope(editor: Editor): Promise<Scope> {
  const pattern = await readLine(editor, { title: 'Grep in the buffers named', fallback: '*' });
  const matches = nameMatcher(pattern);
  const sources = editor.buffers.all().filter((buffer) => {
    const isWanted = !isSystemBuffer(buffer) && buffer.mode !== grepMode.name;
    return buffer.name === pattern || (isWanted && matches(buffer.name));
  });
  if (sources.length === 0) throw new CommandError(`No buffer's name matches ${pattern}`);
  return { sources, name: `the buffers ${pattern}`, directory: bufferDirectory(editor) };
}

function thisBufferScope(editor: Editor): Scope {
  const buffer = editor.requireBuffer();
  if (!buffer.document && buffer.mode === grepMode.name)
    throw new CommandError('The matches would replace this listing. Use keep-matching-lines to narrow it.');
  return { sources: [buffer], name: buffer.name, directory: bufferDirectory(editor) };
}

/** Each gets a tab, since VS Code soon closes a document that has none. */
async function keepFiles(editor: Editor, hits: Hit[]): Promise<void> {
  const { buffer } = editor;
  const files = [...new Set(hits.map(({ source }) => source))].filter((source) => typeof source === 'string');
  for (const file of files.slice(0, mostKept)) if (!editor.buffers.withFile(file)) await showFile(editor, file);
  if (editor.buffer !== buffer && editor.buffers.has(buffer)) await editor.show(buffer);
}

async function runGrep(editor: Editor, readScope: (editor: Editor) => Scope | Promise<Scope>): Promise<void> {
  const query = await readSearch(editor, 'Grep', { regex: true });
  const regex = compileQuery(editor, query);
  const { sources, name, directory, skipped } = await readScope(editor);
  const { hits, unread } = await searchSources(editor, regex, sources);
  const missed =
    (skipped ? ` The grep-ignore-file variables rule out ${plural(skipped, 'file')}.` : '') +
    (unread.length > 0
      ? ` Could not read ${plural(unread.length, 'file')}, such as ${shortName(editor, unread[0])}.`
      : '');
  if (hits.length === 0) throw new CommandError(`No matches in ${name}.${missed}`);

  const greps = editor.state(Greps);
  const listing = (greps.latest = greps.of(ownBuffer(editor, 'grep', grepMode.name)));
  listing.fill(`"${regex.pattern}" in ${name}`, regex, hits, directory);
  enterMode(editor, listing.buffer, grepMode);
  editor.state(LastRun).kind = 'match';
  if (editor.get(grepKeepsFiles)) await keepFiles(editor, hits);
  await editor.show(listing.buffer);
  const files = plural(
    new Set(hits.map(({ source }) => source)).size,
    typeof sources[0] === 'string' ? 'file' : 'buffer',
  );
  const stopped = hits.length >= mostHits ? 'Stopped at ' : '';
  editor.echo.say(`${stopped}${plural(hits.length, 'matching line')} in ${files}.${missed}`);
}

function visitMatch(editor: Editor, count: number): Promise<void> {
  const greps = editor.state(Greps);
  const listing = editor.buffer.mode === grepMode.name ? greps.of(editor.buffer) : greps.latest;
  if (!listing || !editor.buffers.has(listing.buffer)) throw new CommandError('There is no grep listing.');
  return listing.step(count);
}

async function visitMatchOnLine(editor: Editor): Promise<boolean> {
  const listing = editor.state(Greps).of(editor.buffer);
  if (!listing.placeAt()) return false;
  await listing.visit(editor.buffer.point, false);
  return true;
}

export const grep: Topic = {
  title: 'Searching many files',
  setUp: (editor) => editor.state(LinkFollowers).byMode.set(grepMode.name, () => visitMatchOnLine(editor)),
  declarations: [
    command({
      name: 'grep',
      keys: ['A-F-7'],
      help: `List the lines that match a regular expression, in the files that match a pattern; with an argument, in buffers.
        In the list, Enter goes to a line. From anywhere, \`next-position\` goes to the next.`,
      run: ({ editor, hasArgument }) => runGrep(editor, hasArgument ? buffersScope : filesScope),
    }),
    command({
      name: 'buffer-grep',
      help: 'Do as `grep` does, in the buffers whose names match a pattern.',
      run: ({ editor }) => runGrep(editor, buffersScope),
    }),
    command({
      name: 'this-buffer-grep',
      help: 'Do as `grep` does, in this buffer.',
      run: ({ editor }) => runGrep(editor, thisBufferScope),
    }),
    command({
      name: 'grep-mode',
      help: "Give this buffer the keys of `grep`'s list. It suits any lines of the form file:12: text.",
      run({ editor }) {
        const buffer = editor.requireBuffer();
        enterMode(editor, buffer, grepMode);
        editor.state(Greps).latest = editor.state(Greps).of(buffer);
        editor.state(LastRun).kind = 'match';
      },
    }),
    command({
      name: 'next-match',
      help: 'Go to the next line that `grep` found. An argument of zero goes to the current one again.',
      run: ({ editor, count }) => visitMatch(editor, count),
    }),
    command({
      name: 'previous-match',
      help: 'Go to the previous line that `grep` found.',
      run: ({ editor, count }) => visitMatch(editor, -count),
    }),
    ...visitingCommands('grep-visit', grepMode, 'the match on this line', ({ editor, buffer }) => {
      const listing = editor.state(Greps).of(buffer);
      if (!listing.placeAt()) throw new CommandError('This line lists no match.');
      const { point } = buffer;
      return () => listing.visit(point, false);
    }),
    listingTable(grepMode),
    grepPromptWithBufferDirectory,
    grepDefaultDirectory,
    grepKeepsFiles,
    ...grepListingVariables,
    ...grepIgnoreVariables,
    ignoredDirectories,
    filePatternWildcards,
  ],
};
