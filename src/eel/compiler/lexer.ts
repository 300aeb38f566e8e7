import type { Work } from '../../regex/work';
import { limits } from '../limits';
import { LimitError, type Place, type Source } from './diagnostics';

export interface Token extends Place {
  /** An `invalid` token is an error only if it survives the preprocessor. Its text says what is wrong. */
  kind: 'name' | 'number' | 'character' | 'string' | 'symbol' | 'invalid' | 'end';
  /** As written. */
  text: string;
  startsLine: boolean;
  spaceBefore: boolean;
  /** The comment just above. */
  comment: string | undefined;
  /** It names a macro that was being expanded when it was seen, and so is never expanded. */
  spent: boolean;
}

export const tokensPerSlice = 2000;

const symbolPattern = /<<=|>>=|\.\.\.|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,.(){}[\]#]/y;

function isWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}

/** Splits text whose line ends are plain newlines. The last token is an `end`. */
export function* tokenize({ file, text }: Source): Work<Token[]> {
  if (text.length > limits.sourceLength) {
    const message = `The file is over ${limits.sourceLength} characters long.`;
    throw new LimitError(message, { file, line: 1, column: 1, length: 0 });
  }
  const tokens: Token[] = [];
  let [at, line, lineStart] = [0, 1, 0];
  let [startsLine, spaceBefore] = [true, false];
  let comment: string | undefined;
  let commentLine = 0;

  const passTo = (end: number) => {
    for (; at < end; at++) if (text.charCodeAt(at) === 10) [line, lineStart] = [line + 1, at + 1];
  };
  const add = (kind: Token['kind'], end: number, written = text.slice(at, end)) => {
    if (kind !== 'invalid' && end - at > limits.tokenLength)
      [kind, written] = ['invalid', `A token is over ${limits.tokenLength} characters long.`];
    if (line > commentLine + 2) comment = undefined;
    const column = at - lineStart + 1;
    const length = end - at;
    tokens.push({ kind, text: written, file, line, column, length, startsLine, spaceBefore, comment, spent: false });
    startsLine = spaceBefore = false;
    comment = undefined;
    passTo(end);
  };
  const passComment = (end: number, body: string) => {
    if (startsLine) comment = comment !== undefined && commentLine === line - 1 ? `${comment}\n${body}` : body;
    passTo(end);
    commentLine = line;
    spaceBefore = true;
  };

  for (let steps = 1; at < text.length; steps++) {
    if (steps % tokensPerSlice === 0) yield;
    const code = text.charCodeAt(at);
    const character = text[at];
    let end = at + 1;
    if (isWordCode(code)) {
      while (isWordCode(text.charCodeAt(end))) end++;
      add(code <= 57 ? 'number' : 'name', end);
    } else if (code === 32 || code === 9 || code === 10 || (code > 126 || code < 32 ? /\s/.test(character) : false)) {
      startsLine ||= code === 10;
      spaceBefore = true;
      passTo(end);
    } else if (character === '/' && text[end] === '/') {
      end = text.indexOf('\n', at);
      if (end === -1) end = text.length;
      passComment(end, text.slice(at + 2, end));
    } else if (character === '/' && text[end] === '*') {
      end = text.indexOf('*/', at + 2);
      if (end === -1) add('invalid', text.length, 'This comment never ends.');
      else passComment(end + 2, text.slice(at + 2, end));
    } else if (character === '"' || character === "'") {
      while (end < text.length && text[end] !== character && text[end] !== '\n') end += text[end] === '\\' ? 2 : 1;
      if (text[end] === character) add(character === '"' ? 'string' : 'character', end + 1);
      else add('invalid', Math.min(end, text.length), `The closing ${character} is missing.`);
    } else if (character === '\\') {
      // Blanks after a continuing backslash are invisible, so they are forgiven.
      while (text[end] === ' ' || text[end] === '\t') end++;
      if (text[end] === '\n') passTo(end + 1);
      else add('invalid', at + 1, 'A backslash is out of place.');
    } else {
      symbolPattern.lastIndex = at;
      if (symbolPattern.test(text)) add('symbol', symbolPattern.lastIndex);
      else addStray(text.codePointAt(at) ?? 0);
    }
  }
  startsLine = true;
  add('end', at);
  return tokens;

  function addStray(codePoint: number): void {
    const stray = String.fromCodePoint(codePoint);
    const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
    add('invalid', at + stray.length, `The character ${codePoint < 32 ? name : `${stray} (${name})`} is not EEL.`);
  }
}

/** A comment's words, without its frame of stars and slashes. */
export function commentText(comment: string | undefined): string | undefined {
  const lines = comment?.split('\n').map((line) => line.replace(/^[\s*/]+/, '').trimEnd());
  return lines?.join(' ').trim() || undefined;
}
