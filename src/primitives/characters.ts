import { primitive, type Subroutine } from '../core/names/declarations';
import { group } from './declaring';
import { characterText } from './format';

function classTest(name: string, what: string, pattern: RegExp): Subroutine {
  let ascii: Uint8Array | undefined;
  const isMember = (code: number) => pattern.test(characterText(code));
  return primitive({
    signature: `int ${name}(int ch)`,
    help: `1 for ${what}, else 0.`,
    run(_editor, code: number) {
      if (code >= 128) return Number(code <= 0x10ffff && isMember(code));
      ascii ??= Uint8Array.from({ length: 128 }, (_, each) => Number(isMember(each)));
      return code < 0 ? 0 : ascii[code];
    },
  });
}

/** A character whose other case is several characters, such as ß, has none here. */
function inCase(code: number, change: 'toLowerCase' | 'toUpperCase'): number {
  if (code < 0 || code > 0x10ffff) return code;
  const character = characterText(code);
  const changed = character[change]();
  return changed.length === character.length ? (changed.codePointAt(0) ?? code) : code;
}

export const characters = group('character types', [
  classTest('isspace', 'a space, tab, newline or Unicode separator', /[\t\n\p{Z}]/u),
  classTest('isdigit', 'a digit from 0 to 9', /[0-9]/),
  classTest('isxdigit', 'a hexadecimal digit', /[0-9a-fA-F]/),
  classTest('isalpha', 'a letter of any alphabet', /\p{L}/u),
  classTest('islower', 'a small letter', /\p{Ll}/u),
  classTest('isupper', 'a capital letter', /\p{Lu}/u),
  classTest('isalnum', 'a letter or digit', /[\p{L}0-9]/u),
  classTest('isident', 'a letter, digit or underscore', /[\p{L}0-9_]/u),
  classTest('ispunct', 'punctuation or a symbol', /[\p{P}\p{S}]/u),
  classTest('iscntrl', 'a control character', /\p{Cc}/u),
  classTest('isprint', 'anything but a control character', /\P{Cc}/u),
  classTest('isgraph', 'anything but a space or control character', /[^\p{Cc}\p{Z}]/u),
  primitive({
    signature: 'int any_uppercase(char *p)',
    help: 'Nonzero if the string holds a capital letter.',
    run: (_editor, text: string) => /\p{Lu}/u.test(text),
  }),
  primitive({
    signature: 'int tolower(int ch)',
    help: 'The small form of a letter. Any other character is returned as it is.',
    run: (_editor, code: number) => inCase(code, 'toLowerCase'),
  }),
  primitive({
    signature: 'int toupper(int ch)',
    help: 'The capital form of a letter. Any other character is returned as it is.',
    run: (_editor, code: number) => inCase(code, 'toUpperCase'),
  }),
]);
