const shortNames: Record<string, string> = {
  '\0': 'nul null',
  '\x07': 'bell',
  '\b': 'backspace',
  '\t': 'tab',
  '\n': 'newline linefeed',
  '\f': 'formfeed',
  '\r': 'enter return',
  '\x1b': 'esc escape',
  ' ': 'space',
  ',': 'comma',
  "'": 'quote squote',
  '"': 'dquote',
  '\\': 'backslash',
  '~': 'tilde',
  '.': 'period dot',
  '*': 'star',
  '+': 'plus',
  '?': 'question query',
  '%': 'percent',
  '|': 'vbar',
  '^': 'caret',
  $: 'dollar',
  '!': 'bang exclamation',
  '(': 'lparen',
  ')': 'rparen',
  '<': 'langle',
  '>': 'rangle',
  '[': 'lsquare lbracket',
  ']': 'rsquare rbracket',
};

/** The Unicode names that have been used. A search takes them along to the companion, which has no table. */
export const usedUnicodeNames = new Map<string, number>();

function codeInTable(name: string): number | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading fflate builds tables, too slowly for start-up
  const code = (require('./unicode-table') as typeof import('./unicode-table')).codeOfUnicodeName(name);
  if (code !== undefined) usedUnicodeNames.set(name, code);
  return code;
}

/** The code of a character from Epsilon's name for it, such as `Tab`, or from its Unicode name. Case is ignored. */
export function codeOfName(name: string): number | undefined {
  const lowered = name.trim().toLowerCase();
  for (const [character, names] of Object.entries(shortNames)) {
    if (names.split(' ').includes(lowered)) return character.charCodeAt(0);
  }
  const official = lowered.toUpperCase();
  return usedUnicodeNames.get(official) ?? codeInTable(official);
}

/** The code meant by what stands between angle brackets: a character, `#` and a number, or a name. */
export function codeOfCharacter(spelling: string): number | undefined {
  if (/^.$/su.test(spelling)) return spelling.codePointAt(0);
  if (!/^#(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i.test(spelling)) return codeOfName(spelling);
  const code = Number(spelling.slice(1));
  return code <= 0x10ffff ? code : undefined;
}
