// Packs Unicode's character names for src/regex/unicode-table.ts.
// `packed` is deflated text with a line for each code point, empty if it has no name there. A line's first character,
// less 32, is how much the name shares with the one before; the rest of the name follows.
import { deflateSync, strToU8 } from 'fflate';
import { unicodeBaseName } from 'unicode-name';
import { generatedNotice } from '../lib/markdown';

/** Planes 4 to 13 are empty, and 15 and 16 are private. */
const planes = [0, 1, 2, 3, 14];

function sharedLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

export function generate(): Record<string, string> {
  const numbered: { prefix: string; first: number; last: number }[] = [];
  const lines: string[] = [];
  let previous = '';
  for (const plane of planes) {
    for (let code = plane << 16; code < (plane + 1) << 16; code++) {
      const name: string | undefined = unicodeBaseName(code);
      if (!name || name.startsWith('HANGUL SYLLABLE ')) continue;
      if (name.endsWith(`-${code.toString(16).toUpperCase()}`)) {
        const prefix = name.slice(0, name.lastIndexOf('-'));
        const run = numbered.at(-1);
        if (run?.prefix === prefix && run.last === code - 1) run.last = code;
        else numbered.push({ prefix, first: code, last: code });
      } else {
        const shared = sharedLength(previous, name);
        lines[code] = String.fromCharCode(32 + shared) + name.slice(shared);
        previous = name;
      }
    }
  }
  const packed = Buffer.from(deflateSync(strToU8(lines.join('\n')), { level: 9, mem: 12 })).toString('base64');
  const credit = 'Names from the Unicode Character Database, copyright Unicode, Inc., under the Unicode License v3.';
  const content = { notice: generatedNotice, credit, numbered, packed };
  return { 'src/regex/unicode-names.json': `${JSON.stringify(content, null, 2)}\n` };
}
