// The choice of a file's encoding: its byte order mark, then UTF-8 or the user's setting, then Windows-1252.
import type { Editor } from './editor';
import { CommandError } from './errors';

type HostFiles = Editor['host']['files'];

const byteOrderMarks = [
  ['utf8bom', [0xef, 0xbb, 0xbf]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
] as const;
/** What decoding gives for bytes that are no character. */
export const undecodable = '\ufffd';

/** For bytes that nothing else reads. */
export const legacyEncoding = 'windows1252';

export function markedEncoding(bytes: Uint8Array): 'utf8bom' | 'utf16le' | 'utf16be' | undefined {
  return byteOrderMarks.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** Undefined if the bytes are not valid UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Undefined where the host's own choice for the file reads all of it. */
async function detectEncoding(files: HostFiles, bytes: Uint8Array, file: string): Promise<string | undefined> {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  if (asUtf8(bytes) !== undefined || !(await files.decode(bytes, { file })).includes(undecodable)) return undefined;
  // Windows-1252 leaves five bytes without a character. Latin-1 has one for each.
  return (await files.decode(bytes, { encoding: legacyEncoding })).includes(undecodable) ? 'iso88591' : legacyEncoding;
}

/**
 * Line ends are left alone.
 * @param part The bytes to decode, if not all. The whole file decides the encoding.
 */
export async function decodeFile(
  files: HostFiles,
  bytes: Uint8Array,
  file: string,
  part = bytes,
): Promise<{ text: string; encoding: string | undefined }> {
  const encoding = await detectEncoding(files, bytes, file);
  return { text: await files.decode(part, encoding ? { encoding } : { file }), encoding };
}

/** Throws if the encoding lacks one of the characters. */
export async function encodeLosslessly(files: HostFiles, text: string, encoding: string): Promise<Uint8Array> {
  const bytes = await files.encode(text, { encoding });
  const readBack = await files.decode(bytes, { encoding });
  if (readBack === text || `\ufeff${readBack}` === text) return bytes;
  const kept = Array.from(readBack);
  const lost = Array.from(text).find((character, index) => character !== kept[index]);
  throw new CommandError(`The encoding ${encoding} has no "${lost}".`);
}
