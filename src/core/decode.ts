/** UTF-16 without a mark shows in the zero bytes of its ASCII characters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 1].map((side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length);
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode these as Latin-1, so they are mapped here. */
const windowsExtras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export interface DecodedText {
  /** With plain line ends, and without a byte order mark or a final ^Z. */
  text: string;
  /** VS Code's name for it. */
  encoding: 'utf8' | 'utf8bom' | 'utf16le' | 'utf16be' | 'windows1252';
  lineEnd: '\n' | '\r\n' | '\r';
}

function decodeBytes(bytes: Uint8Array): Omit<DecodedText, 'lineEnd'> {
  const order = utf16Order(bytes);
  if (order)
    return { text: new TextDecoder(order).decode(bytes), encoding: order === 'utf-16le' ? 'utf16le' : 'utf16be' };
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return {
      text: new TextDecoder('utf-8', { fatal: !hasMark }).decode(bytes),
      encoding: hasMark ? 'utf8bom' : 'utf8',
    };
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    return {
      text: text.replace(/[\x80-\x9f]/g, (code) => windowsExtras[code.charCodeAt(0) - 0x80]),
      encoding: 'windows1252',
    };
  }
}

/** The one decoder for Epsilon's own files: edoc, command files and EEL source. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, encoding } = decodeBytes(bytes);
  const lineEnd = (/\r\n?|\n/.exec(text)?.[0] ?? '\n') as DecodedText['lineEnd'];
  let end = text.length;
  for (let at = end - 1; at >= 0 && '\x1a\r\n'.includes(text[at]); at--) if (text[at] === '\x1a') end = at;
  return { text: text.slice(0, end).replace(/\r\n?/g, '\n'), encoding, lineEnd };
}
