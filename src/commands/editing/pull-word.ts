import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { Work } from '../../regex';
import { type Direction, skip, word, wordCharacter } from '../text/boundaries';
import { endsSlice, runInSlices } from '../../core/long-work';

interface Found {
  text: string;
  /** Measured without the pulled text, so that it stays the same as that changes. Missing if it is from elsewhere. */
  from?: number;
}

/** The words to offer after the buffer's own. */
export class MoreWordsToPull {
  read: () => Promise<string[]> = () => Promise.resolve([]);
}

/** A run of pull-word commands: the words found so far on each side of point, nearest first. */
class Pull {
  readonly prefix: string;
  private readonly start: number;
  private readonly found = { [-1]: [] as Found[], [1]: [] as Found[] };
  /** Negative for words before point, positive for those after it, 0 for none. */
  private place = 0;

  constructor(
    private readonly editor: Editor,
    private readonly buffer: TextBuffer,
    private readonly moreWords: string[],
  ) {
    this.start = skip(buffer, buffer.point, -1, wordCharacter);
    this.prefix = buffer.slice(this.start, buffer.point);
  }

  *step(direction: Direction): Work<void> {
    const place = this.place + direction || direction;
    const side = Math.sign(place) as Direction;
    const shown = this.found[side][Math.abs(place) - 1] ?? (yield* this.search(side));
    if (!shown) throw new CommandError(this.prefix ? `No more words start with "${this.prefix}".` : 'No more words.');
    this.place = place;
    this.show(shown.text);
    const from = shown.from === undefined ? undefined : this.actual(shown.from);
    this.buffer.highlights.set('match', from === undefined ? [] : [{ from, to: from + shown.text.length }]);
  }

  show(text: string): void {
    this.buffer.replace(this.start, this.buffer.point, text);
    this.buffer.point = this.start + text.length;
  }

  private actual(position: number): number {
    return position < this.start ? position : position + this.buffer.point - this.start;
  }

  private *search(side: Direction): Work<Found | undefined> {
    const seen = new Set([this.prefix, ...this.found[side].map(({ text }) => text)]);
    const fits = (text: string) =>
      text !== '' && !seen.has(text) && text.toLowerCase().startsWith(this.prefix.toLowerCase());
    const last = this.found[side].at(-1);
    const isPastBuffer = last !== undefined && last.from === undefined;
    const inBuffer = isPastBuffer ? undefined : yield* this.searchBuffer(side, last?.from, fits);
    const text = inBuffer?.text ?? this.moreWords.find(fits);
    if (text === undefined) return undefined;
    const found = inBuffer ?? { text };
    this.found[side].push(found);
    return found;
  }

  private *searchBuffer(
    side: Direction,
    last: number | undefined,
    fits: (text: string) => boolean,
  ): Work<Found | undefined> {
    const { buffer, editor } = this;
    let edge =
      last !== undefined ? this.actual(last) : side > 0 ? skip(buffer, buffer.point, 1, wordCharacter) : this.start;
    for (let next, passed = 0; (next = word(editor, edge, side)) !== edge; edge = next) {
      if (endsSlice(passed++)) yield;
      const other = skip(buffer, next, -side as Direction, wordCharacter);
      const from = Math.min(next, other);
      const text = buffer.slice(from, Math.max(next, other));
      if (fits(text)) return { text, from: side < 0 ? from : from - (buffer.point - this.start) };
    }
    return undefined;
  }
}

/** A run whose next key went to the user's own definition of the command, which may call ours to go on with it. */
class HandedOver {
  run: { pull: Pull; buffer: TextBuffer; version: number; point: number; command: number } | undefined;

  take({ buffer, loop }: Editor): Pull | undefined {
    const { run } = this;
    this.run = undefined;
    const isUntouched = run?.buffer === buffer && run.version === buffer.version && run.point === buffer.point;
    return isUntouched && loop.commandNumber <= run.command + 1 ? run.pull : undefined;
  }
}

/** Keeps the keyboard until some other command is given, so that the abort key can take the word away again. */
async function pullWord(editor: Editor, direction: Direction): Promise<void> {
  const { buffer, keyboard } = editor;
  const pull =
    editor.state(HandedOver).take(editor) ?? new Pull(editor, buffer, await editor.state(MoreWordsToPull).read());
  await runInSlices(editor, pull.step(direction));
  try {
    for (;;) {
      const { version } = buffer;
      const key = await editor.readKey();
      // The places of the words no longer hold after a change from elsewhere.
      if (buffer.version !== version) return keyboard.unread(key);
      const name = editor.boundName(key);
      if (!keyboard.inMacro && editor.followWindow()) return keyboard.unread(key);
      if (key === keyboard.abortKey) return pull.show(pull.prefix);
      if (name !== 'pull-word' && name !== 'pull-word-fwd') return keyboard.unread(key);
      if (editor.names.isReplaced(name)) {
        editor.state(HandedOver).run = {
          pull,
          buffer,
          version,
          point: buffer.point,
          command: editor.loop.commandNumber,
        };
        return keyboard.unread(key);
      }
      try {
        editor.reader.beginWork();
        await runInSlices(editor, pull.step(name === 'pull-word' ? -1 : 1));
      } catch (error) {
        if (!(error instanceof CommandError) || keyboard.inMacro) throw error;
        editor.echo.complain(error.message);
      }
    }
  } finally {
    buffer.highlights.delete('match');
  }
}

export const pullingWords: Topic = {
  title: 'Inserting and deleting',
  declarations: [
    command({
      name: 'pull-word',
      keys: ['C-<Up>', 'F-3'],
      help: `Complete the word before point from an earlier word. Repeat it for the one before that;
        \`pull-word-fwd\` goes the other way, and \`abort\` takes the word out again.`,
      run: ({ editor }) => pullWord(editor, -1),
    }),
    command({
      name: 'pull-word-fwd',
      keys: ['C-<Down>'],
      help: 'Complete the word before point from a later word. See `pull-word`.',
      run: ({ editor }) => pullWord(editor, 1),
    }),
  ],
};
