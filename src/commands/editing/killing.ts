import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { characterOf } from '../../core/keys/codes';
import { type Command, command, type CommandContext, numberVariable, type Topic } from '../../core/names/declarations';
import { type Choice, choose } from '../../core/prompt/choice';
import type { TextBuffer } from '../../core/text/buffer';
import type { RegionType } from '../../core/text/cursor';
import { forEachCursor } from '../../core/text/each-cursor';
import { editBetween } from '../../core/text/edit';
import { finish, type Work } from '../../regex';
import { reach, sentence, type Target, withTarget, word } from '../text/boundaries';
import { wholeLines } from './deleting';
import { keepingUp } from '../text/held-keys';
import { clipboardAccess, killBuffers, KillRing, killTo } from '../text/kill-ring';
import { reindentYank } from '../formatting/new-line';
import { abortably, runInSlices } from '../../core/long-work';
import { copyRegion, deleteRegion, insertRegionText, type RegionText } from '../text/region-text';
import { deleteHighlightedText, overMode, repeated } from '../text/typing';
import { levelsAway } from './moving';

const killRectangleRemoves = numberVariable({
  name: 'kill-rectangle-removes',
  help: 'If zero, killing a rectangle leaves spaces in its place, as it always does in `overwrite-mode`.',
  initial: 1,
});

const yankLineRetainsPosition = numberVariable({
  name: 'yank-line-retains-position',
  help: 'If nonzero, point stays where it was in its line when whole lines are yanked above it.',
  initial: 0,
});

export const blanksRectangles = (editor: Editor): boolean =>
  editor.get(overMode) !== 0 || !editor.get(killRectangleRemoves);

class Registers {
  readonly texts = new Map<string, RegionText>();
}

/** How to take the last yank out again. A rectangle also pads and adds lines, so deleting the region would not do. */
class LastYank {
  removals = new Map<unknown, () => void>();
}

const editing = (declaration: Omit<Command, 'kind'>) => command({ eachCursor: true, inPrompts: true, ...declaration });

function kill(
  name: string,
  keys: string[],
  help: string,
  target: (context: CommandContext) => Target | Promise<number>,
): Command {
  return editing({
    name,
    keys,
    help,
    run: keepingUp((context) =>
      withTarget(context.editor, target(context), (position) => killTo(context.editor, position)),
    ),
  });
}

function restOfLine({ buffer, count, hasArgument }: CommandContext): number {
  if (hasArgument) return buffer.startOfLine(buffer.lineAt() + count);
  return buffer.point === buffer.lineEnd() ? buffer.step(buffer.point, 1) : buffer.lineEnd();
}

export function* keepRegion(editor: Editor, type?: RegionType): Work<void> {
  editor.state(KillRing).add(yield* copyRegion(editor, type));
  editor.loop.thisCommand = 0;
  editor.buffer.cursor.highlighted = false;
}

/** The kill is kept before any text goes, since the abort key can stop that halfway. */
export function* killRegion(editor: Editor, type?: RegionType): Work<void> {
  const { buffer } = editor;
  const piece = yield* copyRegion(editor, type);
  if (piece.text !== '') buffer.checkWritable();
  // Each cursor needs its piece of the kill, even an empty one.
  if (piece.text !== '' || buffer.cursors.length > 1) editor.state(KillRing).add(piece);
  yield* deleteRegion(editor, type, blanksRectangles(editor));
}

/** Inserts text as a yank does: over any highlighted text, leaving the region around it. */
export function* insertAsYank(editor: Editor, piece: RegionText, count = 1): Work<void> {
  const { buffer } = editor;
  if (buffer.cursor.transient) yield* deleteHighlightedText(editor);
  const text = piece.type === 'rectangle' ? piece.text : repeated(piece.text, count);
  const removal =
    piece.type === 'rectangle' ? restorerOfLines(buffer, text.split('\n').length) : () => finish(deleteRegion(editor));
  yield* insertRegionText(editor, { type: piece.type, text }, editor.get(overMode) !== 0);
  editor.state(LastYank).removals.set(buffer.cursor, removal);
}

function restorerOfLines(buffer: TextBuffer, count: number): () => void {
  const { point } = buffer;
  const end = buffer.startOfLine(buffer.lineAt() + count);
  const [before, distanceToEnd] = [buffer.slice(point, end), buffer.end - end];
  return () => {
    const { from, to, text } = editBetween(buffer.slice(point, buffer.end - distanceToEnd), before);
    buffer.replace(point + from, point + to, text);
    buffer.point = point;
  };
}

async function yankAtCursor(editor: Editor, count: number): Promise<void> {
  const { buffer } = editor;
  const piece = editor.state(KillRing).current();
  const staysInLine = piece.type === 'line' && editor.get(yankLineRetainsPosition) && !buffer.cursor.transient;
  const offset = staysInLine ? buffer.point - buffer.lineStart() : 0;
  await runInSlices(editor, insertAsYank(editor, piece, count));
  await reindentYank(editor);
  if (offset === 0) return;
  buffer.point += offset;
  editor.state(LastYank).removals.set(buffer.cursor, () => buffer.delete(buffer.mark, buffer.point - offset));
}

async function yank(editor: Editor, count: number): Promise<void> {
  editor.state(LastYank).removals.clear();
  await forEachCursor(editor.buffer, () => yankAtCursor(editor, count));
  editor.loop.thisCommand = 'yank';
}

const longestPreview = 200;

function choiceOfKill({ text, type }: RegionText, index: number): Choice {
  const key = index < 9 ? String(index + 1) : undefined;
  const preview = text.slice(0, longestPreview).replaceAll('\n', '⏎').replace(/\s+/g, ' ').trim();
  const size = `${type === 'rectangle' ? 'a rectangle, ' : ''}${text.length} character${text.length === 1 ? '' : 's'}`;
  return { key, label: `${key ?? ' '}  ${preview}`, description: size };
}

async function readRegisterName(editor: Editor, label: string): Promise<string> {
  const key = await editor.loop.readPending(`${label} (a letter or digit):`);
  if (key === editor.keyboard.abortKey) throw new Canceled();
  const name = characterOf(key) ?? '';
  if (!/^[\p{L}\d]$/u.test(name)) throw new CommandError('A scratch register is named by a letter or a digit.');
  return name.toLowerCase();
}

export const killing: Topic = {
  title: 'Killing',
  declarations: [
    kill(
      'kill-line',
      ['C-K'],
      'Kill the rest of the line, or the line end if point is at it. With an argument it kills that many whole lines.',
      restOfLine,
    ),
    kill('kill-to-end-of-line', [], 'Kill the rest of the line, but never the line end.', ({ buffer }) =>
      buffer.lineEnd(),
    ),
    kill('kill-word', ['A-d'], 'Kill to the end of the next word.', ({ editor, count }) => reach(editor, word, count)),
    kill('backward-kill-word', ['A-C-H', 'A-<Backspace>'], 'Kill back to the start of a word.', ({ editor, count }) =>
      reach(editor, word, -count),
    ),
    kill('kill-sentence', ['A-k'], 'Kill to the end of the sentence.', ({ editor, count }) =>
      reach(editor, sentence, count),
    ),
    kill('kill-level', ['A-C-K'], 'Kill to the end of the next bracketed group.', ({ editor, count }) =>
      levelsAway(editor, count),
    ),
    kill(
      'backward-kill-level',
      ['A-<Del>'],
      'Kill back to the start of the previous bracketed group.',
      ({ editor, count }) => levelsAway(editor, -count),
    ),
    editing({
      name: 'kill-current-line',
      help: 'Kill the whole line, with its line end.',
      run({ editor, buffer, count }) {
        const { from, to } = wholeLines(buffer, count);
        killTo(editor, to, from);
      },
    }),
    editing({
      name: 'kill-region',
      keys: ['C-W', 'S-<Del>'],
      help: 'Kill the region, highlighted or not. The kill remembers whether it was lines or a rectangle.',
      run: ({ editor }) => runInSlices(editor, killRegion(editor)),
    }),
    editing({
      name: 'copy-region',
      keys: ['A-w', 'C-<Ins>'],
      help: 'Keep the region as a kill, and leave the text alone.',
      run: ({ editor }) => runInSlices(editor, keepRegion(editor)),
    }),
    command({
      name: 'append-next-kill',
      keys: ['A-C-W'],
      help: 'Make the next command, if it kills, add to the latest kill.',
      inPrompts: true,
      run({ editor }) {
        editor.loop.thisCommand = 'kill';
        editor.echo.note('The next kill will be added to the last.');
      },
    }),
    command({
      name: 'yank',
      keys: ['C-Y', 'S-<Ins>'],
      help: `Insert the latest kill, or what another program has copied since. The region is left around it,
        and \`yank-pop\` swaps it for an older one.`,
      inPrompts: true,
      async run({ editor, count }) {
        await editor.state(KillRing).takeInClipboard();
        await yank(editor, count);
      },
    }),
    command({
      name: 'yank-from-list',
      help: 'List the kill buffers, newest first, and insert the one that you choose. A digit chooses one of the first nine.',
      async run({ editor, buffer, count }) {
        const ring = editor.state(KillRing);
        buffer.checkWritable();
        await ring.takeInClipboard();
        const choices = ring.list().map(choiceOfKill);
        if (choices.length === 0) throw new CommandError('Nothing has been killed yet.');
        ring.goTo(await choose(editor, { title: 'Yank which kill', choices, preferred: 0 }));
        await yank(editor, count);
      },
    }),
    command({
      name: 'yank-pop',
      keys: ['A-y'],
      help: 'Swap the text just yanked for an older kill. A negative argument goes to newer ones.',
      inPrompts: true,
      async run({ editor, buffer, count }) {
        if (editor.loop.previousCommand !== 'yank') throw new CommandError('The previous command was not a yank.');
        editor.state(KillRing).rotate(count);
        await forEachCursor(buffer, () => {
          editor.state(LastYank).removals.get(buffer.cursor)?.();
          return yankAtCursor(editor, 1);
        });
        editor.loop.thisCommand = 'yank';
      },
    }),
    command({
      name: 'copy-to-scratch',
      keys: ['C-X x'],
      help: 'Copy the region to a register named by the next key. See `insert-scratch`.',
      async run({ editor, buffer }) {
        const piece = await abortably(editor, copyRegion(editor), buffer);
        editor.state(Registers).texts.set(await readRegisterName(editor, 'Copy to scratch'), piece);
        buffer.cursor.highlighted = false;
      },
    }),
    command({
      name: 'insert-scratch',
      keys: ['C-X y'],
      help: 'Insert the register named by the next key. See `copy-to-scratch`.',
      inPrompts: true,
      async run({ editor, buffer, count }) {
        const name = await readRegisterName(editor, 'Insert scratch');
        const piece = editor.state(Registers).texts.get(name);
        if (!piece) throw new CommandError(`Scratch register ${name} is empty.`);
        await forEachCursor(buffer, () => runInSlices(editor, insertAsYank(editor, piece, count)));
      },
    }),
    killRectangleRemoves,
    yankLineRetainsPosition,
    killBuffers,
    clipboardAccess,
  ],
};
