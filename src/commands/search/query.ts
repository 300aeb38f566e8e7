// What to search for: a string, and the modes that say how to read it.
import type { Editor } from '../../core/editor';
import type { Key } from '../../core/keys/codes';
import { parseKeys } from '../../core/keys/notation';
import { PromptHistory } from '../../core/prompt/history';
import type { Regex } from '../../regex';
import type { Direction } from '../text/boundaries';
import { caseFold, compilePattern } from '../../core/find';

export interface SearchModes {
  regex: boolean;
  wholeWords: boolean;
  foldCase: boolean;
}

export interface Query extends SearchModes {
  text: string;
}

const [regexKey, wordKey, caseKey] = parseKeys('C-TC-WC-C');
const modeKeys = new Map<Key, keyof SearchModes>([
  [regexKey, 'regex'],
  [wordKey, 'wholeWords'],
  [caseKey, 'foldCase'],
]);

/** Searches of every kind share their earlier strings. */
export const searchHistory = 'search';

/** The default strings, one for plain searches and one for regex searches, and the search to repeat. */
export class LastSearch {
  plainText = '';
  regexText = '';
  latest: { query: Query; direction: Direction } | undefined;

  constructor(private readonly editor: Editor) {}

  textFor({ regex }: SearchModes): string {
    return regex ? this.regexText : this.plainText;
  }

  remember(query: Query, direction: Direction = 1): void {
    if (query.text === '') return;
    this[query.regex ? 'regexText' : 'plainText'] = query.text;
    this.latest = { query, direction };
    this.editor.state(PromptHistory).remember(searchHistory, query.text);
  }
}

/** The modes that a command starts in. */
export function searchModes(editor: Editor, modes: Partial<SearchModes> = {}): SearchModes {
  return { regex: false, wholeWords: false, foldCase: editor.get(caseFold) !== 0, ...modes };
}

/** A copy with one mode flipped, if `key` is one that flips a mode. */
export function withModeToggled<Modes extends SearchModes>(modes: Modes, key: Key): Modes | undefined {
  const mode = modeKeys.get(key);
  return mode && { ...modes, [mode]: !modes[mode] };
}

/** `title` after the names of the modes in force. */
export function titleWithModes({ regex, wholeWords, foldCase }: SearchModes, title: string): string {
  return [!foldCase && 'Case-sensitive', wholeWords && 'Word', regex && 'R-E', title].filter(Boolean).join(' ');
}

/** Text as one short line, for a message. */
export function inBrief(text: string): string {
  return (text.length > 60 ? `${text.slice(0, 30)}…${text.slice(-30)}` : text)
    .replaceAll('\n', '^J')
    .replaceAll('\t', '^I');
}

export function compileQuery(editor: Editor, { text, regex, wholeWords, foldCase }: Query): Regex {
  return compilePattern(editor, text, { literal: !regex, wholeWords, foldCase });
}
