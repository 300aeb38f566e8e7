import { CommandError } from '../../core/errors';
import { command, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { word } from '../text/boundaries';

/** Swaps two ranges, and returns where the text between them now starts. */
function swap(buffer: TextBuffer, first: Range, second: Range, noun: string): number {
  if (first.to > second.from || first.from === second.from)
    throw new CommandError(`There are not two ${noun} to swap here.`);
  const moved = buffer.slice(second.from, second.to);
  buffer.replace(
    first.from,
    second.to,
    moved + buffer.slice(first.to, second.from) + buffer.slice(first.from, first.to),
  );
  return first.from + moved.length;
}

export const transposing: Topic = {
  title: 'Rearranging',
  declarations: [
    command({
      name: 'transpose-characters',
      keys: ['C-T'],
      help: 'Swap the characters on either side of point. At the end of a line it swaps the two before point, and at the start the two after it.',
      eachCursor: true,
      inPrompts: true,
      run({ buffer }) {
        const { point } = buffer;
        const middle = buffer.step(point, point === buffer.lineEnd() ? -1 : point === buffer.lineStart() ? 1 : 0);
        if (middle <= buffer.lineStart() || middle >= buffer.lineEnd())
          throw new CommandError('There are not two characters to swap here.');
        const between = swap(
          buffer,
          { from: buffer.step(middle, -1), to: middle },
          { from: middle, to: buffer.step(middle, 1) },
          'characters',
        );
        buffer.point = middle === point ? between : point;
      },
    }),
    command({
      name: 'transpose-words',
      keys: ['A-t'],
      help: 'Swap the words on either side of point. Point stays between them.',
      eachCursor: true,
      inPrompts: true,
      run({ editor, buffer }) {
        const firstStart = word(editor, buffer.point, -1);
        const first = { from: firstStart, to: word(editor, firstStart, 1) };
        const secondEnd = word(editor, first.to, 1);
        const second = { from: word(editor, secondEnd, -1), to: secondEnd };
        if (first.from === first.to || second.from === second.to)
          throw new CommandError('There are not two words to swap here.');
        buffer.point = swap(buffer, first, second, 'words');
      },
    }),
    command({
      name: 'transpose-lines',
      keys: ['C-X C-T'],
      help: 'Swap this line with the one above it. Point stays between them.',
      eachCursor: true,
      run({ buffer }) {
        const second = { from: buffer.lineStart(), to: buffer.lineEnd() };
        const end = buffer.clamp(second.from - 1);
        buffer.point = swap(buffer, { from: buffer.lineStart(end), to: end }, second, 'lines') + 1;
      },
    }),
  ],
};
