import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { ENTER, type Key } from '../../core/keys/codes';
import { readLine } from '../../core/prompt/line-prompt';
import {
  compileQuery,
  LastSearch,
  type Query,
  searchHistory,
  type SearchModes,
  searchModes,
  titleWithModes,
  withModeToggled,
} from './query';

export interface SearchPrompt {
  title: string;
  /** The modes at first, and the text that starts typed in. */
  query: Query;
  /** What an empty response means in these modes. */
  fallback(modes: SearchModes): string;
  /** Returns true for a key that ends the prompt as Enter does. */
  endsOn?(key: Key): boolean;
}

/** Reads a string while Ctrl-t, Ctrl-w and Ctrl-c toggle its modes. It may be empty, or a bad pattern. */
export async function readQuery(editor: Editor, prompt: SearchPrompt): Promise<Query> {
  let { query } = prompt;
  const text = await readLine(editor, {
    title: () => titleWithModes(query, prompt.title),
    history: searchHistory,
    initial: query.text,
    get fallback() {
      return prompt.fallback(query);
    },
    onKey(key) {
      const toggled = withModeToggled(query, key);
      if (toggled) query = toggled;
      else if (prompt.endsOn?.(key)) editor.keyboard.unread(ENTER);
      else return false;
      return true;
    },
  });
  return { ...query, text };
}

/** Throws unless there is something to search for, and it is well formed. */
export function checkQuery(editor: Editor, query: Query): void {
  if (query.text === '') throw new CommandError('There is nothing to search for.');
  compileQuery(editor, query);
}

/** Reads what to search for, and makes it the default for later searches. */
export async function readSearch(editor: Editor, title: string, modes: Partial<SearchModes> = {}): Promise<Query> {
  const last = editor.state(LastSearch);
  const query = await readQuery(editor, {
    title,
    query: { ...searchModes(editor, modes), text: '' },
    fallback: (current) => last.textFor(current),
  });
  last.remember(query);
  checkQuery(editor, query);
  return query;
}
