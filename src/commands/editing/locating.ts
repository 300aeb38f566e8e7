// Commands that show where point is, or where something else is.
import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { command, numberVariable, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { columnAt } from '../../core/text/columns';
import { hasHighlightedText, regionOf } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { closers, level, openers, withTarget } from '../text/boundaries';
import { bracketsThatCount } from '../syntax/code-brackets';
import { abortably, endsSlice } from '../../core/long-work';
import { levelByMode } from '../syntax/mode-level';
import { listDefinitions } from './list-definitions';

const nearPause = numberVariable({
  name: 'near-pause',
  help: "For how many hundredths of a second a bracket's partner is marked.",
  initial: 60,
});

/** Past this, a bracket that is typed is not worth the search for its partner. */
const farthestPartner = 20_000;

function flashBracket(editor: Editor, from: number): void {
  const { buffer } = editor;
  const flash = [{ from, to: from + 1 }];
  buffer.highlights.set('flash', flash);
  setTimeout(
    () => {
      if (buffer.highlights.get('flash') === flash) buffer.highlights.delete('flash');
      editor.reader.wake();
    },
    10 * editor.get(nearPause),
  );
}

function describeOpener(buffer: TextBuffer, at: number): string {
  return `Opens on line ${buffer.lineAt(at) + 1}: ${buffer.slice(buffer.lineStart(at), buffer.lineEnd(at)).trim()}`;
}

/** Marks the opening bracket of the group before point for a moment, and names its line in case it is out of view. */
function flashOpener(editor: Editor): void | Promise<void> {
  return withTarget(editor, levelByMode(editor, -1) ?? level(editor, editor.buffer.point, -1), (opener) => {
    flashBracket(editor, opener);
    editor.echo.say(describeOpener(editor.buffer, opener));
  });
}

/** For a closing bracket just typed. It speaks only if the partner is out of view. */
export function flashOpenerQuietly(editor: Editor): void {
  const { buffer } = editor;
  const closer = buffer.characterBefore(buffer.point);
  const opener = openers[closers.indexOf(closer)];
  const text = buffer.slice(buffer.point - farthestPartner, buffer.point);
  const counts = bracketsThatCount(editor, buffer.point);
  for (let index = text.length - 1, depth = 0; opener && index >= 0; index--) {
    const at = buffer.point - text.length + index;
    const change = Number(text[index] === closer) - Number(text[index] === opener);
    if (change === 0 || !counts(at) || (depth += change) > 0) continue;
    flashBracket(editor, at);
    const isInView = buffer.lineAt(at) >= (editor.host.windows.visibleLines()[0]?.first ?? 0);
    return isInView ? undefined : editor.echo.note(describeOpener(buffer, at));
  }
}

function* countWords(text: string): Work<number> {
  const word = /[\p{L}\p{M}\p{N}_]+/gu;
  let count = 0;
  while (word.test(text)) if (endsSlice(count++)) yield;
  return count;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

export const locating: Topic = {
  title: 'Moving',
  declarations: [
    nearPause,
    command({
      name: 'find-delimiter',
      keys: ['A-)'],
      help: 'Show where the bracketed group before point opens. Point does not move.',
      run: ({ editor }) => flashOpener(editor),
    }),
    command({
      name: 'show-matching-delimiter',
      help: 'Insert the closing bracket that was typed, and show its partner. Bind it to ), ] or }.',
      async run({ editor }) {
        await editor.call('normal-character');
        try {
          await flashOpener(editor);
        } catch (error) {
          // The bracket is typed either way, so a macro goes on.
          if (!(error instanceof CommandError) || error instanceof Canceled) throw error;
          editor.echo.say(error.message);
        }
      },
    }),
    ...listDefinitions,
    command({
      name: 'show-point',
      keys: ['C-X ='],
      help: "Show point's column and position, and the code of the character after it.",
      run({ editor, buffer }) {
        const { point } = buffer;
        const code = buffer.characterAfter(point).codePointAt(0);
        const next = code === undefined ? 'at the end' : `next is ${code} (0x${code.toString(16).toUpperCase()})`;
        editor.echo.say(
          `Column ${columnAt(buffer, point, editor.get(tabSize))}, character ${point} of ${buffer.size}, ${next}.`,
        );
      },
    }),
    command({
      name: 'count-lines',
      keys: ['C-X l'],
      help: "Show the buffer's size in lines and characters, and the number of point's line.",
      run({ editor, buffer }) {
        const lines = buffer.text.lineCount - Number(buffer.text.lineStartAt(buffer.size) === buffer.size);
        editor.echo.say(
          `${plural(lines, 'line')}, ${plural(buffer.size, 'character')}; point is on line ${buffer.lineAt() + 1}.`,
        );
      },
    }),
    command({
      name: 'count-words',
      help: 'Count the words in the highlighted text, or else in the buffer.',
      async run({ editor, buffer }) {
        const inRegion = hasHighlightedText(buffer);
        const { from, to } = inRegion ? regionOf(buffer) : { from: buffer.start, to: buffer.end };
        const count = await abortably(editor, countWords(buffer.slice(from, to)), buffer);
        editor.echo.say(`${plural(count, 'word')} in the ${inRegion ? 'region' : 'buffer'}.`);
      },
    }),
  ],
};
