import data from './unicode-names.json';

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

let unicodeNames: Map<string, number> | undefined;

/** Unicode names each syllable after its three parts, and numbers the syllables in that order. */
function addHangulSyllables(names: Map<string, number>): void {
  let code = 0xac00;
  for (const lead of 'G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H'.split(',')) {
    for (const vowel of 'A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I'.split(',')) {
      for (const tail of ',G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H'.split(',')) {
        names.set(`HANGUL SYLLABLE ${lead}${vowel}${tail}`, code++);
      }
    }
  }
}

/** The format is described in scripts/generators/unicode-names.ts. */
function unpack(): Map<string, number> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading fflate builds tables, too slowly for start-up
  const { inflateText } = require('./inflate') as typeof import('./inflate');
  const names = new Map<string, number>();
  let name = '';
  for (const [code, line] of inflateText(data.packed).split('\n').entries()) {
    if (line === '') continue;
    name = name.slice(0, line.charCodeAt(0) - 32) + line.slice(1);
    names.set(name, code);
  }
  addHangulSyllables(names);
  return names;
}

/** Names such as CJK UNIFIED IDEOGRAPH-4E00 hold their own code. */
function codeOfNumberedName(name: string): number | undefined {
  const [, prefix, digits] = /^(.+)-([\dA-F]{4,5})$/.exec(name) ?? [];
  const code = parseInt(digits, 16);
  return data.numbered.some((run) => run.prefix === prefix && code >= run.first && code <= run.last) ? code : undefined;
}

/** The code of a character from Epsilon's name for it, such as `Tab`, or from its Unicode name. Case is ignored. */
export function codeOfName(name: string): number | undefined {
  const lowered = name.trim().toLowerCase();
  for (const [character, names] of Object.entries(shortNames)) {
    if (names.split(' ').includes(lowered)) return character.charCodeAt(0);
  }
  const official = lowered.toUpperCase();
  return codeOfNumberedName(official) ?? (unicodeNames ??= unpack()).get(official);
}

/** The code meant by what stands between angle brackets: a character, `#` and a number, or a name. */
export function codeOfCharacter(spelling: string): number | undefined {
  if (/^.$/su.test(spelling)) return spelling.codePointAt(0);
  if (!/^#(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i.test(spelling)) return codeOfName(spelling);
  const code = Number(spelling.slice(1));
  return code <= 0x10ffff ? code : undefined;
}
