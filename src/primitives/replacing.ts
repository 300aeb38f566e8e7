import { QueryReplace } from '../commands/search/query-replace';
import { SearchScope } from '../commands/search/scope';
import { Substitution } from '../commands/search/substitution';
import { primitive } from '../core/names/declarations';
import { group } from './declaring';
import { foldsCaseWith, searchBits } from './searching';
import type { Editor } from '../core/editor';

export async function replaceFromPoint(
  editor: Editor,
  text: string,
  replacement: string,
  flags: number,
): Promise<number> {
  // It would match between every two characters.
  if (text === '') return 0;
  const { buffer } = editor;
  const has = (name: keyof typeof searchBits) => (flags & searchBits[name]) !== 0;
  const query = { text, regex: has('REGEX'), wholeWords: has('WORD'), foldCase: foldsCaseWith(editor, flags) };
  const substitution = new Substitution(editor, query, replacement);
  const run = {
    substitution,
    direction: has('REVERSE') ? -1 : 1,
    asks: has('QUERY'),
    stopped: false,
    replaced: 0,
  } as const;
  await new QueryReplace(editor, new SearchScope(editor, buffer), run).replaceFrom(buffer.point);
  return run.replaced;
}

export const replacePrimitives = group('searching', [
  primitive({
    signature: 'int string_replace(char *str, char *with, int flags)',
    help: 'Replace each match from point on, and return how many. The flags are those of `do_searching`; with `QUERY` it asks about each.',
    waits: true,
    run: replaceFromPoint,
  }),
]);
