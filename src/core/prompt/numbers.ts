import { codeOfCharacter } from '../../regex';
import { CommandError } from '../errors';

const tokenPattern = /\s*(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+|'(?:\\.|[^\\])'|<[^>]+>|\S)/giu;
const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '0': '\0' };
const longestNumber = 1000;

/** Reads a number as Epsilon's prompts do: decimal, 0x, 0o, 0b, 'c' or <name>, with + - * / % and parentheses. */
export function parseNumber(text: string): number {
  const refuse = (why = 'is not a number'): never => {
    throw new CommandError(`"${text.slice(0, 40)}" ${why}.`);
  };
  if (text.length > longestNumber) refuse(`is over ${longestNumber} characters long`);
  const tokens = Array.from(text.matchAll(tokenPattern), (match) => match[1]);

  function operand(): number {
    const token = tokens.shift() ?? refuse();
    if (token === '-' || token === '+') return token === '-' ? -operand() : operand();
    if (token === '(') {
      const value = sum();
      return tokens.shift() === ')' ? value : refuse('lacks a closing parenthesis');
    }
    if (/^\d/.test(token)) return Number(token);
    if (/^<.+>$/.test(token)) return codeOfCharacter(token.slice(1, -1)) ?? refuse('names no character');
    if (!/^'.+'$/s.test(token)) refuse();
    return (token[1] === '\\' ? (escapes[token[2]] ?? token[2]) : token.slice(1)).codePointAt(0) ?? 0;
  }

  function product(): number {
    let value = operand();
    while (['*', '/', '%'].includes(tokens[0])) {
      const [operator, right] = [tokens.shift(), operand()];
      if (operator !== '*' && right === 0) refuse('divides by zero');
      value = operator === '*' ? value * right : operator === '/' ? Math.trunc(value / right) : value % right;
    }
    return value;
  }

  function sum(): number {
    let value = product();
    while (tokens[0] === '+' || tokens[0] === '-') value += tokens.shift() === '+' ? product() : -product();
    return value;
  }

  const value = sum();
  if (tokens.length > 0) refuse();
  return Number.isSafeInteger(value) ? value + 0 : refuse('is too large');
}
