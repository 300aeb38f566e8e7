import { caseFold } from '../../core/find';
import type { Editor } from '../../core/editor';
import { type Declaration, numberVariable } from '../../core/names/declarations';
import { constants } from '../../primitives/declaring';
import { format } from '../../primitives/format';
import { fromCell } from '../runtime/crossing';
import { fromBig, type Integer } from '../runtime/integers';
import { advance, type Cell, load, storeText, textAt, toNumber } from '../runtime/memory';
import { native } from './declaring';
import { matchesPattern, patternFlags } from './string-patterns';

const gotBadNumber = numberVariable({
  name: 'got-bad-number',
  help: 'Nonzero if the text given to the latest `numtoi` or `strtoi` was not wholly a number.',
  initial: 0,
  system: true,
});

function lowerCase(code: number): number {
  const lower = String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0).toLowerCase();
  return lower.length === 1 && code > 0 ? lower.charCodeAt(0) : code;
}

function compareCodes(first: number, second: number, folds: boolean): number {
  return first === second ? 0 : Math.sign(folds ? lowerCase(first) - lowerCase(second) : first - second);
}

function compare(first: Cell, second: Cell, count: number, folds: boolean, stopsAtZero = true): number {
  for (let at = 0; at < count; at++) {
    const code = toNumber(load(first, at));
    const order = compareCodes(code, toNumber(load(second, at)), folds);
    if (order !== 0 || (code === 0 && stopsAtZero)) return order;
  }
  return 0;
}

function lengthOf(text: Cell): number {
  let length = 0;
  while (load(text, length) !== 0) length++;
  return length;
}

function pointerInto(text: Cell, offset: number): Cell {
  return offset === -1 ? 0 : advance(text, offset);
}

/** Gives the value of the digits before the first that is wrong. */
function parseInteger(editor: Editor, text: string, wantedBase: number | undefined): Integer {
  const [, sign, prefix = '', rest] = /^([-+]?)(0[xob])?(.*)$/is.exec(text.trim()) ?? [];
  const prefixBase = { '0x': 16, '0o': 8, '0b': 2 }[prefix.toLowerCase()];
  const base = wantedBase ?? prefixBase ?? 10;
  const digits = [...(base === prefixBase ? rest : prefix + rest)].map((digit) => parseInt(digit, 36));
  const wrong = digits.findIndex((digit) => !(digit < base));
  editor.set(gotBadNumber, Number(wrong !== -1 || digits.length === 0));
  const good = wrong === -1 ? digits : digits.slice(0, wrong);
  const value = good.reduce((sum, digit) => BigInt.asIntN(64, sum * BigInt(base) + BigInt(digit)), 0n);
  return fromBig(sign === '-' ? -value : value);
}

const foldsCase = (editor: Editor) => editor.get(caseFold) !== 0;

export const strings: Declaration[] = [
  native({
    signature: 'int strlen(char *s)',
    help: 'How many characters come before the final zero.',
    native: (_editor, text: Cell) => lengthOf(text),
  }),
  native({
    signature: 'int strcmp(char *first, char *second)',
    help: 'Compare two strings by their character codes, giving -1, 0 or 1.',
    native: (_editor, first: Cell, second: Cell) => compare(first, second, Infinity, false),
  }),
  native({
    signature: 'int strncmp(char *first, char *second, int count)',
    help: '`strcmp` for at most count characters.',
    native: (_editor, first: Cell, second: Cell, count: number) => compare(first, second, count, false),
  }),
  ...['strfcmp', 'stricmp'].map((name) =>
    native({
      signature: `int ${name}(char *first, char *second)`,
      help: '`strcmp`, but ignoring case while `case-fold` is nonzero.',
      native: (editor, first: Cell, second: Cell) => compare(first, second, Infinity, foldsCase(editor)),
    }),
  ),
  ...['strnfcmp', 'strnicmp'].map((name) =>
    native({
      signature: `int ${name}(char *first, char *second, int count)`,
      help: '`strfcmp` for at most count characters.',
      native: (editor, first: Cell, second: Cell, count: number) => compare(first, second, count, foldsCase(editor)),
    }),
  ),
  native({
    signature: 'int charfcmp(int first, int second)',
    help: '`strfcmp` for two characters.',
    native: (editor, first: number, second: number) => compareCodes(first, second, foldsCase(editor)),
  }),
  native({
    signature: 'int compare_chars(char *str1, char *str2, int num, int fold)',
    help: 'Compare num characters, zeros included. Case is ignored if fold is nonzero.',
    native: (_editor, first: Cell, second: Cell, count: number, folds: number) =>
      compare(first, second, count, folds !== 0, false),
  }),
  native({
    signature: 'char *strcpy(out char *tostr, char *fromstr)',
    help: 'Copy a string. It is an error if it does not fit.',
    native: (_editor, to: Cell, from: Cell) => (storeText(to, textAt(from)), to),
  }),
  native({
    signature: 'char *strncpy(out char *tostr, char *fromstr, int count)',
    help: 'Copy at most count characters, and always add a final zero.',
    native: (_editor, to: Cell, from: Cell, count: number) => (storeText(to, textAt(from, count)), to),
  }),
  native({
    signature: 'char *strcat(out char *tostr, char *fromstr)',
    help: 'Add one string to the end of another.',
    native: (_editor, to: Cell, from: Cell) => (storeText(advance(to, lengthOf(to)), textAt(from)), to),
  }),
  native({
    signature: 'char *strncat(out char *tostr, char *fromstr, int count)',
    help: '`strcat` for at most count characters.',
    native: (_editor, to: Cell, from: Cell, count: number) => (
      storeText(advance(to, lengthOf(to)), textAt(from, count)),
      to
    ),
  }),
  native({
    signature: 'int sprintf(out char *dest, char *format, ...)',
    help: 'Store text that is formatted as by `say`, and return its length.',
    native(editor, to: Cell, template: Cell, ...args: Cell[]) {
      const text = format(editor, textAt(template), args.map(fromCell));
      storeText(to, text);
      return text.length;
    },
  }),
  ...['index', 'strchr'].map((name) =>
    native({
      signature: `char *${name}(char *s, int ch)`,
      help: 'A pointer to the first such character in a string, or null.',
      native: (_editor, text: Cell, code: number) =>
        pointerInto(text, code < 0 ? -1 : `${textAt(text)}\0`.indexOf(String.fromCharCode(code))),
    }),
  ),
  ...['rindex', 'strrchr'].map((name) =>
    native({
      signature: `char *${name}(char *s, int ch)`,
      help: 'A pointer to the last such character in a string, or null.',
      native: (_editor, text: Cell, code: number) =>
        pointerInto(text, code < 0 ? -1 : `${textAt(text)}\0`.lastIndexOf(String.fromCharCode(code))),
    }),
  ),
  native({
    signature: 'char *strstr(char *s, char *t)',
    help: 'A pointer to the first t within s, or null.',
    native: (_editor, text: Cell, wanted: Cell) => pointerInto(text, textAt(text).indexOf(textAt(wanted))),
  }),
  native({
    signature: 'int fpatmatch(char *s, char *pat, int prefix, int flags)',
    help: 'Whether a string matches a pattern with *, ?, [a-z] and |. If prefix is nonzero, it need only start with a match.',
    native: (_editor, text: Cell, pattern: Cell, isPrefix: number, flags: number) =>
      matchesPattern(textAt(text), textAt(pattern), isPrefix !== 0, flags),
  }),
  ...constants(patternFlags, 'A flag of `fpatmatch`.'),
  gotBadNumber,
  native({
    signature: 'int numtoi(char *str)',
    help: 'The value of a number that is decimal, or starts with 0x, 0o or 0b. It sets `got-bad-number`.',
    native: (editor, text: Cell) => parseInteger(editor, textAt(text), undefined),
  }),
  native({
    signature: 'int strtoi(char *str, int base)',
    help: 'The value of a number in that base. It sets `got-bad-number`.',
    native: (editor, text: Cell, base: number) => parseInteger(editor, textAt(text), base),
  }),
];
