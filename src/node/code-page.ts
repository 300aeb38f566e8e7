// On Windows, cmd and most console programs use the console's code page on a pipe, while newer programs use UTF-8.
import { isAscii, isUtf8 } from 'node:buffer';
import { execFile } from 'node:child_process';
import type * as iconvLite from 'iconv-lite';
import { CommandError } from '../core/errors';

const lineFeed = 10;
const replacementBytes = Buffer.from('\ufffd');
/** The start of a UTF-8 character whose last bytes are still to come, read as Latin-1. */
const unfinishedUtf8 = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it is a file of its own, which start-up does not read
const iconv = () => require('iconv-lite') as typeof iconvLite;

function encodingOf(codePage: string | undefined): string | undefined {
  if (codePage === '65001') return 'utf8';
  const name: string = `cp${codePage}`;
  return iconv().encodingExists(name) ? name : undefined;
}

let consoleCodePage: Promise<string> | undefined;

/** The encoding of a new console, such as each of our programs gets. */
export function consoleEncoding(): Promise<string> {
  if (process.platform !== 'win32') return Promise.resolve('utf8');
  const chcp = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\chcp.com`;
  return (consoleCodePage ??= new Promise((resolve) => {
    execFile(chcp, { windowsHide: true, timeout: 10_000 }, (error, output) => {
      if (error) consoleCodePage = undefined;
      // Its words are in the user's language, so only the number counts.
      resolve(encodingOf(/(\d+)\D*$/.exec(output)?.[1]) ?? 'cp437');
    }).stdin?.end();
  }));
}

/** Undefined if the encoding lacks one of the characters. */
export function losslessBytes(text: string, encoding: string): Buffer | undefined {
  const bytes = iconv().encode(text, encoding);
  return iconv().decode(bytes, encoding, { stripBOM: false }) === text ? bytes : undefined;
}

/** Turns one stream of a program into text, however it is cut into pieces. */
export interface OutputReader {
  write(bytes: Buffer): string;
  end(): string;
}

/** Converts the text that goes to one program, and that which comes from it. */
export class ProgramText {
  private encoding: string;
  /** Set once the program is known to use `encoding`. Until then, a line of output that is valid UTF-8 is that. */
  private isSettled = false;

  /** @param chosen An encoding that the user has named. */
  constructor(
    private readonly usual: string,
    private readonly isShell: boolean,
    private readonly chosen?: string,
  ) {
    if (chosen && !iconv().encodingExists(chosen)) throw new CommandError(`There is no encoding named ${chosen}.`);
    this.encoding = chosen ?? usual;
  }

  encode(text: string): Buffer {
    const exact = losslessBytes(text, this.encoding);
    if (!exact && this.chosen && !/^utf-?8$/i.test(this.chosen))
      throw new CommandError(`The text for the program has a character that ${this.chosen} lacks.`);
    if (this.isShell) {
      const changed = this.usual !== 'utf8' && /^\s*chcp(?:\.com)?\s+(\d+)/im.exec(text);
      if (changed) this.encoding = encodingOf(changed[1]) ?? this.encoding;
    } else if (/[^\0-\x7f]/.test(text)) {
      // A filter answers as it was spoken to.
      this.isSettled = true;
      if (!exact) this.encoding = 'utf8';
    }
    return exact ?? Buffer.from(text);
  }

  reader(): OutputReader {
    if (!this.chosen && this.usual !== 'utf8') return this.lineReader();
    const decoder = iconv().getDecoder(this.encoding, { stripBOM: false });
    return { write: (bytes) => decoder.write(bytes), end: () => decoder.end() ?? '' };
  }

  private lineReader(): OutputReader {
    let held: Buffer = Buffer.alloc(0);
    /** Reads the rest of a line that is not UTF-8. */
    let decoder: ReturnType<typeof iconvLite.getDecoder> | undefined;

    const readPart = (part: Buffer, isEnded: boolean): string => {
      const tail = isEnded ? 0 : (unfinishedUtf8.exec(part.subarray(-3).toString('latin1'))?.[0].length ?? 0);
      const whole = part.subarray(0, part.length - tail);
      // U+FFFD shows that the program took our bytes for UTF-8. Read in the code page, that loss would be hidden.
      const mayBeUtf8 = !this.isSettled || isAscii(whole) || whole.includes(replacementBytes);
      if (!decoder && mayBeUtf8 && isUtf8(whole)) {
        held = part.subarray(whole.length);
        return whole.toString();
      }
      const text = (decoder ??= iconv().getDecoder(this.encoding, { stripBOM: false })).write(part);
      if (!isEnded) return text;
      const rest = decoder.end() ?? '';
      decoder = undefined;
      return text + rest;
    };

    const read = (piece: Buffer, isLast: boolean): string => {
      const bytes = Buffer.concat([held, piece]);
      held = Buffer.alloc(0);
      let text = '';
      let from = 0;
      for (let to; (to = bytes.indexOf(lineFeed, from) + 1) > 0; from = to)
        text += readPart(bytes.subarray(from, to), true);
      return text + readPart(bytes.subarray(from), isLast);
    };
    return { write: (bytes) => read(bytes, false), end: () => read(Buffer.alloc(0), true) };
  }
}
