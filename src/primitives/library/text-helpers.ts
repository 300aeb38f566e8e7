// Small routines for text, words, tabs and searching, which Epsilon's own commands are built from.
import { blanksBetween, columnOf } from '../../commands/text/indentation';
import { wordPattern } from '../../commands/text/boundaries';
import { deleteHighlightedText } from '../../commands/text/typing';
import { LastSearch } from '../../commands/search/query';
import type { Editor } from '../../core/editor';
import { caseFold, compilePattern, findInBuffer } from '../../core/find';
import { abortably } from '../../core/long-work';
import type { OutString } from '../../core/names/signature';
import { readLine } from '../../core/prompt/line-prompt';
import { TextBuffer } from '../../core/text/buffer';
import { positionAtColumn } from '../../core/text/columns';
import { tabSize } from '../../core/variables';
import { bufferNamed, bufferNumbered, bufferProperty, group } from '../declaring';
import { foldsCaseWith, searchBits } from '../searching';
import { subroutine, waiting } from './subroutines';
import { fillRange } from '../../commands/formatting/line-breaking';
import { plainStyle } from '../../commands/formatting/paragraph-styles';
import { marginRight } from '../../commands/syntax/mode-variables';
import { CommandError } from '../../core/errors';
import { parseNumber } from '../../core/prompt/numbers';
import { replaceFromPoint } from '../replacing';
import type { RegionType } from '../../core/text/cursor';
import { LastPrimitiveSearch } from '../last-search';
import { regionCodes } from '../region';

function isWordCharacter(editor: Editor, position: number): boolean {
  const { buffer } = editor;
  if (buffer.codeAt(position) === -1) return false;
  const pattern = compilePattern(editor, editor.get(wordPattern), { foldCase: false }, wordPattern.name);
  return (findInBuffer(buffer, pattern, { from: position, anchored: true })?.to ?? position) > position;
}

/** Rewrites each run of blanks, from the last to the first so that the positions stay right. */
function convertBlanks(editor: Editor, one: number, other: number, toTabs: number): void {
  const { buffer } = editor;
  const from = buffer.clamp(Math.min(one, other));
  const point = buffer.createSpot();
  try {
    for (const { 0: blanks, index } of [
      ...buffer.slice(from, Math.max(one, other)).matchAll(/[ \t]{2,}|\t/g),
    ].reverse()) {
      const [start, end] = [from + index, from + index + blanks.length];
      const text = blanksBetween(editor, columnOf(editor, start), columnOf(editor, end), toTabs !== 0);
      if (text !== blanks) buffer.replace(start, end, text);
    }
  } finally {
    buffer.point = point.position;
    buffer.freeSpot(point);
  }
}

function matchesRegex(editor: Editor, text: string, pattern: string, folds: number): boolean {
  const buffer = new TextBuffer('');
  buffer.reset(text);
  return (
    findInBuffer(buffer, compilePattern(editor, pattern, { foldCase: folds !== 0 }), { from: 0, anchored: true }) !==
    undefined
  );
}

function listTest(name: string, what: string, fits: (word: string, item: string) => boolean) {
  return subroutine(
    `int ${name}(char *word, char *list, int fold)`,
    `Nonzero if the word ${what} an item of a list such as "|if|else|". A nonzero fold ignores case.`,
    (_editor, word: string, list: string, folds: number) => {
      const fold = (text: string) => (folds ? text.toLowerCase() : text);
      return fold(list)
        .split('|')
        .some((item) => item !== '' && fits(fold(word), item));
    },
  );
}

/** Takes the text from a buffer's point up to a mark, and moves past the mark. */
export function takeUpTo(buffer: TextBuffer, mark: number): string | undefined {
  let end = buffer.point;
  while (end < buffer.end && buffer.codeAt(end) !== mark) end++;
  if (end === buffer.end) return undefined;
  const text = buffer.slice(buffer.point, end);
  buffer.point = end + 1;
  return text;
}

const regionTypes = Object.keys(regionCodes) as RegionType[];

export const textHelpers = group('helpers for text', [
  bufferProperty(
    '-region-type',
    'What `region_type` returns. Assigning a type, such as `REGRECT`, changes the kind of region.',
    ({ cursor }) => regionCodes[cursor.regionType],
    ({ cursor }, code) =>
      (cursor.regionType = regionTypes.find((type) => regionCodes[type] === code) ?? cursor.regionType),
  ),
  bufferProperty(
    '-highlight-control',
    'Nonzero while the region is highlighted. Assigning turns that on or off.',
    ({ cursor }) => Number(cursor.highlighted),
    ({ cursor }, isOn) => (cursor.highlighted = isOn !== 0 && cursor.hasMark),
  ),
  subroutine(
    'int word_search(int flags, char *str)',
    '`do_searching` for text that is a whole word.',
    (editor, flags: number, text: string) => {
      const { buffer } = editor;
      const isBackward = (flags & searchBits.REVERSE) !== 0;
      const options = {
        literal: !(flags & searchBits.REGEX),
        wholeWords: true,
        foldCase: foldsCaseWith(editor, flags),
      };
      const match = findInBuffer(buffer, compilePattern(editor, text, options), { direction: isBackward ? -1 : 1 });
      if (!match) return 0;
      const [start, end] = isBackward ? [match.to, match.from] : [match.from, match.to];
      Object.assign(editor.state(LastPrimitiveSearch), { start, end });
      buffer.point = end;
      return 1;
    },
  ),
  subroutine(
    'int get_buf_point(int buf)',
    'Point in the buffer with that number.',
    (editor, number: number) => bufferNumbered(editor, number).point,
  ),
  subroutine(
    'set_buf_point(int buf, int pos)',
    'Move point in the buffer with that number.',
    (editor, number: number, position: number) => {
      bufferNumbered(editor, number).point = position;
    },
  ),
  subroutine(
    'int buffer_size(char *buf)',
    'The size of the named buffer.',
    (editor, name: string) => bufferNamed(editor, name).size,
  ),
  waiting(
    'int give_position(int (*cmd)())',
    'Call a function, and return the position that it moves to. Point stays.',
    async ({ buffer }, move: () => unknown) => {
      const spot = buffer.createSpot();
      try {
        await move();
        return buffer.point;
      } finally {
        buffer.point = spot.position;
        buffer.freeSpot(spot);
      }
    },
  ),
  waiting(
    'int delete_if_highlighted()',
    'Delete the highlighted text if `typing-deletes-highlight` says so, and return whether it did.',
    (editor) => abortably(editor, deleteHighlightedText(editor)),
  ),
  subroutine(
    'rectangle_standardize()',
    'Put the mark at the top left corner of the rectangle, and point at its bottom right.',
    (editor) => {
      const { buffer } = editor;
      const [from, to] = [Math.min(buffer.point, buffer.mark), Math.max(buffer.point, buffer.mark)];
      const columns = [columnOf(editor, from), columnOf(editor, to)].sort((one, other) => one - other);
      buffer.mark = positionAtColumn(buffer, from, columns[0], editor.get(tabSize));
      buffer.point = positionAtColumn(buffer, to, columns[1], editor.get(tabSize));
    },
  ),
  subroutine(
    'int grab_line_offset(int bnum, out char *str, int offset)',
    "Copy a line of that buffer, without its newline, from a position in it. Returns the next line's position; point stays.",
    (editor, number: number, result: OutString, position: number) => {
      const buffer = bufferNumbered(editor, number);
      result.value = buffer.slice(position, buffer.lineEnd(buffer.clamp(position)));
      return buffer.clamp(position + result.value.length + 1);
    },
  ),
  subroutine(
    'int grab_string(int bnum, out char *s, char endmark)',
    "Copy the text from that buffer's point up to a character, move past that, and return 1; or return 0 if there is none.",
    (editor, number: number, result: OutString, mark: number) => {
      const text = takeUpTo(bufferNumbered(editor, number), mark);
      result.value = text ?? '';
      return text !== undefined;
    },
  ),
  subroutine(
    'tab_convert(int from, int to, int totabs)',
    'Turn the blanks between two positions into tabs where they can be, or into spaces if totabs is 0.',
    convertBlanks,
  ),
  subroutine(
    'hack_tabs(int offset)',
    'If the character at that offset from point is a tab, turn it into spaces.',
    (editor, offset: number) => {
      const { buffer } = editor;
      const at = buffer.point + offset;
      if (buffer.codeAt(at) !== 9) return;
      const spaces = ' '.repeat(columnOf(editor, at + 1) - columnOf(editor, at));
      const point = buffer.point + (offset < 0 ? spaces.length - 1 : 0);
      buffer.replace(at, at + 1, spaces);
      buffer.point = point;
    },
  ),
  waiting(
    'region_fill(int a, int b)',
    'Fill the paragraphs between two positions, as `fill-region` does.',
    (editor, one: number, other: number) =>
      abortably(
        editor,
        fillRange(
          editor,
          plainStyle(editor),
          { from: editor.buffer.clamp(Math.min(one, other)), to: editor.buffer.clamp(Math.max(one, other)) },
          editor.get(marginRight),
        ),
      ),
  ),
  subroutine(
    'int is_word_char(int pos)',
    'Nonzero if the character after a position is part of a word, by `word-pattern`.',
    isWordCharacter,
  ),
  subroutine(
    'int check_buffer_word(int from, int to)',
    'Nonzero if the text between two positions does not run on into a word at either end.',
    (editor, one: number, other: number) =>
      !isWordCharacter(editor, Math.min(one, other) - 1) && !isWordCharacter(editor, Math.max(one, other)),
  ),
  subroutine(
    'int default_fold(int flags)',
    'The flags for `do_searching`, with `FOLD` added if `case-fold` is set and `MODFOLD` is not given.',
    (editor, flags: number) => (flags & searchBits.MODFOLD || !editor.get(caseFold) ? flags : flags | searchBits.FOLD),
  ),
  subroutine(
    'char *default_search_string(int flags)',
    'What was last searched for: the regular expression if flags has `REGEX`, and else the text.',
    (editor, flags: number) => editor.state(LastSearch)[flags & searchBits.REGEX ? 'regexText' : 'plainText'],
  ),
  waiting(
    'char *get_search_string(char *pr, int flags)',
    'Read a string to search for. It becomes the `default_search_string`.',
    async (editor, prompt: string, flags: number) => {
      const last = editor.state(LastSearch);
      const modes = {
        regex: (flags & searchBits.REGEX) !== 0,
        wholeWords: (flags & searchBits.WORD) !== 0,
        foldCase: foldsCaseWith(editor, flags),
      };
      const text = await readLine(editor, {
        title: prompt.replace(/:?\s*$/, ''),
        fallback: last.textFor(modes) || undefined,
      });
      last.remember({ ...modes, text });
      return text;
    },
  ),
  waiting(
    'int simple_re_replace(int dir, char *str, char *repl)',
    'Replace each match of a regular expression from point on, or back if dir is -1, and return how many. Point stays.',
    async (editor, direction: number, pattern: string, replacement: string) => {
      const { buffer } = editor;
      const spot = buffer.createSpot();
      try {
        return await replaceFromPoint(
          editor,
          pattern,
          replacement,
          searchBits.REGEX | (direction < 0 ? searchBits.REVERSE : 0),
        );
      } finally {
        buffer.point = spot.position;
        buffer.freeSpot(spot);
      }
    },
  ),
  waiting(
    'show_replace(char *str, char *with, int flags)',
    '`string_replace`, and then say how many were replaced.',
    async (editor, text: string, replacement: string, flags: number) =>
      editor.echo.say(`${await replaceFromPoint(editor, text, replacement, flags)} replaced.`),
  ),
  subroutine(
    'int string_matches_regex(char *str, char *pat, int fold)',
    'Nonzero if a regular expression matches at the start of a string. A nonzero fold ignores case.',
    matchesRegex,
  ),
  subroutine(
    'int string_matches_pattern(char *str, char *pat)',
    '`string_matches_regex`, with `case-fold` for fold.',
    (editor, text: string, pattern: string) => matchesRegex(editor, text, pattern, editor.get(caseFold)),
  ),
  listTest('word_in_list', 'is', (word, item) => word === item),
  listTest('starts_with_in_list', 'starts with', (word, item) => word.startsWith(item)),
  listTest('ends_with_in_list', 'ends with', (word, item) => word.endsWith(item)),
  ...['evaluate_numeric_expression', 'exptoi'].map((name) =>
    subroutine(
      `int ${name}(char *expr)`,
      'The value of a number or a sum such as 2*(3+4). If it is neither, the result is 0 and `got-bad-number` is set.',
      (editor, text: string) => {
        const flag = editor.variables.named('got-bad-number');
        if (flag) editor.set(flag, 0);
        try {
          return parseNumber(text);
        } catch (error) {
          if (!(error instanceof CommandError)) throw error;
          if (flag) editor.set(flag, 1);
          return 0;
        }
      },
    ),
  ),
]);
