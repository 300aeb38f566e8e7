import { columnOf } from '../commands/text/indentation';
import { abortably } from '../core/long-work';
import { colorsOf } from '../commands/syntax/colors';
import { caseFold, compilePattern, inBuffer, PatternError } from '../core/find';
import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { numberVariable, primitive } from '../core/names/declarations';
import type { OutString } from '../core/names/signature';
import { finish, type Match, type Regex, type RegexOptions, type SearchOptions, type Work } from '../regex';
import { constants, editorProperty, group } from './declaring';
import { LastPrimitiveSearch } from './last-search';

const regexBits = { RE_FORWARD: 0, RE_REVERSE: 2, RE_FIRST_END: 4, RE_SHORTEST: 8, RE_IGNORE_COLOR: 16 };
export const searchBits = { FOLD: 1, REGEX: 2, REVERSE: 4, WORD: 8, QUERY: 16, MODFOLD: 32 };
const failures = { DSBAD: -1, DSABORT: -2 };
const onAbort = { ABORT_IGNORE: 0, ABORT_JUMP: -1, ABORT_ERROR: -2 };

const abortSearching = numberVariable({
  name: 'abort-searching',
  help: `What the abort key does to a searching primitive. \`ABORT_JUMP\`: it aborts the command. \`ABORT_ERROR\`: the primitive
    returns that. \`ABORT_IGNORE\`: nothing.`,
  initial: onAbort.ABORT_JUMP,
  system: true,
});

type Result = number | Promise<number>;

/** Most searches end within one slice, and those make no promise. */
function complete<T>(editor: Editor, work: Work<T>, use: (result: T) => number): Result {
  const first = work.next();
  if (first.done) return use(first.value);
  const reaction = editor.get(abortSearching);
  if (reaction === onAbort.ABORT_IGNORE) return use(finish(work));
  while (!editor.reader.isOverdue) {
    const step = work.next();
    if (step.done) return use(step.value);
  }
  return abortably(editor, work, editor.buffer).then(use, (error: unknown) => {
    if (error instanceof Canceled && reaction === onAbort.ABORT_ERROR) return reaction;
    throw error;
  });
}

/** Flags are RE_ bits, or just a direction. */
const bitsOf = (flags: number) => (flags < 0 ? regexBits.RE_REVERSE : flags);
const directionOf = (flags: number) => (bitsOf(flags) & regexBits.RE_REVERSE ? -1 : 1);

/** Undefined for a bad pattern, which the echo area then explains. */
function regexOf(editor: Editor, flags: number, pattern: string, options?: RegexOptions): Regex | undefined {
  const firstEnd = (bitsOf(flags) & regexBits.RE_FIRST_END) !== 0;
  const shortest = (bitsOf(flags) & regexBits.RE_SHORTEST) !== 0;
  if (bitsOf(flags) & regexBits.RE_IGNORE_COLOR) pattern = pattern.replace(/(%.)|<\^?c:[^>]+>/gis, '$1');
  try {
    return compilePattern(editor, pattern, { firstEnd, shortest, ...options });
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return void editor.echo.complain(error.message);
  }
}

function find(
  editor: Editor,
  regex: Regex | undefined,
  flags: number,
  options: SearchOptions,
  use: (match: Match | undefined) => number,
): Result {
  if (!regex) return 0;
  const { buffer } = editor;
  const colorAt = regex.usesColor ? colorsOf(editor, buffer) : undefined;
  const all = inBuffer(buffer, { direction: directionOf(flags), groups: regex.groupCount > 0, colorAt, ...options });
  return complete(editor, regex.search(buffer.text, all), (match) => {
    if (match) editor.state(LastPrimitiveSearch).groups = match.groups ?? [match];
    return use(match);
  });
}

function noteMatch(editor: Editor, match: Match, flags: number): void {
  const last = editor.state(LastPrimitiveSearch);
  const isForward = directionOf(flags) > 0;
  last.start = isForward ? match.from : match.to;
  last.end = isForward ? match.to : match.from;
}

function moveOver(editor: Editor, match: Match, flags: number): void {
  noteMatch(editor, match, flags);
  editor.buffer.point = match.point;
}

function search(editor: Editor, regex: Regex | undefined, flags: number): Result {
  return find(editor, regex, flags, {}, (match) => {
    if (match) moveOver(editor, match, flags);
    else editor.buffer.point = directionOf(flags) * Infinity;
    return match ? 1 : 0;
  });
}

function matchAt(
  editor: Editor,
  position: number,
  flags: number,
  pattern: string,
  use: (match: Match) => number,
): Result {
  const options = { from: editor.buffer.clamp(position), anchored: true };
  return find(editor, regexOf(editor, flags, pattern), flags, options, (match) => (match ? use(match) : 0));
}

function* findAtColumn(editor: Editor, regex: Regex, column: number): Work<Match | undefined> {
  const { buffer } = editor;
  for (let from = buffer.point; from <= buffer.end; yield) {
    const match = yield* regex.search(buffer.text, inBuffer(buffer, { from }));
    if (!match || column < 0 || columnOf(editor, match.from) === column) return match;
    from = match.from + 1;
  }
  return undefined;
}

/** Whether a search with these flags of `do_searching` ignores case. */
export function foldsCaseWith(editor: Editor, bits: number): boolean {
  return (bits & searchBits.FOLD) !== 0 || (!(bits & searchBits.MODFOLD) && editor.get(caseFold) !== 0);
}

export const searchPrimitives = group('searching', [
  primitive({
    signature: 'int search(int dir, char *str)',
    help: `Search for text, forward if dir is 1 and backward if it is -1. Returns 1 with point at the far end of the match, or 0
      with point at the end of the buffer. Obeys \`case-fold\`.`,
    waits: true,
    run(editor, direction: number, text: string) {
      const flags = direction < 0 ? -1 : 1;
      return search(editor, regexOf(editor, flags, text, { literal: true }), flags);
    },
  }),
  primitive({
    signature: 'int re_search(int flags, char *pat)',
    help: '`search` for a regular expression. The flags are 1, -1, or bits such as `RE_REVERSE`. A bad pattern gives 0 and a message.',
    waits: true,
    run: (editor, flags: number, pattern: string) => search(editor, regexOf(editor, flags, pattern), flags),
  }),
  primitive({
    signature: 'int re_compile(int flags, char *pat)',
    help: 'Prepare a pattern for `re_match`. Returns nonzero if it is bad.',
    run(editor, flags: number, pattern: string) {
      const regex = regexOf(editor, flags, pattern);
      editor.state(LastPrimitiveSearch).compiled = regex && { regex, flags };
      return !regex;
    },
  }),
  primitive({
    signature: 'int re_match()',
    help: 'The far end of a match at point of what `re_compile` was last given, or -1 if there is none. Point stays.',
    waits: true,
    run(editor) {
      const { compiled } = editor.state(LastPrimitiveSearch);
      if (!compiled) throw new CommandError('re_match needs a pattern from re_compile.');
      const { regex, flags } = compiled;
      return find(editor, regex, flags, { anchored: true }, (match) =>
        match ? match[directionOf(flags) > 0 ? 'to' : 'from'] : -1,
      );
    },
  }),
  primitive({
    signature: 'int do_searching(int flags, char *str)',
    help: `Search as the bits \`REGEX\`, \`REVERSE\` and \`WORD\` say. It obeys \`case-fold\`, unless \`FOLD\` ignores case or
      \`MODFOLD\` alone heeds it. Returns 1 with point past the match. Else point stays, and it returns 0, \`DSBAD\` or \`DSABORT\`.`,
    waits: true,
    run(editor, bits: number, text: string) {
      const flags = bits & searchBits.REVERSE ? -1 : 1;
      const foldCase = foldsCaseWith(editor, bits);
      const options = { foldCase, literal: !(bits & searchBits.REGEX), wholeWords: (bits & searchBits.WORD) !== 0 };
      const regex = regexOf(editor, flags, text, options);
      if (!regex) return failures.DSBAD;
      return find(editor, regex, flags, {}, (match) => {
        if (match) moveOver(editor, match, flags);
        return match ? 1 : 0;
      });
    },
  }),
  primitive({
    signature: 'int col_search(char *str, int col)',
    help: 'Go to the start of the next line that has the text at that column, or at any if col is -1, and return 1; else return 0.',
    waits: true,
    run(editor, text: string, column: number) {
      const regex = compilePattern(editor, text, { literal: true, foldCase: editor.get(caseFold) !== 0 });
      return complete(editor, findAtColumn(editor, regex, column), (match) => {
        if (match) noteMatch(editor, match, 1);
        editor.buffer.point = match ? editor.buffer.lineStart(match.from) : Infinity;
        return match ? 1 : 0;
      });
    },
  }),
  primitive({
    signature: 'int parse_string(int flags, char *pat, ?out char *dest)',
    help: `The length of a match of a regular expression that starts at point, or 0. Point stays, unless dest is given: then
      the match is copied there, and point moves past it.`,
    waits: true,
    run(editor, flags: number, pattern: string, text?: OutString | null) {
      if (text) text.value = '';
      return matchAt(editor, editor.buffer.point, flags, pattern, (match) => {
        if (text) text.value = editor.buffer.slice(match.from, match.to);
        (text ? moveOver : noteMatch)(editor, match, flags);
        return match.to - match.from;
      });
    },
  }),
  primitive({
    signature: 'int matches_at(int pos, int dir, char *pat)',
    help: 'Nonzero if a regular expression matches at a position, forward if dir is 1 and backward if it is -1. Point stays.',
    waits: true,
    run: (editor, position: number, flags: number, pattern: string) =>
      matchAt(editor, position, flags, pattern, () => 1),
  }),
  primitive({
    signature: 'int matches_at_length(int pos, int dir, char *pat)',
    help: '`matches_at`, but it returns the length of the match.',
    waits: true,
    run: (editor, position: number, flags: number, pattern: string) =>
      matchAt(editor, position, flags, pattern, ({ from, to }) => to - from),
  }),
  primitive({
    signature: 'int matches_in(int start, int end, char *pat)',
    help: 'Nonzero if a regular expression matches somewhere between two positions. Point stays.',
    waits: true,
    run(editor, one: number, other: number, pattern: string) {
      const [from, limit] = [Math.min(one, other), Math.max(one, other)].map((at) => editor.buffer.clamp(at));
      return find(editor, regexOf(editor, 1, pattern), 1, { from, limit }, (match) => (match ? 1 : 0));
    },
  }),
  primitive({
    signature: 'int find_group(int n, int open)',
    help: 'Where group n of the last match starts, or ends if open is 0. It is -1 if the group took no part.',
    run: (editor, number: number, open: number) =>
      editor.state(LastPrimitiveSearch).groups[number]?.[open ? 'from' : 'to'] ?? -1,
  }),
  editorProperty(
    'matchstart',
    'The end of the last match that is nearer to where the search began.',
    (editor) => editor.state(LastPrimitiveSearch).start,
    (editor, position) => (editor.state(LastPrimitiveSearch).start = position),
  ),
  editorProperty(
    'matchend',
    'The end of the last match that is farther from where the search began.',
    (editor) => editor.state(LastPrimitiveSearch).end,
    (editor, position) => (editor.state(LastPrimitiveSearch).end = position),
  ),
  abortSearching,
  ...constants(onAbort, 'A value for `abort-searching`.'),
  ...constants(failures, 'A result of `do_searching`: the pattern is bad, or the user aborted. See `abort-searching`.'),
  ...constants(regexBits, 'A flag for `re_search`.'),
  ...constants(searchBits, 'A flag for `do_searching` and `string_replace`.'),
]);
