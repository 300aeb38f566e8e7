import { CommandError } from './errors';
import { asUtf8, encodeLosslessly, legacyEncoding, markedEncoding, undecodable } from './encoding';
import type { Files } from './host/files';

/** UTF-16 without a mark shows in the zero bytes of its ASCII characters. */
function unmarkedUtf16(bytes: Uint8Array): 'utf16le' | 'utf16be' | undefined {
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 1].map((side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length);
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf16le' : 'utf16be';
}

/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode these as Latin-1, so they are mapped here. */
const windowsExtras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export interface DecodedText {
  /** With plain line ends, and without a byte order mark or a final ^Z. */
  text: string;
  /** VS Code's name for it. */
  encoding: string;
  lineEnd: '\n' | '\r\n' | '\r';
}

type Decoded = Omit<DecodedText, 'lineEnd'>;

const pieceLength = 65_536;

const windowsCharacter = (byte: number) => windowsExtras[byte - 0x80] ?? String.fromCharCode(byte);

function asWindows(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (code) => windowsCharacter(code.charCodeAt(0)));
}

/** The length of the UTF-8 sequence that starts there; 0 if none does. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Calls `found` at each byte that is neither ASCII nor part of a UTF-8 sequence. Returns the number of sequences. */
function findStrays(bytes: Uint8Array, found: (at: number) => void): number {
  let sequences = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length === 0) found(at);
    else [sequences, at] = [sequences + 1, at + length - 1];
  }
  return sequences;
}

/** Bytes that are not valid UTF-8: Windows-1252, unless they are mostly UTF-8 with a few strays. */
function decodeLegacy(bytes: Uint8Array): Decoded {
  let strays = 0;
  if (findStrays(bytes, () => strays++) < strays) return { text: asWindows(bytes), encoding: legacyEncoding };
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let [text, done] = ['', 0];
  findStrays(bytes, (at) => {
    text += decoder.decode(bytes.subarray(done, at)) + windowsCharacter(bytes[at]);
    done = at + 1;
  });
  return { text: text + decoder.decode(bytes.subarray(done)), encoding: 'utf8' };
}

/** A regular expression would need ten times a large file's size for this. */
function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  const pieces: string[] = [];
  for (let from = 0, to; from < text.length; from = to) {
    to = from + pieceLength + Number(text[from + pieceLength - 1] === '\r' && text[from + pieceLength] === '\n');
    pieces.push(text.slice(from, to).split(/\r\n?/).join('\n'));
  }
  return pieces.join('');
}

function decodeBytes(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding) {
    const label = { utf8bom: 'utf-8', utf16le: 'utf-16le', utf16be: 'utf-16be' }[encoding];
    return { text: new TextDecoder(label).decode(bytes), encoding };
  }
  const text = asUtf8(bytes);
  return text === undefined ? decodeLegacy(bytes) : { text, encoding: 'utf8' };
}

/** Where a final ^Z, and the line ends after it, start. */
function endOfText(text: string): number {
  let end = text.length;
  for (let at = end - 1; at >= 0 && '\x1a\r\n'.includes(text[at]); at--) if (text[at] === '\x1a') end = at;
  return end;
}

function lineEndOf(text: string): DecodedText['lineEnd'] {
  return (/\r\n?|\n/.exec(text)?.[0] ?? '\n') as DecodedText['lineEnd'];
}

/** For Epsilon's own files: edoc, command files and EEL source. It needs no host, so the `eel` command reads them alike. */
export function decodeText(bytes: Uint8Array): DecodedText {
  return tidied(decodeBytes(bytes));
}

function tidied({ text, encoding }: Decoded): DecodedText {
  return { text: withLineFeeds(text.slice(0, endOfText(text))), encoding, lineEnd: lineEndOf(text) };
}

/** The text in the code page of the setting files.encoding, if the bytes are not Unicode and are valid in that. */
async function inUsersCodePage(files: Files, bytes: Uint8Array, file: string): Promise<Decoded | undefined> {
  if (markedEncoding(bytes) || bytes.includes(0) || asUtf8(bytes) !== undefined) return undefined;
  const encoding = files.encodingSetFor(file);
  if (encoding.startsWith('utf') || encoding === legacyEncoding) return undefined;
  const text = await files.decode(bytes, { encoding });
  return text.includes(undecodable) ? undefined : { text, encoding };
}

/** `decodeText`, but the user's own code page comes before Windows-1252. */
export async function decodeOwnFile(files: Files, bytes: Uint8Array, file: string): Promise<DecodedText> {
  return tidied((await inUsersCodePage(files, bytes, file)) ?? decodeBytes(bytes));
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding.startsWith('utf8')) return new TextEncoder().encode(text);
  if (encoding === 'windows1252') {
    return Uint8Array.from(text, (character) => {
      const extra = windowsExtras.indexOf(character);
      if (extra === -1 && /[^\0-\x7f\xa0-\xff]/.test(character))
        throw new CommandError(`Its encoding, Windows-1252, has no "${character}".`);
      return extra === -1 ? character.charCodeAt(0) : 0x80 + extra;
    });
  }
  const units = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) units.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf16le');
  return new Uint8Array(units.buffer);
}

/**
 * Changes a file's text, and keeps its encoding, byte order mark and final ^Z.
 * @param change Gets the text with its own line ends.
 */
export async function rewriteText(
  files: Files,
  bytes: Uint8Array,
  file: string,
  change: (text: string, lineEnd: string) => string,
): Promise<Uint8Array> {
  const inCodePage = await inUsersCodePage(files, bytes, file);
  const { text, encoding } = inCodePage ?? decodeBytes(bytes);
  const write = async (whole: string) =>
    inCodePage ? encodeLosslessly(files, whole, encoding) : encode(whole, encoding);
  const startsWith = (start: Uint8Array) => start.every((byte, at) => bytes[at] === byte);
  const mark = encoding.startsWith('utf') && startsWith(encode('\ufeff', encoding)) ? '\ufeff' : '';
  const again = await write(mark + text);
  if (again.length !== bytes.length || !startsWith(again))
    throw new CommandError(`It holds bytes that are not valid in its encoding, ${encoding}.`);
  const end = endOfText(text);
  return write(mark + change(text.slice(0, end), lineEndOf(text)) + text.slice(end));
}
