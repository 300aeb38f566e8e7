// Searching a buffer: the regex engine with Epsilon's variables, narrowing, messages and abort key.
import type { Editor } from './editor';
import { CommandError } from './errors';
import { numberVariable, stringVariable, type Variable } from './names/declarations';
import type { TextBuffer } from './text/buffer';
import { type Match, Regex, RegexError, type RegexOptions, type SearchOptions } from '../regex';

export const caseFold = numberVariable({
  name: 'case-fold',
  help: 'If nonzero, searching and sorting ignore the difference between capitals and small letters.',
  initial: 1,
  perBuffer: true,
});

export const regexFirstEnd = numberVariable({
  name: 'regex-first-end',
  help: 'If nonzero, a regular expression prefers the match that ends first to the one that begins first.',
  initial: 0,
});

export const regexShortest = numberVariable({
  name: 'regex-shortest',
  help: 'If nonzero, a regular expression prefers the shortest match to the longest.',
  initial: 0,
});

const patternsKept = 32;

/** A fault in a pattern or a replacement, as a command reports it. */
export class PatternError extends CommandError {
  readonly incomplete: boolean;

  constructor(error: RegexError, what: string) {
    super(`Bad ${what}: ${error.message}.`);
    this.incomplete = error.incomplete;
  }
}

/** A variable for a regular expression, empty at first. It refuses a broken one, so no command fails on it later. */
export function patternVariable(declaration: Pick<Variable, 'name' | 'help' | 'perBuffer'>): Variable<string> {
  function check(pattern: string): Regex | undefined {
    try {
      return pattern === '' ? undefined : new Regex(pattern);
    } catch (error) {
      throw error instanceof RegexError ? new PatternError(error, `pattern for ${declaration.name}`) : error;
    }
  }
  return stringVariable({ ...declaration, initial: '', check });
}

class CompiledPatterns {
  readonly byKey = new Map<string, Regex>();
}

/** Compiles a pattern, or reuses a recent one. Options left out come from the variables. Throws `PatternError`. */
export function compilePattern(editor: Editor, pattern: string, options: RegexOptions = {}, what = 'pattern'): Regex {
  const {
    foldCase = editor.get(caseFold) !== 0,
    firstEnd = editor.get(regexFirstEnd) !== 0,
    shortest = editor.get(regexShortest) !== 0,
    literal = false,
    wholeWords = false,
  } = options;
  const { byKey } = editor.state(CompiledPatterns);
  const key = `${+foldCase}${+firstEnd}${+shortest}${+literal}${+wholeWords}${pattern}`;
  let regex = byKey.get(key);
  if (regex) return regex;
  try {
    regex = new Regex(pattern, { foldCase, firstEnd, shortest, literal, wholeWords });
  } catch (error) {
    throw error instanceof RegexError ? new PatternError(error, what) : error;
  }
  if (byKey.size >= patternsKept) byKey.clear();
  byKey.set(key, regex);
  return regex;
}

/** What a `patternVariable` holds, or undefined if it is empty. The user's choices for searching do not apply to it. */
export function patternIn(editor: Editor, variable: Variable<string>, foldCase?: boolean): Regex | undefined {
  const pattern = editor.get(variable);
  const options = { foldCase, firstEnd: false, shortest: false };
  return pattern === '' ? undefined : compilePattern(editor, pattern, options, `pattern in ${variable.name}`);
}

/** How many characters match at `from`. With no pattern none do. */
export function matchedAt(regex: Regex | undefined, text: string, from = 0): number {
  return (regex?.find(text, { from, anchored: true })?.to ?? from) - from;
}

/** Options for a search of the buffer's accessible text, from point unless they say otherwise. */
export function inBuffer(buffer: TextBuffer, options: SearchOptions = {}): SearchOptions {
  return { start: buffer.start, end: buffer.end, ...options, from: options.from ?? buffer.point };
}

/** The next match, found without a pause. Point stays. */
export function findInBuffer(buffer: TextBuffer, regex: Regex, options?: SearchOptions): Match | undefined {
  return regex.find(buffer.text, inBuffer(buffer, options));
}
