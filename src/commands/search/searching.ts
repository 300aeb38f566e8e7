import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, numberVariable, type Topic } from '../../core/names/declarations';
import { hasHighlightedText } from '../../core/text/region';
import type { Direction } from '../text/boundaries';
import { caseFold } from '../../core/find';
import { incrementalModeKey, IncrementalSearch, type SearchRequest, searchWraps } from './incremental';
import { checkQuery, readQuery } from './prompt';
import { compileQuery, inBrief, LastSearch, searchModes } from './query';
import { SearchScope } from './scope';

const searchInRegion = numberVariable({
  name: 'search-in-region',
  help: 'If nonzero, a search that starts while text is highlighted covers only that text.',
  initial: 0,
});

interface SearchKind {
  direction: Direction;
  incremental: boolean;
  regex?: boolean;
  inRegion?: boolean;
}

function notFound({ query }: SearchRequest): never {
  throw new CommandError(`Not found: ${inBrief(query.text)}`);
}

/** Returns the search so far if the user wants to go on with it incrementally instead. */
async function searchAtPrompt(
  editor: Editor,
  scope: SearchScope,
  start: SearchRequest,
): Promise<SearchRequest | undefined> {
  const { direction } = start;
  const last = editor.state(LastSearch);
  let switched = false;
  const query = await readQuery(editor, {
    title: `${direction > 0 ? 'Search' : 'Reverse search'}${scope.isRegion ? ' in region' : ''}`,
    query: start.query,
    fallback: (modes) => (switched ? '' : last.textFor(modes)),
    endsOn(key) {
      if (key === incrementalModeKey) switched = true;
      return key === incrementalModeKey;
    },
  });
  if (switched) return { query, direction };
  last.remember(query, direction);
  checkQuery(editor, query);
  const match = await scope.find(compileQuery(editor, query), { from: scope.origin(direction), direction });
  scope.buffer.point = (match ?? notFound({ query, direction })).point;
  return undefined;
}

export function searchCommand(name: string, keys: string[], kind: SearchKind, help: string): Command {
  return command({
    name,
    keys,
    help,
    async run({ editor }) {
      const buffer = editor.requireBuffer();
      const inRegion = kind.inRegion ?? (editor.get(searchInRegion) !== 0 && hasHighlightedText(buffer));
      const scope = new SearchScope(editor, buffer, inRegion);
      // A highlight that Shift or the mouse made ends with any movement, and a region that is searched must not shrink.
      if (inRegion || buffer.cursor.transient) buffer.cursor.highlighted = buffer.cursor.transient = false;
      const query = { ...searchModes(editor, { regex: kind.regex ?? false }), text: '' };
      let request: SearchRequest | undefined = { query, direction: kind.direction };
      for (let { incremental } = kind; request; incremental = !incremental) {
        request = await (incremental
          ? new IncrementalSearch(editor, scope, request).run()
          : searchAtPrompt(editor, scope, request));
      }
    },
  });
}

function searchAgain(name: string, direction: Direction | undefined, help: string): Command {
  return command({
    name,
    help,
    repeats: true,
    moves: true,
    async run({ editor }) {
      const buffer = editor.requireBuffer();
      const last = editor.state(LastSearch);
      if (!last.latest) throw new CommandError('There is no earlier search.');
      const request = (last.latest = { query: last.latest.query, direction: direction ?? last.latest.direction });
      const match = await new SearchScope(editor, buffer).findOnward(
        compileQuery(editor, request.query),
        request.direction,
      );
      buffer.point = (match ?? notFound(request)).point;
    },
  });
}

/** A command that opens VS Code's find widget, by running these commands of VS Code's. */
export function dialogCommand(name: string, help: string, ...steps: [id: string, ...args: unknown[]][]): Command {
  return command({
    name,
    help,
    throughVsCode: true,
    async run({ editor }) {
      editor.requireBuffer();
      for (const step of steps) await editor.runHostCommand(...step);
    },
  });
}

export const searching: Topic = {
  title: 'Searching',
  declarations: [
    searchCommand(
      'incremental-search',
      ['C-S'],
      { direction: 1, incremental: true },
      `Search forward while you type. Ctrl-s and Ctrl-r go to the next and previous match, or recall the last search.
      Backspace shortens the text, Alt-<Down> adds the next word, Ctrl-y adds the latest kill, and Ctrl-q quotes a key.
      Ctrl-t toggles regular expressions, Ctrl-w whole words, Ctrl-c \`case-fold\`, and Ctrl-o searching while you type.
      Enter stops here, Ctrl-g goes back, and any other key stops and then runs.`,
    ),
    searchCommand(
      'reverse-incremental-search',
      ['C-R'],
      { direction: -1, incremental: true },
      'Search backward while you type. See `incremental-search`.',
    ),
    searchCommand(
      'string-search',
      [],
      { direction: 1, incremental: false },
      'Ask for a whole string, then search forward for it. The toggles of `incremental-search` work at the prompt.',
    ),
    searchCommand(
      'reverse-string-search',
      [],
      { direction: -1, incremental: false },
      'Ask for a whole string, then search backward for it. See `string-search`.',
    ),
    searchCommand(
      'search-region',
      [],
      { direction: 1, incremental: true, inRegion: true },
      'Search only the region, from its start. A rectangle confines the search to its columns. See `incremental-search`.',
    ),
    searchAgain('search-again', undefined, 'Repeat the last search, with its modes and in its direction.'),
    searchAgain('forward-search-again', 1, 'Repeat the last search, forward.'),
    searchAgain('reverse-search-again', -1, 'Repeat the last search, backward.'),
    dialogCommand('dialog-search', "Search with VS Code's find widget.", ['actions.find']),
    dialogCommand(
      'dialog-reverse-search',
      "Open VS Code's find widget, and go to the previous match. Shift-Enter there goes further back.",
      ['actions.find'],
      ['editor.action.previousMatchFindAction'],
    ),
    caseFold,
    searchWraps,
    searchInRegion,
  ],
};
