// Routines for arrays of characters, key tables and differences, which need EEL's pointers as they are.
import { diffArrays } from 'diff';
import type { Editor } from '../../core/editor';
import { BACKSPACE, characterKey, SPACE } from '../../core/keys/codes';
import type { Declaration } from '../../core/names/declarations';
import { bufferNumbered } from '../../primitives/declaring';
import { linesOfBuffer } from '../../primitives/library/comparing';
import { takeUpTo } from '../../primitives/library/text-helpers';
import { native } from '../pointer-primitives/declaring';
import { storeExpanding } from '../pointer-primitives/heap';
import { Fault } from '../runtime/fault';
import { keyCount, tableAt } from '../runtime/key-tables';
import { advance, type Cell, load, pointerToCells, store, textAt, toNumber } from '../runtime/memory';

function elements(array: Cell, count: number): Cell[] {
  const cells: Cell[] = [];
  for (let at = 0; at < count; at++) cells.push(load(array, at));
  return cells;
}

function comparison(name: string, help: string, fold: (code: number) => number): Declaration {
  return native({
    signature: `int ${name}(char *first, char *second, int count)`,
    help,
    native(_editor, first: Cell, second: Cell, count: number) {
      for (let at = 0; at < count; at++) {
        const difference = fold(toNumber(load(first, at))) - fold(toNumber(load(second, at)));
        if (difference !== 0) return Math.sign(difference);
      }
      return 0;
    },
  });
}

function findAny(text: Cell, set: Cell, skip: number): Cell {
  const wanted = textAt(set);
  const at = textAt(text)
    .split('')
    .findIndex((character) => wanted.includes(character) && skip-- <= 0);
  return at === -1 ? 0 : advance(text, at);
}

/** The keys after `key` at which a table's value may change. Between them it stays the same. */
function turningPoints(table: Cell, key: number): number[] {
  const own = tableAt(table)
    .entries()
    .flatMap(([bound]) => [bound, bound + 1]);
  return [...own, SPACE, 127, 128, 0x110000].filter((one) => one > key).sort((one, other) => one - other);
}

const longestDifference = 5000;

/** For each item: = if both have it, < if only the first does, and > if only the second. Returns how many there are. */
function storeDifference<T>(first: T[], second: T[], result: Cell): number {
  const changes = diffArrays(first, second, { maxEditLength: longestDifference });
  if (!changes) throw new Fault(`There are over ${longestDifference} differences.`);
  const marks = changes
    .map(({ added, removed, value }) => (added ? '>' : removed ? '<' : '=').repeat(value.length))
    .join('');
  for (let at = 0; at < marks.length; at++) store(result, at, marks.charCodeAt(at));
  return marks.length;
}

const listKeys = { n: 'down-line', p: 'up-line', N: 'down-line', P: 'up-line' };

function setListKeys({ names }: Editor, pointer: Cell): void {
  const table = tableAt(pointer);
  const bind = (key: number, name: string) => table.set(key, names.intern(name).index);
  for (const [key, name] of Object.entries(listKeys)) bind(characterKey(key), name);
  for (const digit of '0123456789-') bind(characterKey(digit), 'argument');
  bind(SPACE, 'down-line');
  bind(BACKSPACE, 'up-line');
}

export const arrayPrimitives: Declaration[] = [
  native({
    signature: 'char *memcpy(char *to, char *from, int count)',
    help: 'Copy count elements, zeros too. The two may overlap.',
    native: (_editor, to: Cell, from: Cell, count: number) => (
      elements(from, count).forEach((cell, at) => store(to, at, cell)),
      to
    ),
  }),
  native({
    signature: 'char *memset(char *to, int value, int count)',
    help: 'Set count elements to a value.',
    native(_editor, to: Cell, value: number, count: number) {
      for (let at = 0; at < count; at++) store(to, at, value);
      return to;
    },
  }),
  comparison('memcmp', '`strncmp`, except that a zero does not end the comparison.', (code) => code),
  comparison('memfcmp', '`memcmp`, ignoring case.', (code) => String.fromCharCode(code).toUpperCase().charCodeAt(0)),
  native({
    signature: 'char *strpbrk(char *s, char *charset)',
    help: 'A pointer to the first character of a string that is one of a set, or null.',
    native: (_editor, text: Cell, set: Cell) => findAny(text, set, 0),
  }),
  native({
    signature: 'char *strpbrk_cnt(char *s, char *charset, int skip)',
    help: '`strpbrk`, passing over that many such characters first.',
    native: (_editor, text: Cell, set: Cell, skip: number) => findAny(text, set, skip),
  }),
  native({
    signature: 'int grab_string_expanding(int bnum, char **s, char endmark, ?int minlen)',
    help: '`grab_string`, storing to *s as `copy_expanding` does.',
    native(editor, number: number, holder: Cell, mark: number, least: number = 0) {
      const text = takeUpTo(bufferNumbered(editor, number), mark);
      storeExpanding(editor, holder, text ?? '', least);
      return text !== undefined;
    },
  }),
  native({
    signature: 'set_list_keys(short *tab)',
    help: 'Give a key table the keys of a list: n and Space go down, p and Backspace go up, and digits make a numeric argument.',
    native: setListKeys,
  }),
  native({
    signature: 'int get_range(short *table, int i, int value)',
    help: 'How many keys in a row, from i on, have that value in a key table.',
    native(_editor, table: Cell, first: number, value: number) {
      return (
        ([first, ...turningPoints(table, first)].find((key) => key < keyCount && load(table, key) !== value) ??
          keyCount) - first
      );
    },
  }),
  native({
    signature: 'int find_next_entry(short *table, int value, int bound)',
    help: 'The first key after the key value that is bound in a key table, or that is not if bound is 0; -1 if there is none.',
    native(_editor, table: Cell, key: number, isBound: number) {
      const fits = (next: number) => next < keyCount && toNumber(load(table, next)) > 0 === (isBound !== 0);
      return [key + 1, ...turningPoints(table, key)].find(fits) ?? -1;
    },
  }),
  native({
    signature: 'int tokenize_lines(int buf1, int **lines1, int *len1, int buf2, int **lines2, int *len2)',
    help: 'Make an array for each of two buffers, with a number for each line that is the same for equal lines. Returns how many lines differ from all before them.',
    native(editor, ...given: Cell[]) {
      const numbers = new Map<string, number>();
      const numberOf = (line: string) => numbers.get(line) ?? numbers.set(line, numbers.size + 1).size;
      for (const [buffer, holder, length] of [given.slice(0, 3), given.slice(3)]) {
        const lines = linesOfBuffer(bufferNumbered(editor, toNumber(buffer))).map(numberOf);
        store(holder, 0, pointerToCells([...lines, 0]));
        store(length, 0, lines.length);
      }
      return numbers.size;
    },
  }),
  native({
    signature: 'int lcs(int *lines1, int len1, int *lines2, int len2, char *outbuf)',
    help: 'Store the least difference of two arrays: = for an item of both, < for one of the first only, and > for one of the second. Returns how many it stored.',
    native: (_editor, first: Cell, count: number, second: Cell, otherCount: number, result: Cell) =>
      storeDifference(elements(first, count), elements(second, otherCount), result),
  }),
  native({
    signature: 'int lcs_char(int buf1, int from1, int to1, int buf2, int from2, int to2, char *outbuf)',
    help: '`lcs` for the characters of two stretches of text.',
    native(
      editor,
      one: number,
      from: number,
      to: number,
      other: number,
      otherFrom: number,
      otherTo: number,
      result: Cell,
    ) {
      const [first, second] = [
        bufferNumbered(editor, one).slice(from, to),
        bufferNumbered(editor, other).slice(otherFrom, otherTo),
      ];
      return storeDifference(first.split(''), second.split(''), result);
    },
  }),
];
