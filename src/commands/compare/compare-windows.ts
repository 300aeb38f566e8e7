import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command, numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { isLowSurrogate } from '../../core/text/edit';
import type { Work } from '../../regex';
import { plural } from '../editing/locating';
import { abortably } from '../../core/long-work';
import { windowsToCompare } from './comparison-view';
import { resynchronize, type Sample } from './differences';

export const compareWindowsIgnoresSpace = numberVariable({
  name: 'compare-windows-ignores-space',
  help: 'If nonzero, `compare-windows` takes any run of spaces and tabs to equal any other.',
  initial: 1,
});

export const resynchMatchChars = numberVariable({
  name: 'resynch-match-chars',
  help: 'How many equal characters in a row `compare-windows` needs to find the end of a difference.',
  initial: 15,
  range: [1, 1000],
});

const [tab, space] = [9, 32];
const charactersPerSlice = 1 << 16;
const longestDifference = 1_000_000;

/** Reads a buffer by code units, but can take a run of blanks as one space. */
class Reader {
  constructor(
    readonly buffer: TextBuffer,
    public position: number,
    private readonly ignoresSpace: boolean,
  ) {}

  /** -1 at the end. */
  get code(): number {
    const code = this.buffer.codeAt(this.position);
    return this.ignoresSpace && code === tab ? space : code;
  }

  advance(): void {
    const isRun = this.ignoresSpace && this.code === space;
    do this.position++;
    while (isRun && this.code === space);
  }

  /** Where it is, or the start of the character that it is inside. */
  get point(): number {
    return this.buffer.outsideCharacter(this.position, -1);
  }

  *samples(size: number): Iterator<Sample> {
    const [start, end] = [0, 1].map(() => new Reader(this.buffer, this.position, this.ignoresSpace));
    for (let text = ''; start.position - this.position <= longestDifference; text = text.slice(1), start.advance()) {
      for (; text.length < size && end.code !== -1; end.advance()) text += String.fromCharCode(end.code);
      if (!isLowSurrogate(start.code)) yield [start.position, text];
      if (text === '') return;
    }
  }
}

function* passEqualText(one: Reader, other: Reader): Work<string> {
  for (let count = 1; one.code === other.code && one.code !== -1; count++) {
    one.advance();
    other.advance();
    if (count % charactersPerSlice === 0) yield;
  }
  return one.code === other.code ? 'No difference.' : 'They differ here.';
}

function* passDifference(editor: Editor, one: Reader, other: Reader): Work<string> {
  const size = editor.get(resynchMatchChars);
  const found = yield* resynchronize(one.samples(size), other.samples(size));
  if (!found) throw new CommandError(`They do not agree again within ${longestDifference} characters.`);
  const skipped = `Skipped ${plural(found[0] - one.position, 'character')} here and ${found[1] - other.position} in the other window.`;
  [one.position, other.position] = found;
  return skipped;
}

export const compareWindows = command({
  name: 'compare-windows',
  keys: ['C-F-2', 'C-X c'],
  help: `Move point, in this window and the next, to where their texts next differ. Repeat it at once to move both to where
    they agree again. See \`compare-windows-ignores-space\` and \`resynch-match-chars\`.`,
  async run({ editor }) {
    const [buffer, window] = await windowsToCompare(editor);
    const ignoresSpace = editor.get(compareWindowsIgnoresSpace) !== 0;
    const one = new Reader(buffer, buffer.point, ignoresSpace);
    const other = new Reader(window.buffer, window.point, ignoresSpace);
    const isAtDifference = editor.loop.previousCommand === 'difference';
    const work = isAtDifference ? passDifference(editor, one, other) : passEqualText(one, other);
    editor.echo.say(await abortably(editor, work, buffer));
    buffer.point = one.point;
    window.moveTo(other.point);
    if (one.code !== other.code) editor.loop.thisCommand = 'difference';
  },
});
