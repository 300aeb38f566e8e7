// Epsilon's printf-style format strings.
import { describeKey } from '../core/keys/notation';
import { relativePath } from '../core/paths';
import { BadArgument } from './declaring';

const widestField = 1_000_000;
const conversionPattern = /%(['-]*)(\*|\d*)(?:\.(\*|\d*))?l?(.?)/gs;
const radixes: Record<string, number> = { d: 10, b: 2, o: 8, x: 16, X: 16 };

export interface FormatOptions {
  /** What `%r` shortens a file name against. */
  directory?: string;
}

function digitsOf(value: number | bigint, letter: string, grouped: boolean): string {
  // Octal and hex show the bits of a 64-bit integer.
  const digits = (letter === 'd' ? BigInt(value) : BigInt.asUintN(64, BigInt(value))).toString(radixes[letter]);
  if (letter === 'X') return digits.toUpperCase();
  return grouped && letter === 'd' && Math.abs(Number(value)) > 9999 ? digits.replace(/\B(?=(\d{3})+$)/g, ',') : digits;
}

/**
 * Fills in `%d %x %o %b %c %k %s %r %%`, each with optional `'`, `-`, width and precision. Extra arguments are ignored.
 * Any other conversion stays as it is written, since a regular expression quotes with `%` too.
 */
export function formatString(template: string, args: readonly unknown[], options: FormatOptions = {}): string {
  if (!template.includes('%')) return template;
  let used = 0;
  return template.replace(
    conversionPattern,
    (written, flags: string, widthText: string, precisionText: string | undefined, letter: string) => {
      if (!/^[%dxXocsr]$/.test(letter) && !(/^[bk]$/.test(letter) && used < args.length)) return written;
      const refuse = (why: string): never => {
        throw new BadArgument(`${written} in the format "${template.slice(0, 60)}" ${why}.`);
      };
      const next = () => (used < args.length ? args[used++] : refuse('has no argument'));
      const number = (): number | bigint => {
        const value = next();
        if (typeof value === 'boolean') return Number(value);
        return Number.isInteger(value) || typeof value === 'bigint'
          ? (value as number | bigint)
          : refuse('needs a number');
      };
      const string = (): string => {
        const value = next();
        if (typeof value === 'string') return value;
        return refuse(value === null || value === 0 ? 'was given a null pointer' : 'needs a string');
      };
      const amount = (text: string) => Number(text === '*' ? number() : text);

      const width = amount(widthText);
      const precision = precisionText === undefined ? -1 : amount(precisionText);
      if (Math.abs(width) > widestField) refuse(`is over ${widestField} characters wide`);
      let text: string;
      if (letter === '%') return '%';
      if (letter === 's' || letter === 'r') {
        text = letter === 'r' && options.directory ? relativePath(options.directory, string()) : string();
        if (precision >= 0) text = text.slice(0, precision);
      } else if (letter === 'c') text = characterText(Number(number()));
      else if (letter === 'k') text = describeKey(Number(number()));
      else text = digitsOf(number(), letter, flags.includes("'"));

      if (flags.includes('-') || width < 0) return text.padEnd(Math.abs(width));
      if (!widthText.startsWith('0')) return text.padStart(width);
      return letter === 'd' && text.startsWith('-')
        ? `-${text.slice(1).padStart(width - 1, '0')}`
        : text.padStart(width, '0');
    },
  );
}

/** The text of a character code. A code that is no character is narrowed to 16 bits, as assigning to a `char` does. */
export function characterText(code: number): string {
  return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : String.fromCharCode(code);
}

/** `formatString` for a primitive's `char *format, ...`. */
export function format(editor: { directory: string }, template: string | null, args: readonly unknown[]): string {
  if (typeof template !== 'string') throw new BadArgument('The format is a null pointer, not a string.');
  return formatString(template, args, editor);
}
