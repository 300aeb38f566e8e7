// What replaces a match, and replacing every match at once.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit } from '../../core/text/edit';
import { type Match, type Regex, RegexError, Replacement, type SearchOptions } from '../../regex';
import { abortably, applyEdits } from '../../core/long-work';
import { PatternError } from '../../core/find';
import { compileQuery, type Query } from './query';
import type { SearchScope } from './scope';

export const replaceByCase = numberVariable({
  name: 'replace-by-case',
  help: `If nonzero, a replacement takes the capitals of the text that it replaces. This applies while case is ignored,
    if neither string has a capital and the replacement copies nothing from the match.`,
  initial: 1,
});

const hasCapital = (text: string) => text !== text.toLowerCase();

/** `text` in capitals if `model` is, or with a first capital if `model` starts with one. */
function inCaseOf(model: string, text: string): string {
  if (!hasCapital(model)) return text;
  if (model === model.toUpperCase() && /\p{Lu}.*\p{Lu}/su.test(model)) return text.toUpperCase();
  return /^\P{L}*\p{Lu}/u.test(model) ? text.replace(/\p{L}/u, (first) => first.toUpperCase()) : text;
}

/** A query, and the text for its matches. */
export class Substitution {
  readonly regex: Regex;
  private readonly replacement: Replacement;
  private readonly copiesCase: boolean;

  /** Throws `PatternError` if either string is malformed. */
  constructor(
    editor: Editor,
    readonly query: Query,
    readonly template: string,
  ) {
    this.regex = compileQuery(editor, query);
    try {
      this.replacement = new Replacement(
        query.regex ? template : template.replaceAll('#', '##'),
        this.regex.groupCount,
      );
    } catch (error) {
      throw error instanceof RegexError ? new PatternError(error, 'replacement') : error;
    }
    const { fixedText } = this.replacement;
    const sought = query.regex ? query.text.replace(/<[^<>]+>/g, '') : query.text;
    this.copiesCase =
      query.foldCase && editor.get(replaceByCase) !== 0 && fixedText !== undefined && !hasCapital(sought + fixedText);
  }

  /** What a search must add to its options for `editFor`. */
  get searchOptions(): SearchOptions {
    return { groups: this.replacement.usesGroups };
  }

  editFor(buffer: TextBuffer, match: Match): Edit {
    const { from, to } = match;
    const text = this.replacement.expand(match, buffer.text);
    return { from, to, text: this.copiesCase ? inCaseOf(buffer.text.slice(from, to), text) : text };
  }
}

/**
 * Replaces each `wanted` match from `options.from` on, and leaves point past the last. Returns how many there were.
 * All are found before any is replaced, so a replacement never makes or spoils a match.
 */
export async function replaceAll(
  editor: Editor,
  scope: SearchScope,
  substitution: Substitution,
  options: SearchOptions,
  wanted: (match: Match) => boolean,
): Promise<number> {
  const { buffer } = scope;
  const edits: Edit[] = [];
  const collect = (match: Match) => {
    if (wanted(match)) edits.push(substitution.editFor(buffer, match));
  };
  await scope.search(substitution.regex, { ...options, ...substitution.searchOptions }, collect);
  if (edits.length === 0) return 0;
  const isBackward = options.direction === -1;
  const end = await abortably(editor, applyEdits(buffer, isBackward ? edits.reverse() : edits), buffer);
  buffer.point = isBackward ? edits[0].from : end;
  return edits.length;
}
