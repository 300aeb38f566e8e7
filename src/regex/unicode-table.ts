// The table is large, so only the extension's own bundle holds it: see esbuild.mjs.
import { inflateSync, strFromU8 } from 'fflate';
import data from './unicode-names.json';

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
  const deflated = Uint8Array.from(atob(data.packed), (byte) => byte.charCodeAt(0));
  const names = new Map<string, number>();
  let name = '';
  for (const [code, line] of strFromU8(inflateSync(deflated)).split('\n').entries()) {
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

/** @param name In capitals. */
export function codeOfUnicodeName(name: string): number | undefined {
  return codeOfNumberedName(name) ?? (unicodeNames ??= unpack()).get(name);
}
