import { codeOfName } from '../../regex/character-names';
import { fromBig, type Integer } from '../runtime/integers';
import { SourceError } from './diagnostics';
import type { Token } from './lexer';

export function numberValue(token: Token): Integer {
  const digits = token.text.replaceAll('_', '').replace(/l$/i, '');
  if (/^\d{1,15}$/.test(digits)) return Number(digits);
  if (!/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits))
    throw new SourceError(`${token.text} is not a number.`, token);
  const value = BigInt(digits);
  if (value >> 64n) throw new SourceError(`${token.text} does not fit in 64 bits.`, token);
  return fromBig(value);
}

const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '\n': '' };
const escapePattern = /\\(?:([0-7]{1,3})|[ux]\{([^}]*)\}|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})|u\[([^\]]*)\]|(.))/gs;

function characterNamed(name: string, token: Token): string {
  const code = codeOfName(name);
  if (code === undefined) throw new SourceError(`No character is named ${name}.`, token);
  return String.fromCodePoint(code);
}

/** What a string or character constant stands for. */
export function quotedValue(token: Token): string {
  return token.text.slice(1, -1).replace(escapePattern, (escape, ...groups: (string | undefined)[]) => {
    const [octal, braced, twoDigits, fourDigits, name, other] = groups;
    if (other !== undefined) return escapes[other] ?? other;
    if (name !== undefined) return characterNamed(name, token);
    const code = octal ? parseInt(octal, 8) : Number(`0x${braced ?? twoDigits ?? fourDigits}`);
    if (!(code <= 0x10ffff)) throw new SourceError(`${escape} is not a character code in hexadecimal.`, token);
    return String.fromCodePoint(code);
  });
}

export function characterValue(token: Token): number {
  const characters = [...quotedValue(token)];
  if (characters.length !== 1) throw new SourceError(`${token.text} must hold exactly one character.`, token);
  return characters[0].codePointAt(0) ?? 0;
}
