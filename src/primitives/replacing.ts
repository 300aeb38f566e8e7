import { QueryReplace } from '../commands/search/query-replace';
import { SearchScope } from '../commands/search/scope';
import { Substitution } from '../commands/search/substitution';
import { numberVariable, primitive } from '../core/names/declarations';
import { group } from './declaring';
import { foldsCaseWith, searchBits } from './searching';
import type { Editor } from '../core/editor';

const counts = ['replace-num-found', 'replace-num-changed'].map((name) =>
  numberVariable({ name, help: 'How many matches the latest `string_replace` replaced.', initial: 0, system: true }),
);

export async function replaceFromPoint(
  editor: Editor,
  text: string,
  replacement: string,
  flags: number,
): Promise<number> {
  for (const count of counts) editor.set(count, 0);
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
  for (const count of counts) editor.set(count, run.replaced);
  return run.replaced;
}

export const replacePrimitives = group('searching', [
  primitive({
    signature: 'int string_replace(char *str, char *with, int flags)',
    help: 'Replace each match from point on, and return how many. The flags are those of `do_searching`; with `QUERY` it asks about each.',
    waits: true,
    run: replaceFromPoint,
  }),
  ...counts,
]);
