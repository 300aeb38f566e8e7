// A character is what a reader sees as one: a letter with its accents, a flag, or several emoji that are joined.

/** Text that is read by code unit. `codeAt` gives -1 outside it. */
interface Readable {
  codeAt(position: number): number;
  slice(from: number, to: number): string;
}

/** How far a character's other end is sought. A multiple of four, which keeps a long row of flags in pairs. */
const longestCharacter = 128;

let segmenter: Intl.Segmenter | undefined;

function segmentsOf(text: string): Intl.Segments {
  return (segmenter ??= new Intl.Segmenter()).segment(text);
}

/** Two such code units never join, so the common scripts do without the segmenter, which is slow. */
export function standsAlone(code: number): boolean {
  return (
    code < 0x300 ||
    (code >= 0x370 && code <= 0x482) ||
    (code >= 0x2010 && code <= 0x2027) ||
    (code >= 0x3000 && code <= 0x3029) ||
    (code >= 0x3041 && code <= 0x3096) ||
    (code >= 0x30a0 && code <= 0x30ff) ||
    (code >= 0x4e00 && code <= 0x9fff) ||
    (code >= 0xac00 && code <= 0xd7a3) ||
    (code >= 0xff01 && code <= 0xff60)
  );
}

function isSureBoundary(text: Readable, position: number): boolean {
  const [before, after] = [text.codeAt(position - 1), text.codeAt(position)];
  return before === -1 || after === -1 || (standsAlone(before) && standsAlone(after));
}

/** The end of the character that starts at `position`. */
export function characterEnd(text: Readable, position: number): number {
  if (isSureBoundary(text, position + 1)) return position + 1;
  const ahead = text.slice(position, position + longestCharacter);
  return position + (segmentsOf(ahead).containing(0)?.segment.length ?? 1);
}

/** The start of the character that holds the code unit at `position`. */
export function characterStart(text: Readable, position: number): number {
  let from = position;
  while (from > position + 1 - longestCharacter && !isSureBoundary(text, from)) from--;
  if (from === position) return position;
  return from + (segmentsOf(text.slice(from, position + 2)).containing(position - from)?.index ?? 0);
}

export function charactersOf(text: string): string[] {
  const readable: Readable = {
    codeAt: (position) => (position < text.length ? text.charCodeAt(position) : -1),
    slice: (from, to) => text.slice(from, to),
  };
  const characters: string[] = [];
  for (let at = 0; at < text.length;) characters.push(text.slice(at, (at = characterEnd(readable, at))));
  return characters;
}
