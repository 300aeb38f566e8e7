// The encodings of files that programs read into buffers, so that writing one back spoils none of its bytes.
import type { Editor } from '../core/editor';
import type { TextBuffer } from '../core/text/buffer';

const byteOrderMarks = { utf8bom: [0xef, 0xbb, 0xbf], utf16le: [0xff, 0xfe], utf16be: [0xfe, 0xff] };
const undecodable = '\ufffd';

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Undefined where the host's own choice for the file reads all of it. */
export async function detectEncoding(
  { host: { files } }: Editor,
  bytes: Uint8Array,
  file: string,
): Promise<string | undefined> {
  const marked = Object.entries(byteOrderMarks).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[0];
  if (isUtf8(bytes) || !(await files.decode(bytes, { file })).includes(undecodable)) return undefined;
  // Windows-1252 leaves five bytes without a character. Latin-1 has one for each.
  return (await files.decode(bytes, { encoding: 'windows1252' })).includes(undecodable) ? 'iso88591' : 'windows1252';
}

/** A document has an encoding of its own. Another buffer has that of the file last read into it. */
export class ReadEncodings {
  private readonly detected = new WeakMap<TextBuffer, string | undefined>();

  constructor(private readonly editor: Editor) {}

  note(buffer: TextBuffer, encoding: string | undefined): void {
    this.detected.set(buffer, encoding);
  }

  of(buffer: TextBuffer): string {
    const detected = buffer.document ? undefined : this.detected.get(buffer);
    return detected ?? this.editor.host.documents.format(buffer).encoding;
  }
}
